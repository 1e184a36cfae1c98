// Algorithm 1, lines 2 and 3: priorities, and the centres on each shortest path.
// Work O(n² log² n), depth O(log n).
#pragma once

#include <bit>

#include <pram/algorithms/primitives/pointer_jumping.hpp>
#include <pram/algorithms/sensitivity/detail/unique_paths.hpp>

namespace pram::detail::dso {

// The first and the last vertex of a path with at least some priority: the paper's CR and CL.
struct Ends {
  Vertex first = no_vertex;
  Vertex last = no_vertex;
};

template <Machine M>
struct Centres {
  Index n = 0;
  Array<M, Ends> marks;  // at (x · n + y) · log n + priority - 1
  Array<M, Index> tops;  // the paper's BCP, ends included; 0 where there is no path

  PRAM_INLINE Ends ends(Index x, Index y, Index priority) const {
    return marks[(x * n + y) * log_of(n) + priority - 1];
  }
  PRAM_INLINE Index top(Index x, Index y) const { return tops[x * n + y]; }
};

// Priority k has probability 2^-k, and the highest, log n, takes the rest.
template <Machine M>
Array<M, Index> random_priorities(M& m, Index n) {
  return table_of<Index>(m, "priorities", n, [&](Index) -> Index {
    const Index highest = Index{1} << (log_of(n) - 1);
    return 1 + std::countr_zero(static_cast<std::uint64_t>(m.random(highest) | highest));
  });
}

template <Machine M, IntegerWeight W>
Centres<M> find_centres(M& m, const UniquePaths<M, W>& paths, const Array<M, Index>& priorities) {
  const Index n = paths.n();
  const Index levels = log_of(n);
  const auto after = [](const Ends& later, const Ends& earlier) {
    return Ends{earlier.first == no_vertex ? later.first : earlier.first,
                later.last == no_vertex ? earlier.last : later.last};
  };
  Array<M, Ends> marks(m, "centres", n * n * levels);
  const auto mark_tree = [&](Index x, Index below) {
    const auto alone = [&](Index v) {
      const Vertex centre = priorities[v] > below ? as_vertex(v) : no_vertex;
      return Ends{centre, centre};
    };
    Array<M, Vertex> parents(m, "parents", n);
    Array<M, Ends> ends(m, "ends", n);
    for_all(m, n, [&](Index y) {
      const Jump up = paths.jumps[x * n + y];
      parents[y] = up.above;
      ends[y] = up.hops == 0 ? Ends{} : alone(y);
    });
    jump_to_roots(m, parents.slice(), ends.slice(), after);
    for_all(m, n, [&](Index y) {
      marks[(x * n + y) * levels + below] = parents[y] == x ? after(ends[y], alone(x)) : Ends{};
    });
  };
  m.log_foreach(n, levels,
                [&](Index below) { for_all(m, n, [&](Index x) { mark_tree(x, below); }); });
  auto tops = table_of<Index>(m, "top priorities", n * n, [&](Index pair) {
    return partition_point(0, levels,
                           [&](Index i) { return marks[pair * levels + i]->first != no_vertex; });
  });
  return {n, std::move(marks), std::move(tops)};
}

}  // namespace pram::detail::dso
