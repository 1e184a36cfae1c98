// Algorithm 1, line 5: the arc of each interval whose failure costs most. Work O(n² log² n).
#pragma once

#include <pram/algorithms/sensitivity/detail/tables.hpp>

namespace pram::detail::dso {

// A sparse table, for ranges of fewer than 2^levels values.
template <Machine M, IntegerWeight W>
class RangeMaxima {
 public:
  RangeMaxima(M& m, Slice<M, const Distance<W>> values, Index levels)
      : values_(values), best_(m, "range maxima", levels * values.size()) {
    const Index size = values.size();
    for_all(m, size, [&](Index i) { best_[i] = i; });
    for (const Index half : m.doubling(lesser(Index{1} << (levels - 1), size / 2 + 1))) {
      const Index k = ceil_log2(half);
      for_all(m, size + 1 - 2 * half,
              [&](Index i) { best_[(k + 1) * size + i] = larger(k, i, i + half); });
    }
  }

  // Where the largest of values[first], ..., values[last] stands.
  Index position(Index first, Index last) const {
    const Index k = ceil_log2(last - first + 2) - 1;
    return larger(k, first, last + 1 - (Index{1} << k));
  }

 private:
  Index larger(Index k, Index left, Index right) const {
    const Index a = best_[k * values_.size() + left];
    const Index b = best_[k * values_.size() + right];
    return values_[a] < values_[b] ? b : a;
  }

  Slice<M, const Distance<W>> values_;
  Array<M, Index> best_;  // of the 2^k values from i on, at k · size + i
};

// The arcs at positions begin, ..., end - 1 of a path.
struct Interval {
  Ends centres;
  Index begin = 0;
  Index end = 0;
};

template <Machine M, IntegerWeight W>
Interval interval_in(const UniquePaths<M, W>& paths, const Centres<M>& centres, Index x, Index y,
                     Index slot) {
  const bool rising = slot < log_of(paths.n());
  const Index priority = slot % log_of(paths.n()) + 1;
  const Index top = centres.top(x, y);
  if (priority > (rising ? top : top - 1)) return {};
  const auto hops_to = [&](Vertex v) -> Index { return paths.between(x, v).hops; };
  const Ends own = centres.ends(x, y, priority);
  if (priority == top) return {own, hops_to(own.first), hops_to(own.last)};
  const Ends higher = centres.ends(x, y, priority + 1);
  const Ends highest = centres.ends(x, y, top);
  if (rising) return {{own.first, highest.last}, hops_to(own.first), hops_to(higher.first)};
  return {{highest.first, own.last}, hops_to(higher.last), hops_to(own.last)};
}

// The position whose better detour is worst. Let f have the worst detour through the first centre
// in the later half. If that is its better one, nothing else in that half beats f. Otherwise its
// path through the last centre avoids all earlier arcs too, and nothing in the earlier half does.
// That last step is the one which fails for distances with a limit on hops.
template <IntegerWeight W>
Index bottleneck_of(const Interval& interval, Callback<Detours<W>(Index)> detours,
                    Callback<Index(Index, Index)> worst_through_first) {
  Index low = interval.begin;
  Index high = interval.end - 1;
  Index worst = -1;
  Distance<W> worst_detour;
  const auto consider = [&](Index position) {
    const Detours<W> found = detours(position);
    if (worst < 0 || worst_detour < found.best()) {
      worst = position;
      worst_detour = found.best();
    }
    return found;
  };
  KernelMeter binary_search(1);
  while (low < high) {
    const Index middle = (low + high + 1) / 2;
    const Detours<W> found =
        binary_search.call([&] { return consider(worst_through_first(middle, high)); });
    if (found.through_last < found.through_first) {
      low = middle;
    } else {
      high = middle - 1;
    }
  }
  binary_search.call(consider, low);
  return worst;
}

// The paper's BV, at (x · n + y) · slots + slot; no_arc for an empty interval.
template <Machine M, IntegerWeight W>
Array<M, ArcId> find_bottlenecks(M& m, const UniquePaths<M, W>& paths, const Tables<M, W>& tables) {
  const Index n = paths.n();
  const Index slots = slots_per_path(n);
  Array<M, ArcId> bottlenecks(m, "bottlenecks", n * n * slots);
  for_all(m, n, [&](Index y) {
    const auto row_start = [&](Index centre) -> Index {
      return tables.covered.offsets[tables.row(Direction::from_root, centre, y)];
    };
    const Index base = row_start(0);
    const RangeMaxima<M, W> maxima(m, tables.covered.values.slice(base, row_start(n)), log_of(n));
    const auto find = [&](Index x, Index slot) {
      const Interval interval = interval_in(paths, tables.centres, x, y, slot);
      ArcId found = no_arc;
      if (interval.begin < interval.end) {
        const Vertex first = interval.centres.first;
        const Index shift = row_start(first) - base - paths.between(x, first).hops;
        const Index position = bottleneck_of<W>(
            interval, [&](Index at) { return tables.detours(paths, x, y, interval.centres, at); },
            [&](Index from, Index to) {
              return maxima.position(from + shift, to + shift) - shift;
            });
        found = paths.arc_at(x, y, position);
      }
      bottlenecks[(x * n + y) * slots + slot] = found;
    };
    m.log_foreach(n, slots, [&](Index slot) { for_all(m, n, [&](Index x) { find(x, slot); }); });
  });
  return bottlenecks;
}

}  // namespace pram::detail::dso
