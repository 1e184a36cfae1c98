// Packing and sorting for the steps of the tradeoffs, whose depth is multiplied by n/t. They are
// wide trees where the library's are binary: several times the work, for a fraction of the depth.
#pragma once

#include <optional>
#include <utility>

#include <pram/algorithms/graph/graph.hpp>
#include <pram/algorithms/primitives/pack.hpp>
#include <pram/algorithms/primitives/search.hpp>
#include <pram/algorithms/sssp/detail/label.hpp>

namespace pram::detail {

// What the caller's memory model allows: CREW, or CRCW-combining.
enum class Writes { exclusive, combining };

// A vertex, an arc or a path is vacant if it leads to no_vertex.
template <CellValue T>
PRAM_INLINE auto& vertex_in(T& value) {
  if constexpr (requires { value.end; }) {
    return value.end;
  } else if constexpr (requires { value.head; }) {
    return value.head;
  } else {
    return value;
  }
}

template <CellValue T>
PRAM_INLINE bool is_vacant(const T& value) {
  return vertex_in(value) == no_vertex;
}

template <CellValue T>
PRAM_INLINE T kept_if(bool keep, T value) {
  if (!keep) vertex_in(value) = no_vertex;
  return value;
}

// Rows of slots laid end to end: row i begins at layout(i), and they end at layout(rows).
struct EvenRows {
  Index rows;
  Index width;

  Index operator()(Index i) const { return i * width; }
};

template <Machine M>
struct UnevenRows {
  Index rows;
  Array<M, Index> offsets;

  // With combining writes, work O(rows²) and depth O(1).
  template <LoopBody Size>
  UnevenRows(M& m, Writes writes, Index count, const Size& size_of) : rows(count) {
    if (writes == Writes::exclusive) {
      offsets = offsets_of(m, delayed(rows, size_of));
      return;
    }
    offsets = Array<M, Index>(m, "offsets", rows + 1, 0);
    m.foreach(rows, [&](Index i) {
      const Index size = size_of(i);
      m.foreach(rows - i, [&](Index later) { offsets[i + 1 + later].write_add(size); });
    });
  }

  Index operator()(Index i) const { return offsets[i]; }
};

// A tree over n slots, with up to 32 children to a node, that tells how many taken slots come
// before each. CRCW-combining; work O(n), and depth 4 for a level.
template <Machine M>
class Tally {
 public:
  Tally(M& m, Index n)
      : n_(n),
        levels_(greater(1, ceil_div(ceil_log2(n), 5))),
        bits_(ceil_div(ceil_log2(n), levels_)) {
    for (Index level = 0; level <= levels_; ++level) nodes_ += nodes_at(level);
    cells_ = Array<M, Index>(m, "tally", 2 * nodes_ - n);
  }

  void clear(M& m) {
    m.foreach(cells_.size(), [&](Index i) { cells_[i] = 0; });
  }

  // Returns how many are taken. A node adds its count to its parent's and to its later siblings'.
  template <std::predicate<Index> Taken>
  Index count(M& m, const Taken& taken) {
    Index first = 0;
    for (const Index level : m.log_turns(n_)) {
      if (level == levels_) break;
      const Index size = nodes_at(level);
      m.foreach(size, [&](Index i) {
        const Index own = level == 0 ? Index{taken(i)} : cells_[below(first + i)].read();
        if (own == 0) return;
        const Index parent = i >> bits_;
        m.foreach(lesser(size, (parent + 1) << bits_) - i, [&](Index j) {
          cells_[j == 0 ? below(first + size + parent) : first + i + j].write_add(own);
        });
      });
      first += size;
    }
    return cells_[below(first)];
  }

  Index before(Index slot) const {
    Index sum = 0;
    for (Index level = 0, first = 0; level < levels_; first += nodes_at(level++)) {
      sum += cells_[first + (slot >> level * bits_)];
    }
    return sum;
  }

 private:
  Index nodes_at(Index level) const { return ((n_ - 1) >> level * bits_) + 1; }
  // Cell `node` counts the slots under its earlier siblings, and this one those under itself.
  Index below(Index node) const { return nodes_ + node - n_; }

