// Section 3.1: distances among the top hubs by squaring, lifted level by level to all pairs.
#pragma once

#include <optional>

#include <pram/algorithms/apsp/hubs/hub_sets.hpp>
#include <pram/algorithms/apsp/hubs/story.hpp>

namespace pram::detail {

// A row for each hub, with a cell for each vertex of its part; nothing if a cycle is negative.
template <Machine M, WeightDomain D>
using HubRows = std::optional<Array<M, Length<typename D::Path>>>;

// Lemma 11: squares G_d, the hubs' columns of their rows, in place. Returns false if a cycle is
// negative. The paper leaves that test out, but nothing else sees the cycles of over d + 1 hops.
template <Machine M, WeightDomain D>
bool square_hub_graph(M& m, const HubGraph<M, D>& graph, const HubSet<M>& top,
                      Runs<M, typename D::Path>& runs) {
  using Path = typename D::Path;
  const Lengths<D> lengths = graph.lengths;
  enum Finding { changed, negative };
  bool feasible = true;
  for (const Index turn : m.log_turns(top.size())) {
    const Array<M, bool> found = lengths.domain.round([&] {
      Array<M, bool> flags(m, "findings", 2, false);
      for_each(m, top.hubs, [&](const Hub& u) {
        const Index begin = top.first[u.part];
        const Index end = top.first[u.part + 1];
        for_each(m, top.hubs.slice(begin, end), [&](const Hub& v) {
          const auto through = [&](Index k) -> Hop<Path> {
            const Hub z = top.hubs[k];
            return {lengths.sum(runs.labels[u.row + z.vertex], runs.labels[z.row + v.vertex])};
          };
          const Length<Path> best = best_offer(m, lengths, begin, end, through).length;
          runs.spare[u.row + v.vertex] = best;
          if (lengths.less(best, runs.labels[u.row + v.vertex])) {
            flags[v.vertex == u.vertex ? negative : changed].write_common(true);
          }
        });
      });
      return flags;
    });
    std::swap(runs.labels, runs.spare);
    if (found[changed] && !found[negative]) continue;
    m.observe("squarings", turn + 1);
    feasible = !found[negative];
    break;
  }
  return feasible;
}

// Lemma 12: the distances from the sources, or to them. `known` has the distances between them and
// an h-hub set, in the rows of the sources or else in the hubs' rows. These are the initial labels,
// in place of the paper's auxiliary edges, and h steps do the rest.
struct Lift {
  Direction direction;
  Index h;
  bool known_by_source;
};

template <Machine M, WeightDomain D>
Array<M, Length<typename D::Path>> lift(M& m, const HubGraph<M, D>& graph, const HubSet<M>& sources,
                                        const HubSet<M>& hubs,
                                        Array<M, Length<typename D::Path>> known, Lift how) {
  return m.phase("lift", [&] {
    auto runs = start_runs(m, graph, sources, how.direction, 2);
    for_each(m, sources.hubs, [&](const Hub& s) {
      for_each(m, hubs.of_part(s.part), [&](const Hub& z) {
        runs.set_label(s, z.vertex,
                       known[how.known_by_source ? s.row + z.vertex : z.row + s.vertex]);
      });
    });
    known = {};
    while (runs.steps < how.h && advance(m, graph, sources, runs)) {
    }
    m.observe("steps", runs.steps);
    return std::move(runs.labels);
  });
}

template <Machine M, WeightDomain D>
HubRows<M, D> top_distances(M& m, const HubGraph<M, D>& graph, const HubSet<M>& top, Index d,
                            Direction direction) {
  auto runs = m.phase("top", [&] { return start_runs(m, graph, top, Direction::forward, 2); });
  if (m.phase("top", [&] { return explore(m, graph, top, d + 1, runs); }) != no_hub) return {};
  if (!m.phase("square", [&] { return square_hub_graph(m, graph, top, runs); })) return {};
  runs.spare = {};
  return lift(m, graph, top, top, std::move(runs.labels),
              {.direction = direction, .h = d, .known_by_source = direction == Direction::forward});
}

// The distances from the top level's h-hub set, or to it.
template <Machine M, WeightDomain D>
using TopSolver = FunctionRef<HubRows<M, D>(const HubSet<M>& top, Index h, Direction)>;

// Lemma 13 and Theorem 17: hub sets for twice the hops up to d, and then their distances back down
// to `all`. A level needs the next one's in the other direction only, so the directions alternate.
template <Machine M, WeightDomain D>
HubRows<M, D> hub_distances(M& m, const HubGraph<M, D>& graph, const HubSet<M>& all,
                            const HubOptions& options, TopSolver<M, D> solve_top) {
  HubSet<M> above_all[32];  // d is at most the number of vertices
  const auto hubs = [&](Index level) -> const HubSet<M>& {
    return level == 0 ? all : above_all[level - 1];
  };
  // Halving d down to 2 or 3 serves any d, since a 2h-hub set is one for 2h + 1 hops too.
  const Index halvings = ceil_log2(options.d / first_hub_hops + 1) - 1;
  const auto hops = [&](Index level) { return options.d >> greater(halvings - level, 0); };
  const auto direction = [](Index level) {
    return level % 2 == 0 ? Direction::forward : Direction::backward;
  };

  Index top = 0;
  for (const Index level : m.log_turns(options.d)) {
    m.observe("hubs times hops", hubs(level).size() * hops(level));
    tell_hubs(m, graph, hubs(level), level, hops(level));
    if (2 * hops(level) > options.d || hubs(level).size() == 0) break;
    auto next = m.phase(
        "hubs", [&] { return double_hubs(m, graph, hubs(level), hops(level), options.hubs); });
    if (!next.negative_cycle.vertices.empty()) return {};
    above_all[top++] = std::move(next.hubs);
  }
  m.observe("top hubs", hubs(top).size());
  HubRows<M, D> rows = solve_top(hubs(top), hops(top), direction(top));
  tell_hub_rows(m, graph, hubs(top), nullptr, rows, top, direction(top));
  for (const Index turn : m.log_turns(options.d)) {
    if (!rows || turn == top) break;
    const Index level = top - 1 - turn;
    rows = lift(m, graph, hubs(level), hubs(level + 1), std::move(*rows),
                {.direction = direction(level), .h = hops(level + 1), .known_by_source = false});
    tell_hub_rows(m, graph, hubs(level), &hubs(level + 1), rows, level, direction(level));
  }
  return rows;
}

// Theorem 1 on some parts of a union, of which `all` has every vertex.
template <Machine M, WeightDomain D>
HubRows<M, D> all_distances(M& m, const HubGraph<M, D>& graph, const HubSet<M>& all,
                            const HubOptions& options) {
  const auto by_squaring = [&](const HubSet<M>& top, Index h, Direction direction) {
    return top_distances(m, graph, top, h, direction);
  };
  return hub_distances<M, D>(m, graph, all, options, by_squaring);
}

}  // namespace pram::detail
