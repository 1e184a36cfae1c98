// Replacement paths and the second shortest simple path: Theorem 8 of Manoharan and Ramachandran,
// "Algorithms for Distance Sensitivity Oracles and other Graph Problems on the PRAM".
// Non-negative weights. The theorem is given its path; here the phase "path" finds it.
#pragma once

#include <pram/algorithms/apsp/hub_apsp.hpp>
#include <pram/algorithms/replacement/detail/hub_detours.hpp>

namespace pram {

enum class ReplacementForm : std::uint8_t {
  directed_weighted,    // A: work Õ(m n) and depth Õ(n^(1/3)), with d = n^(1/3)
  directed_unweighted,  // B: work Õ(m √n) and depth Õ(√n); every arc weighs 1
  undirected,           // C: one more SSSP; every arc has a reverse of its weight
};

template <Machine M, CellValue W>
struct ReplacementOptions {
  ReplacementForm form;
  // Form C needs it, and forms A and B keep their bounds without. With it, form B is the paper's:
  // Õ(√n) searches at once, and right only with high probability.
  SsspRoutine<M, W> sssp{};
  HubOptions hubs;  // for directed_weighted
};

template <Machine M, AdditiveWeight W>
struct ReplacementPaths {
  Array<M, Vertex> path;              // empty when the target is out of reach
  Array<M, Distance<W>> replacement;  // the distance without each arc of the path
  Distance<W> second_shortest;
};

namespace detail {

// Theorem 8A. A chain of exits leads from exit i to each of v_0, ..., v_i, and a chain of entries
// from each of v_j, ..., v_k to entry j, at the price of the path's part that they skip.
template <Machine M, WeightWord Word>
Array<M, Distance<Weight<M, Word>>> replace_by_apsp(M& m, const Route<M, Weight<M, Word>>& route,
                                                    HubOptions hubs) {
  using W = Weight<M, Word>;
  const Index k = route.arc_count();
  const Index n = route.place.size() + 2 * k;
  const auto exit = [&](Index i) { return as_vertex(n - 2 * k + i); };
  const auto entry = [&](Index j) { return as_vertex(n - k + j - 1); };
  const auto arcs =
      tabulate(m, "arcs", 4 * k - 2 + route.others.size(), [&](Index a) -> WholeArc<W> {
        if (a >= 4 * k - 2) return route.others[a - (4 * k - 2)];
        const Index i = a / 4;
        if (a % 4 == 0) return {exit(i), route.vertices[i], route.distance_to(i)};
        if (a % 4 == 1)
          return {route.vertices[i + 1], entry(i + 1),
                  route.distance_to(k) - route.distance_to(i + 1)};
        return a % 4 == 2 ? WholeArc<W>{exit(i + 1), exit(i), W{}}
                          : WholeArc<W>{entry(i + 2), entry(i + 1), W{}};
      });
  const auto all = hub_apsp(m, graph_from_arcs(m, n, arcs), hubs);
  return tabulate(m, "replacement", k, [&](Index i) {
    const TreeNode<W> node = all.trees[exit(i) * n + entry(i + 1)];
    return node.reached() ? Distance<W>(node.distance) : Distance<W>();
  });
}

// Theorem 8B, as the paper proves it.
template <Machine M, WeightWord Word>
Array<M, Distance<Weight<M, Word>>> replace_by_detours(
    M& m, const Route<M, Weight<M, Word>>& route, const SsspRoutine<M, Weight<M, Word>>& sssp) {
  const Index limit = detour_limit(m, route.place.size());
  RangeOffers<M, Weight<M, Word>> offers(m, route.arc_count());
  m.fork([&] { offer_short_detours(m, route, limit, sssp, offers); },
         [&] { offer_long_detours(m, route, limit, sssp, offers); });
  return offers.collect(m);
}

// Theorem 8C. Without the path's i-th edge the source's tree falls in two, and the best way round
// crosses that cut once.
template <Machine M, AdditiveWeight W>
Array<M, Distance<W>> replace_across_cuts(M& m, const Graph<M, W>& graph, const Route<M, W>& route,
                                          const SsspRoutine<M, W>& sssp) {
  const auto from_target = sssp(m, graph, route.vertices[route.arc_count()]);
  auto hangs_from =
      forest_of<M, W>(m, route.tree.slice(), [&](Index v) { return route.place[v] != no_vertex; });
  climb_to_roots(m, hangs_from);
  RangeOffers<M, W> offers(m, route.arc_count());
  for_each(m, route.others, [&](const WholeArc<W>& arc) {
    const Vertex leaves = route.place[hangs_from[arc.tail]];
    const Vertex returns = route.place[hangs_from[arc.head]];
    if (leaves >= returns) return;
    offers.offer(
        leaves, returns,
        route.tree[arc.tail]->distance + arc.weight + from_target.tree[arc.head]->distance);
  });
  return offers.collect(m);
}

template <Machine M, AdditiveWeight W>
Array<M, TreeNode<W>> tree_by_apsp(M& m, const Graph<M, W>& graph, Vertex source, HubOptions hubs) {
  const Index n = graph.vertex_count();
  const auto all = hub_apsp(m, graph, hubs);
  return copy_of(m, "tree", all.trees.slice(source * n, (source + 1) * n));
}

template <Machine M>
LongPaths<M> paths_of_root_n(M& m, Index n) {
  return {detour_limit(m, n), random_order(m, n)};
}

}  // namespace detail

template <Machine M, WeightWord Word>
ReplacementPaths<M, Weight<M, Word>> replacement_paths(
    M& m, const Graph<M, Weight<M, Word>>& graph, Vertex source, Vertex target,
    const ReplacementOptions<M, Weight<M, Word>>& options) {
  using W = Weight<M, Word>;
  const Index n = graph.vertex_count();
  const bool has_sssp = options.sssp.solve != nullptr;
  if (!has_sssp && options.form == ReplacementForm::undirected) {
    throw BadInput("undirected replacement paths need a single-source algorithm");
  }
  auto tree = m.phase("path", [&]() -> Array<M, TreeNode<W>> {
    if (has_sssp) return options.sssp(m, graph, source).tree;
    if (options.form == ReplacementForm::directed_weighted)
      return detail::tree_by_apsp(m, graph, source, options.hubs);
    return detail::unit_tree(m, graph, source, detail::paths_of_root_n(m, n));
  });
  if (!tree[target]->reached()) return {};
  auto route =
      m.phase("route", [&] { return detail::route_to(m, graph, std::move(tree), target); });
  m.observe("path arcs", route.arc_count());
  if (source == target) return {.path = std::move(route.vertices)};

  auto replacement = m.phase("replace", [&] {
    if (options.form == ReplacementForm::directed_weighted)
      return detail::replace_by_apsp(m, route, options.hubs);
    if (options.form == ReplacementForm::undirected)
      return detail::replace_across_cuts(m, graph, route, options.sssp);
    if (has_sssp) return detail::replace_by_detours(m, route, options.sssp);
    return detail::replace_through_hubs(m, route, detail::paths_of_root_n(m, n));
  });
  const auto offers = tabulate(m, "offers", replacement, [&](const Distance<W>& length) {
    return detail::ArcOffer<W>{length};
  });
  return {std::move(route.vertices), std::move(replacement), detail::best_arc(m, offers).length};
}

}  // namespace pram
