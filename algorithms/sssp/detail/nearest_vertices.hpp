// Lemma 3.1 of Karczmarz, Nadara and Sokołowski: the t nearest vertices of every vertex, by
// repeated squaring of truncated lists. CREW; work O(n t² log² t), depth O(log³ t).
#pragma once

#include <pram/algorithms/primitives/pack.hpp>
#include <pram/algorithms/primitives/segments.hpp>
#include <pram/algorithms/primitives/sort.hpp>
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

// Claim B.1: from the lists for paths of 2^i arcs, those for 2^(i+1).
template <Machine M, WeightDomain D>
NearestLists<M, typename D::Path> square_lists(M& m, const D& domain,
                                               const NearestLists<M, typename D::Path>& lists) {
  const Nearer<D> nearer{&domain};
  NearestLists<M, typename D::Path> squared(m, lists.vertex_count(), lists.t());
  m.foreach(lists.vertex_count(), [&](Index u) {
    const auto own = lists[u];
    const auto through = [&](Index i) {
      const LabelOf<D> first = own[i];
      const auto onward = lists[first.end];
      return delayed(onward.size(), [&domain, first, onward](Index j) {
        const LabelOf<D> second = onward[j];
        return LabelOf<D>{domain.concat(first.length, second.length), first.hops + second.hops,
                          second.end};
      });
    };
    Array<M, LabelOf<D>> paths = flatten(m, own.size(), through).values;
    if (own.size() > lists.t()) {
      // A full list's own entries are among the paths, so nothing beyond its last can be kept.
      const LabelOf<D> last = own[lists.t()];
      paths = pack(m, paths, [&](Index i) { return !nearer(last, paths[i]); });
    }
    sort(m, paths.slice(), ByEndThenNearer<D>{&domain});
    paths = pack(m, paths,
                 [&](Index i) { return i == 0 || paths[i - 1].read().end != paths[i].read().end; });
    sort(m, paths.slice(), nearer);
    squared.set(m, u, paths);
  });
  return squared;
}

// Lemma 3.1, from the lists of each vertex's t lightest arcs. Every vertex on a shortest path to
// one of the t nearest is nearer still, so ⌈log₂ t⌉ squarings do where the paper has ⌈log₂ n⌉.
template <Machine M, WeightDomain D>
NearestLists<M, typename D::Path> nearest_vertices(M& m, const D& domain,
                                                   NearestLists<M, typename D::Path> lists) {
  for (Index hops = 1; hops < lists.t(); hops *= 2) {
    lists = domain.round([&] { return square_lists(m, domain, lists); });
  }
  return lists;
}

}  // namespace pram::detail
