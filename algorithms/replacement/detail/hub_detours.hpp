// Theorem 8B without a shortest-path routine, and right on every run. Every arc weighs 1, and
// detours use no arc of the path. CRCW-combining; for L = √n, work Õ((n + m) √n) and depth Õ(√n).
#pragma once

#include <pram/algorithms/replacement/detail/detours.hpp>
#include <pram/algorithms/replacement/detail/unit_hubs.hpp>

namespace pram::detail {

// For each vertex and each j up to L, the earliest place of the path that reaches it within j arcs.
// An earlier departure is shorter and avoids more of the path, so no other matters.
template <Machine M>
struct Departures {
  Index n;
  Index limit;
  Array<M, Index> places;  // the path's last, from which no detour leaves, stands for none
  Array<M, bool> is_hub;   // they hit the paths of those departures that need all L arcs

  Index earliest(Index arcs, Index v) const { return places[arcs * n + v]; }
  bool needs(Index arcs, Index v) const { return earliest(arcs, v) < earliest(arcs - 1, v); }
};

template <Machine M, AdditiveWeight W>
Departures<M> find_departures(M& m, const Route<M, W>& route, const LongPaths<M>& paths) {
  const Index n = route.place.size();
  Departures<M> found{n, paths.arcs, {m, "departures", (paths.arcs + 1) * n}};
  for_each(m, route.place, [&](Vertex place, Index v) {
    found.places[v] = place == no_vertex ? route.arc_count() : place;
  });
  Array<M, Index> first_on_way(m, "first on the way", n, paths.no_key());
  for (Index j = 1; j <= paths.arcs; ++j) {
    m.foreach(n, [&](Index v) { found.places[j * n + v] = found.earliest(j - 1, v); });
    for_each(m, route.others, [&](const WholeArc<W>& arc) {
      found.places[j * n + arc.head].write_min(found.earliest(j - 1, arc.tail));
    });
    Array<M, Index> next(m, "first on the way", n, paths.no_key());
    for_each(m, route.others, [&](const WholeArc<W>& arc) {
      if (!found.needs(j, arc.head)) return;
      if (found.earliest(j, arc.head) != found.earliest(j - 1, arc.tail)) return;
      next[arc.head].write_min(lesser(first_on_way[arc.tail], paths.order[arc.head]));
    });
    first_on_way = std::move(next);
  }
  found.is_hub = Array<M, bool>(m, "is hub", n, false);
  for_each(m, first_on_way, [&](Index key) {
    if (key != paths.no_key()) found.is_hub[paths.vertex_of(key)].write_common(true);
  });
  return found;
}

// Detours of at most L arcs end at a vertex of the path that knows their departure.
template <Machine M, AdditiveWeight W>
void offer_departures(M& m, const Route<M, W>& route, const Departures<M>& departures,
                      RangeOffers<M, W>& offers) {
  for_each(m, route.vertices, [&](Vertex v, Index b) {
    m.foreach(departures.limit, [&](Index fewer) {
      const Index arcs = fewer + 1;
      if (!departures.needs(arcs, v)) return;
      const Index a = departures.earliest(arcs, v);
      offers.offer(a, b, W(a + arcs + route.arc_count() - b));
    });
  });
}

// A best detour of more arcs starts with a departure that needs all L, or an earlier or shorter one
// would beat it. So it can be led to a hub, from there to a last hub, and on within L arcs.
template <Machine M, AdditiveWeight W>
void offer_ways_through_hubs(M& m, const Route<M, W>& route, const Departures<M>& departures,
                             const UnitHubs<M, W>& hubs, RangeOffers<M, W>& offers) {
  const Index k = route.arc_count();
  m.foreach(hubs.size(), [&](Index last) {
    Array<M, Distance<W>> leaving(m, "junctions", k, Distance<W>());
    for_each(m, hubs.vertices, [&](Index v, Index first) {
      const Distance<W> across = hubs.between(first, last);
      if (!across.finite()) return;
      m.foreach(departures.limit, [&](Index fewer) {
        if (!departures.needs(fewer + 1, v)) return;
        const Index a = departures.earliest(fewer + 1, v);
        leaving[a].write_min(W(a + fewer + 1) + across);
      });
    });
    auto returning = tabulate(m, "junctions", k, [&](Index rest) {
      return (W(rest) + hubs.near(last, route.vertices[k - rest])).tidied();
    });
    offer_through_vertex(m, std::move(leaving), std::move(returning), offers);
  });
}

template <Machine M, AdditiveWeight W>
Array<M, Distance<W>> replace_through_hubs(M& m, const Route<M, W>& route,
                                           const LongPaths<M>& paths) {
  auto departures = m.phase("departures", [&] { return find_departures(m, route, paths); });
  const auto hubs = unit_hubs(m, graph_from_arcs(m, departures.n, route.others), paths,
                              std::move(departures.is_hub));
  RangeOffers<M, W> offers(m, route.arc_count());
  offer_departures(m, route, departures, offers);
  offer_ways_through_hubs(m, route, departures, hubs, offers);
  return offers.collect(m);
}

}  // namespace pram::detail
