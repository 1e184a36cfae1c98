// Lemma 3.1 of Karczmarz, Nadara and Sokołowski: the t nearest vertices of every vertex, by
// repeated squaring of truncated lists. Work Õ(n t²), depth O(log³ t).
#pragma once

#include <pram/algorithms/sssp/detail/announce.hpp>
#include <pram/algorithms/tradeoffs/detail/shallow.hpp>
#include <pram/algorithms/tradeoffs/detail/story.hpp>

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

// Sets out[place] to the t + 1 nearest of the list `own` and of the paths that lead on from its
// entries: onward(entry) has up to `width` suffixes, and join(entry, suffix) is a path or vacant.
// If `own` is full, nothing beyond its last entry can be among them.
template <Machine M, WeightDomain D, class Onward, class Join>
void extend_list(M& m, const D& domain, Writes writes, Slice<M, const LabelOf<D>> own, Index width,
                 const Onward& onward, const Join& join, NearestLists<M, typename D::Path>& out,
                 Index place) {
  const LabelOf<D> last = own.size() > out.t() ? own[out.t()].read() : LabelOf<D>{};
  const auto paths_through = [&](Index i) {
    const bool is_own = i == own.size();
    const LabelOf<D> entry = is_own ? LabelOf<D>{} : own[i].read();
    const auto suffixes = is_own ? decltype(onward(entry)){} : onward(entry);
    return delayed(is_own ? own.size() : suffixes.size(), [&, is_own, entry, suffixes](Index j) {
      if (is_own) return own[j].read();
      const LabelOf<D> path = join(entry, suffixes[j].read());
      return kept_if(PathsBy<D>{&domain, PathsBy<D>::nearness}(path, last), path);
    });
  };
  Array<M, LabelOf<D>> paths =
      packed_rows(m, writes, EvenRows{own.size() + 1, greater(width, own.size())}, paths_through);
  Index size = own.size();
  if (paths.size() > size) {
    paths = nearest_first(m, domain, writes, std::move(paths));
    size = partition_point(size, lesser(paths.size(), out.t() + 1),
                           [&](Index j) { return !is_vacant(paths[j].read()); });
  }
  out.set(m, place, paths.slice(0, size));
}

// The lists of some vertices, where that of v is lists[number[v]].
template <Machine M, CellValue Path>
struct NumberedLists {
  NearestLists<M, Path> lists;
  Slice<M, const Vertex> number;

  Slice<M, const Label<Path>> of(Vertex v) const { return lists[number[v]]; }
};

// Claim B.1: from the lists for paths of up to `hops` arcs, those for twice as many, for `count`
// of the lists from number `first` on. A longer path is made just once, from its last `hops` arcs.
template <Machine M, WeightDomain D>
PRAM_COMPILE_ONCE NearestLists<M, typename D::Path> square_lists(
    M& m, const D& domain, Writes writes, const NumberedLists<M, typename D::Path>& known,
    Index hops, Index first, Index count) {
  const Index width = known.lists.t() + 1;
  announce(m, domain, count * width, [&](Index k) -> Fan<M, typename D::Path, LabelOf<D>> {
    const auto own = known.lists[first + k / width];
    if (k % width >= own.size()) return {};
    const LabelOf<D> entry = own[k % width];
    return {entry.length, known.of(entry.end)};
  });
  NearestLists<M, typename D::Path> squared(m, count, known.lists.t());
  m.foreach(count, [&](Index i) {
    const auto onward = [&](const LabelOf<D>& entry) {
      return entry.hops == 0 ? Slice<M, const LabelOf<D>>() : known.of(entry.end);
    };
    const auto join = [&](const LabelOf<D>& entry, const LabelOf<D>& suffix) -> LabelOf<D> {
      if (suffix.hops != hops) return {};
      return {domain.concat(entry.length, suffix.length), entry.hops + suffix.hops, suffix.end};
    };
    extend_list(m, domain, writes, known.lists[first + i], width, onward, join, squared, i);
  });
  return squared;
}

// Lemma 3.1, from the lists of each vertex's t lightest arcs: the t nearest to `origin`. Every
// vertex on a shortest path to one of them is nearer still, so ⌈log₂ t⌉ squarings do where the
// paper has ⌈log₂ n⌉. No list but the origin's is read after the last, so no other takes part.
template <Machine M, WeightDomain D>
Array<M, LabelOf<D>> nearest_vertices(M& m, const D& domain, Writes writes,
                                      NumberedLists<M, typename D::Path> known, Vertex origin) {
  const Index t = known.lists.t();
  Index place = known.number[origin];
  m.phase("nearest vertices", [&] {
    for (const Index hops : m.doubling(t)) {
      const bool is_last = 2 * hops >= t;
      if (is_last) tell_lists(m, known, origin, hops);
      known.lists = domain.round([&] {
        return square_lists(m, domain, writes, known, hops, is_last ? place : 0,
                            is_last ? 1 : known.lists.vertex_count());
      });
      if (is_last) place = 0;
    }
  });
  const auto list = known.lists[place];
  return copy_of(m, "found", list.slice(1, list.size()));
}

}  // namespace pram::detail
