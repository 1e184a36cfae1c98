// Lemma 3.1 of Karczmarz, Nadara and Sokołowski: the t nearest vertices of every vertex, by
// repeated squaring of truncated lists. CREW; work O(n t² log² t), depth O(log³ t).
#pragma once

#include <pram/algorithms/primitives/pack.hpp>
#include <pram/algorithms/primitives/segments.hpp>
#include <pram/algorithms/primitives/sort.hpp>
#include <pram/algorithms/sssp/detail/announce.hpp>
#include <pram/algorithms/sssp/detail/label.hpp>

namespace pram::detail {

// For each vertex u, up to t + 1 paths from u to distinct vertices, nearest first: so u leads.
template <Machine M, CellValue Path>
class NearestLists {
 public:
  NearestLists(M& m, Index vertices, Index t)
      : width_(t + 1), labels_(m, "lists", vertices * width_), sizes_(m, "list sizes", vertices) {}

  Index vertex_count() const { return sizes_.size(); }
  Index t() const { return width_ - 1; }

  Slice<M, const Label<Path>> operator[](Index u) const {
    return labels_.slice(u * width_, u * width_ + sizes_[u]);
  }

  void start(Index u, const Label<Path>& own) {
    sizes_[u] = 1;
    labels_[u * width_] = own;
  }
  void append(Index u, const Label<Path>& label) {
    const Index size = sizes_[u];
    sizes_[u] = size + 1;
    labels_[u * width_ + size] = label;
  }

  // Keeps the first t + 1 of these.
  template <Sequence S>
  void set(M& m, Index u, const S& labels) {
    const Index size = lesser(labels.size(), width_);
    sizes_[u] = size;
    m.foreach(size,
              [&](Index j) { labels_[u * width_ + j] = static_cast<Label<Path>>(labels[j]); });
  }

 private:
  Index width_;
  Array<M, Label<Path>> labels_;
  Array<M, Index> sizes_;
};

// The nearest of `paths` to each vertex, nearest first, as far as they can be among the first
// t + 1. The list `own` is among them, so if it is full, nothing beyond its last entry can be.
template <Machine M, WeightDomain D>
Array<M, LabelOf<D>> nearest_first(M& m, const D& domain, Slice<M, const LabelOf<D>> own, Index t,
                                   Array<M, LabelOf<D>> paths) {
  const Nearer<D> nearer{&domain};
  if (own.size() > t) {
    const LabelOf<D> last = own[t];
    paths = filter(m, paths, [&](const LabelOf<D>& path) { return !nearer(last, path); });
  }
  sort(m, paths.slice(), ByEndThenNearer<D>{&domain});
  paths = pack(m, paths, [&](Index i) { return i == 0 || paths[i - 1]->end != paths[i]->end; });
  sort(m, paths.slice(), nearer);
  return paths;
}

// Claim B.1: from the lists for paths of 2^i arcs, those for 2^(i+1).
template <Machine M, WeightDomain D>
NearestLists<M, typename D::Path> square_lists(M& m, const D& domain,
                                               const NearestLists<M, typename D::Path>& lists) {
  const Index width = lists.t() + 1;
  announce(m, domain, lists.vertex_count() * width,
           [&](Index k) -> Fan<M, typename D::Path, LabelOf<D>> {
             const auto own = lists[k / width];
             if (k % width >= own.size()) return {};
             const LabelOf<D> first = own[k % width];
             return {first.length, lists[first.end]};
           });
  NearestLists<M, typename D::Path> squared(m, lists.vertex_count(), lists.t());
  m.foreach(lists.vertex_count(), [&](Index u) {
    const auto own = lists[u];
    const auto through = [&](Index i) {
      const LabelOf<D> first = own[i];
      return mapped(lists[first.end], [&domain, first](const LabelOf<D>& second) {
        return LabelOf<D>{domain.concat(first.length, second.length), first.hops + second.hops,
                          second.end};
      });
    };
    squared.set(m, u,
                nearest_first(m, domain, own, lists.t(), flatten(m, own.size(), through).values));
  });
  return squared;
}

// Lemma 3.1, from the lists of each vertex's t lightest arcs. Every vertex on a shortest path to
// one of the t nearest is nearer still, so ⌈log₂ t⌉ squarings do where the paper has ⌈log₂ n⌉.
template <Machine M, WeightDomain D>
NearestLists<M, typename D::Path> nearest_vertices(M& m, const D& domain,
                                                   NearestLists<M, typename D::Path> lists) {
  m.phase("nearest vertices", [&] {
    for ([[maybe_unused]] const Index hops : m.doubling(lists.t())) {
      lists = domain.round([&] { return square_lists(m, domain, lists); });
    }
  });
  return lists;
}

}  // namespace pram::detail
