// Bellman-Ford from many sources in lock-step: each step of all of them is one round.
#pragma once

#include <pram/algorithms/apsp/hubs/step.hpp>
#include <pram/algorithms/primitives/pack.hpp>
#include <pram/algorithms/primitives/search.hpp>

namespace pram::detail {

template <Machine M, WeightDomain D>
struct HubGraph {
  Lengths<D> lengths;
  const Parts<M>& parts;
  const BellmanFordStep<M, typename D::Path>& step;
};

struct Hub {
  Index part;
  Index vertex;  // within the part
  Index row;     // where its labels begin, one for each vertex of the part
  Index width;   // how many they are

  void show(auto field) const {
    field(part);
    field(vertex);
  }
};

template <Machine M>
struct HubSet {
  Array<M, Hub> hubs;     // in ascending order
  Array<M, Index> first;  // part p has hubs[first[p]], ..., hubs[first[p + 1] - 1]
  Index cells = 0;        // of all rows

  Index size() const { return hubs.size(); }
  Slice<M, const Hub> of_part(Index p) const {
    const Index begin = first[p];
    return hubs.slice(begin, first[p + 1]);
  }
};

// `chosen` is by vertex of the union.
template <Machine M>
HubSet<M> hub_set(M& m, const Parts<M>& parts, const Array<M, bool>& chosen) {
  const Array<M, Index> vertices = positions_of(m, chosen);
  const Array<M, Index> rows =
      offsets_of(m, mapped(vertices, [&](Index v) { return parts.size(parts.part_of[v]); }));
  const auto hub = [&](Index i) {
    const Index v = vertices[i];
    const Index part = parts.part_of[v];
    return Hub{part, v - parts.first[part], rows[i], parts.size(part)};
  };
  const auto hubs_before = [&](Index part) {
    const Index begin = parts.first[part];
    return partition_point(0, vertices.size(), [&](Index i) { return vertices[i] < begin; });
  };
  return {.hubs = tabulate(m, "hubs", vertices.size(), hub),
          .first = tabulate(m, "first hub", parts.count() + 1, hubs_before),
          .cells = rows[vertices.size()]};
}

// One array of predecessors for each step: a single one would mix paths of different hop counts.
template <Machine M>
struct Predecessors {
  Array<M, Vertex> all;
  Index cells;
  Index kept;  // the last so many steps

  PRAM_INLINE Index start(Index step, const Hub& hub) const {
    return step % kept * cells + hub.row;
  }
  PRAM_INLINE Vertex of(Index step, const Hub& hub, Index v) const {
    return all[start(step, hub) + v];
  }
};

template <Machine M, CellValue Path>
struct Runs {
  Direction direction;
  Array<M, Length<Path>> labels;
  Array<M, Length<Path>> spare;
  Predecessors<M> from;
  // By source: whether the last step improved a label. Once one did not, `labels` and `spare` agree
  // on its row, and it takes no more steps.
  Array<M, bool> live;
  Index steps = 0;

  // Before the first step.
  PRAM_INLINE void set_label(const Hub& source, Index v, const Length<Path>& length) {
    labels[source.row + v] = length;
    from.all[source.row + v] = length.finite() ? as_vertex(v) : no_vertex;
  }
};

template <Machine M, WeightDomain D>
Runs<M, typename D::Path> start_runs(M& m, const HubGraph<M, D>& graph, const HubSet<M>& sources,
                                     Direction direction, Index kept_steps) {
  using Value = Length<typename D::Path>;
  Runs<M, typename D::Path> runs{
      .direction = direction,
      .labels = Array<M, Value>(m, "labels", sources.cells),
      .spare = Array<M, Value>(m, "labels", sources.cells),
      .from = {Array<M, Vertex>(m, "predecessors", kept_steps * sources.cells), sources.cells,
               kept_steps},
      .live = Array<M, bool>(m, "improved", sources.size(), true)};
  for_each(m, sources.hubs, [&](const Hub& source) {
    m.foreach(source.width, [&](Index v) {
      runs.set_label(source, v, v == source.vertex ? graph.lengths.zero() : Value{});
    });
  });
  return runs;
}

// One step from every source. Says whether any label improved.
template <Machine M, WeightDomain D>
bool advance(M& m, const HubGraph<M, D>& graph, const HubSet<M>& sources,
             Runs<M, typename D::Path>& runs) {
  runs.live = graph.lengths.domain.round([&] {
    Array<M, bool> improved(m, "improved", sources.size(), false);
    m.foreach(sources.size(), [&](Index i) {
      if (!runs.live[i]) return;
      const Hub source = sources.hubs[i];
      const auto row = [&](auto& cells, Index begin) {
        return cells.slice(begin, begin + source.width);
      };
      graph.step.relax(m, {.part = source.part,
                           .direction = runs.direction,
                           .labels = row(runs.labels, source.row),
                           .from = row(runs.from.all, runs.from.start(runs.steps, source)),
                           .next_labels = row(runs.spare, source.row),
                           .next_from = row(runs.from.all, runs.from.start(runs.steps + 1, source)),
                           .improved = improved.slice(i, i + 1)});
    });
    return improved;
  });
  std::swap(runs.labels, runs.spare);
  ++runs.steps;
  m.observe("labels in a step", sources.cells);
  return !positions_of(m, runs.live).empty();
}

inline constexpr Index no_hub = -1;

// Takes up to `steps` steps from the sources alone, and stops as soon as one of them improves its
// own label: δ^i(z, z) < 0, tested from i = 1 because a loop can be negative. Returns that source.
template <Machine M, WeightDomain D>
Index explore(M& m, const HubGraph<M, D>& graph, const HubSet<M>& sources, Index steps,
              Runs<M, typename D::Path>& runs) {
  Index on_cycle = no_hub;
  while (on_cycle == no_hub && runs.steps < steps && advance(m, graph, sources, runs)) {
    const Array<M, Index> closed = positions_where(m, sources.size(), [&](Index i) {
      const Hub source = sources.hubs[i];
      return runs.live[i] && runs.from.of(runs.steps, source, source.vertex) != no_vertex;
    });
    if (!closed.empty()) on_cycle = closed[0];
  }
  m.observe("steps", runs.steps);
  return on_cycle;
}

}  // namespace pram::detail