  Index n_;
  Index levels_;
  Index bits_;
  Index nodes_ = 0;
  Array<M, Index> cells_;
};

template <Machine M, CellValue T>
PRAM_COMPILE_ONCE Array<M, T> without_vacancies(M& m, const Array<M, T>& slots,
                                                std::optional<Tally<M>>& tally) {
  const auto taken = [&](Index i) { return !is_vacant(slots[i].read()); };
  if (!tally) return pack(m, slots, taken);
  Array<M, T> values(m, "packed", tally->count(m, taken));
  for_each(m, slots, [&](const T& value, Index i) {
    if (!is_vacant(value)) values[tally->before(i)] = value;
  });
  return values;
}

// The values of row(0), row(1), ... that are not vacant, in order. A row is a Sequence that fits
// its slots. For n slots, work is O(n) and depth O(log n).
template <Machine M, class Layout, LoopBody Row>
auto packed_rows(M& m, Writes writes, const Layout& layout, const Row& row) {
  using T = ValueOf<std::invoke_result_t<const Row&, Index>>;
  const Index n = layout(layout.rows);
  if (n == 0) return Array<M, T>();
  Array<M, T> slots(m, "slots", n);
  std::optional<Tally<M>> tally;
  if (writes == Writes::combining) tally.emplace(m, n);
  m.foreach(layout.rows + (tally ? 1 : 0), [&](Index i) {
    if (i == layout.rows) return tally->clear(m);
    const auto values = row(i);
    const Index begin = layout(i);
    m.foreach(layout(i + 1) - begin, [&](Index j) {
      slots[begin + j] = j < values.size() ? static_cast<T>(values[j]) : kept_if(false, T{});
    });
  });
  return without_vacancies(m, slots, tally);
}

// The values that pass the test, which is asked once for each. None is vacant.
template <Machine M, Sequence S, std::predicate<ValueOf<S>> Keep>
Array<M, ValueOf<S>> those_that(M& m, Writes writes, const S& values, const Keep& keep) {
  return packed_rows(m, writes, EvenRows{1, values.size()}, [&](Index) {
    return mapped(values, [&](const ValueOf<S>& value) { return kept_if(keep(value), value); });
  });
}

// A stable merge sort in which each value finds its own place, by a binary search in each of the
// other runs. Combining writes add those ranks up, so 16 runs merge at once, and else two.
// Work O(n log² n), depth O(log² n).
template <Machine M, CellValue T, Order<T> Less>
PRAM_COMPILE_ONCE Array<M, T> sorted_by_ranks(M& m, Writes writes, Array<M, T> values,
                                              const Less& less) {
  const Index n = values.size();
  if (n < 2) return values;
  const Index ways = writes == Writes::combining ? 16 : 2;
  Array<M, T> merged(m, "merged", n);
  Array<M, Index> places;
  if (writes == Writes::combining) places = Array<M, Index>(m, "places", n);
  Index run = 1;
  for ([[maybe_unused]] const Index level : m.log_turns(n)) {
    m.foreach(n, [&](Index i) {
      const T value = values[i];
      const Index first = i & -(run * ways);
      const auto ahead_in = [&](Index way) {
        const Index begin = lesser(n, first + way * run);
        const Index end = lesser(n, begin + run);
        if (begin <= i && i < end) return i - begin;
        const auto ahead = [&](Index j) {
          const T other = values[j];
          return j < i ? !less(value, other) : less(other, value);
        };
        if (end == begin + 1) return Index{ahead(begin)};
        return partition_point(begin, end, ahead) - begin;
      };
      if (writes == Writes::exclusive) {
        merged[first + ahead_in(0) + ahead_in(1)] = value;
        return;
      }
      places[i] = first;
      m.foreach(lesser(ways, ceil_div(n - first, run)), [&](Index way) {
        if (const Index ahead = ahead_in(way); ahead > 0) places[i].write_add(ahead);
      });
      merged[places[i]] = value;
    });
    std::swap(values, merged);
    run *= ways;
    if (run >= n) break;
  }
  return values;
}

// Orders paths by nearness with the vacant ones last, or by their ends and then by nearness.
template <WeightDomain D>
struct PathsBy {
  enum Key { nearness, end };

  const D* domain;
  Key key;

  PRAM_INLINE bool operator()(const LabelOf<D>& a, const LabelOf<D>& b) const {
    if (is_vacant(a) || is_vacant(b)) return !is_vacant(a);
    return key == end && a.end != b.end ? a.end < b.end : Nearer<D>{domain}(a, b);
  }
};

// The nearest of `paths` to each vertex, nearest first, and then a vacancy for each of the others.
template <Machine M, WeightDomain D, CellValue T>
PRAM_COMPILE_ONCE Array<M, T> nearest_first(M& m, const D& domain, Writes writes,
                                            Array<M, T> paths) {
  if (paths.size() < 2) return paths;
  paths = sorted_by_ranks(m, writes, std::move(paths), PathsBy<D>{&domain, PathsBy<D>::end});
  m.step(paths.size() - 1, [&](Index i) {
    const T path = paths[i + 1];
    if (paths[i]->end == path.end) paths[i + 1] = kept_if(false, path);
  });
  return sorted_by_ranks(m, writes, std::move(paths), PathsBy<D>{&domain, PathsBy<D>::nearness});
}

}  // namespace pram::detail
