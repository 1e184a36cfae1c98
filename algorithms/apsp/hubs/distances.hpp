// Section 3.1: distances among the top hubs by squaring, lifted level by level to all pairs.
#pragma once

#include <optional>

#include <pram/algorithms/apsp/hubs/hub_sets.hpp>

namespace pram {

struct HubOptions {
  Index d = 1;  // rounded down to a power of two
  HubChoice hubs = HubChoice::deterministic;
};

namespace detail {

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
  for (Index squarings = 1;; ++squarings) {
    const Array<M, bool> found = lengths.domain.round([&] {
      Array<M, bool> flags(m, "findings", 2, false);
      m.foreach(top.size(), [&](Index i) {
        const Hub u = top.hubs[i];
        const Index begin = top.first[u.part];
        const Index end = top.first[u.part + 1];
        m.foreach(end - begin, [&](Index j) {
          const Index v = top.hubs[begin + j].read().vertex;
          const auto through = [&](Index k) -> Hop<Path> {
            const Hub z = top.hubs[k];
            return {lengths.sum(runs.labels[u.row + z.vertex], runs.labels[z.row + v])};
          };
          const Length<Path> best = best_offer(m, lengths, begin, end, through).length;
          runs.spare[u.row + v] = best;
          if (lengths.less(best, runs.labels[u.row + v])) {
            flags[v == u.vertex ? negative : changed].write_common(true);
          }
        });
      });
      return flags;
    });
    std::swap(runs.labels, runs.spare);
    if (found[changed] && !found[negative]) continue;
    m.observe("squarings", squarings);
    return !found[negative];
  }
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
    m.foreach(sources.size(), [&](Index i) {
      const Hub s = sources.hubs[i];
      const Index begin = hubs.first[s.part];
      m.foreach(hubs.first[s.part + 1] - begin, [&](Index j) {
        const Hub z = hubs.hubs[begin + j];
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

// Lemma 13 and Theorem 17: the distances from the h-hub set `hubs`, or to it. A level needs the
// next one's in the other direction only, so the directions alternate.
template <Machine M, WeightDomain D>
HubRows<M, D> hub_distances(M& m, const HubGraph<M, D>& graph, const HubSet<M>& hubs, Index h,
                            Direction direction, const HubOptions& options) {
  m.observe("hubs times hops", hubs.size() * h);
  if (2 * h > options.d || hubs.size() == 0) {
    m.observe("top hubs", hubs.size());
    return top_distances(m, graph, hubs, h, direction);
  }
  const auto next = m.phase("hubs", [&] { return double_hubs(m, graph, hubs, h, options.hubs); });
  if (!next.negative_cycle.vertices.empty()) return {};
  const Direction opposite =
      direction == Direction::forward ? Direction::backward : Direction::forward;
  HubRows<M, D> above = hub_distances(m, graph, next.hubs, 2 * h, opposite, options);
  if (!above) return {};
  return lift(m, graph, hubs, next.hubs, std::move(*above),
              {.direction = direction, .h = 2 * h, .known_by_source = false});
}

// Theorem 1 on some parts of a union, of which `all` has every vertex.
template <Machine M, WeightDomain D>
HubRows<M, D> all_distances(M& m, const HubGraph<M, D>& graph, const HubSet<M>& all,
                            const HubOptions& options) {
  return hub_distances(m, graph, all, lesser(first_hub_hops, options.d), Direction::forward,
                       options);
}

}  // namespace detail
}  // namespace pram
