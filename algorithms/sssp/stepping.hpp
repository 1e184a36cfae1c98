// Δ-stepping (Meyer and Sanders, "Δ-stepping: a parallelizable shortest path algorithm"), the
// practical baseline. Buckets of width Δ are drained in order, and stale entries are passed over.
// As in the GAP benchmark suite, light and heavy arcs are not told apart. Δ adapts during the run.
// Non-negative integer weights. CRCW-combining; at worst Bellman-Ford's O(n m) work.
#pragma once

#include <pram/algorithms/primitives/reduce.hpp>
#include <pram/algorithms/sssp/shortest_paths.hpp>
#include <pram/sim/bag.hpp>
#include <pram/sim/relaxed_min.hpp>

namespace pram {
namespace detail {

// The witness of an offer along a zero arc. It loses to every real parent, since parents taken
// from zero arcs could form a cycle.
inline constexpr Vertex via_zero_arc = std::numeric_limits<Vertex>::max();

// Δ = 2^shift. It starts near a typical weight over twice the degree, where few arcs are relaxed
// twice, and doubles while the buckets are too thin to share, up to a few typical weights.
struct StepWidth {
  int shift;
  int widest;

  void adapt(Index visits, Index buckets) {
    if (visits < 2048 * buckets && shift < widest) ++shift;
  }
};

template <Machine M, WeightWord Word>
StepWidth first_step_width(M& m, const Graph<M, Weight<M, Word>>& graph) {
  const Index samples = lesser(graph.arc_count(), 256);
  const auto bits = delayed(samples, [&](Index i) {
    const Int128 word = graph.arcs[i * graph.arc_count() / samples]->weight.word();
    const auto high = static_cast<std::uint64_t>(word >> 64);
    return static_cast<Index>(high != 0 ? 64 + std::bit_width(high)
                                        : std::bit_width(static_cast<std::uint64_t>(word)));
  });
  const Index typical_bits = reduce(m, bits, 0, plus) / greater(samples, 1);
  const Index degree_bits = ceil_log2(graph.arc_count() / graph.vertex_count());
  return {.shift = static_cast<int>(greater(typical_bits - degree_bits - 1, 0)),
          .widest = static_cast<int>(lesser(typical_bits + 2, 8 * sizeof(Word) - 2))};
}

// What relaxing u reads: its label and offsets, then its arcs, then their heads' labels.
template <Machine M, WeightWord Word>
PRAM_INLINE void prefetch_for(const Graph<M, Weight<M, Word>>& graph, RelaxedMin<M, Word>& labels,
                              Vertex u, int pass) {
  if (pass == 0) {
    labels.prefetch(u);
    graph.offsets[u].prefetch();
    return;
  }
  const auto arcs = graph.out(u);
  if (pass == 1 && !arcs.empty()) {
    arcs[0].prefetch();
    arcs[arcs.size() - 1].prefetch();
  }
  for (Index j = 0; pass == 2 && j < lesser(arcs.size(), 16); ++j) labels.prefetch(arcs[j]->head);
}

// Leaves in `labels` each distance, and the least tail of a tight arc of positive weight.
template <Machine M, WeightWord Word>
void settle_distances(M& m, const Graph<M, Weight<M, Word>>& graph, Vertex source,
                      RelaxedMin<M, Word>& labels) {
  using W = Weight<M, Word>;
  constexpr W infinity(std::numeric_limits<Word>::max());
  // Vertices beyond the window of buckets wait in one of two more, which swap roles.
  constexpr Index window = 64;
  Bag<M> buckets(m, "buckets", graph.vertex_count(), window + 2);
  Index far = window;
  Index waiting = window + 1;
  labels.lower(source, W(0), no_vertex);
  buckets.put(waiting, source);

  StepWidth width = first_step_width(m, graph);
  for (W start(0); start.word() != infinity.word(); std::swap(far, waiting)) {
    RelaxedMin<M, Word> nearest_far(m, "nearest far", 1, {infinity, no_vertex});
    const auto bucket_of = [start, shift = width.shift](W distance) {
      return (distance - start).word() >> shift;
    };
    const auto schedule = [&](Vertex v, W distance) {
      const Word bucket = bucket_of(distance);
      if (bucket >= window) nearest_far.lower(0, distance, no_vertex);
      buckets.put(bucket < window ? static_cast<Index>(bucket) : far, v);
    };
    buckets.drain(waiting, [&](Vertex v) {
      const W distance = labels.peek(v);
      if (!(distance < start)) schedule(v, distance);
    });

    Index visits = 0;
    for (Index bucket = 0; bucket < window; ++bucket) {
      const auto relax = [&](Vertex u) {
        const W distance = labels.peek(u);
        if (bucket_of(distance) < bucket) return;
        const auto arcs = graph.out(u);
        m.foreach(arcs.size(), [&](Index j) {
          const Arc<W> arc = arcs[j];
          const W offer = distance + arc.weight;
          const Vertex parent = arc.weight.word() == 0 ? via_zero_arc : u;
          if (labels.lower(arc.head, offer, parent)) schedule(arc.head, offer);
        });
      };
      visits += buckets.drain(bucket, relax, [&](Vertex u, int pass) {
        if (pass == 0 || bucket_of(labels.peek(u)) == bucket) prefetch_for(graph, labels, u, pass);
      });
    }
    m.observe("visits", visits);
    width.adapt(visits, window);
    start = nearest_far.peek(0);
  }
}

// Gives the vertices that only zero arcs reach tightly a parent, by a search from all the others.
template <Machine M, WeightWord Word>
void adopt_along_zero_arcs(M& m, const Graph<M, Weight<M, Word>>& graph,
                           Array<M, TreeNode<Weight<M, Word>>>& tree) {
  using Hops = Weight<M, Vertex>;
  const Index n = graph.vertex_count();
  RelaxedMin<M, Vertex> hops(m, "zero hops", n, {Hops(via_zero_arc), not_reached});
  Bag<M> frontier(m, "frontier", n, 1);
  m.foreach(n, [&](Index v) {
    const auto node = tree[v].read();
    if (!node.reached() || node.parent == via_zero_arc) return;
    hops.lower(v, Hops(0), node.parent);
    frontier.put(0, as_vertex(v));
  });
  frontier.drain(0, [&](Vertex u) {
    const Hops next(hops.peek(u).word() + 1);
    const Weight<M, Word> distance = tree[u]->distance;
    for_each(m, graph.out(u), [&](const auto& arc) {
      if (arc.weight.word() != 0 || tree[arc.head]->distance != distance) return;
      if (hops.lower(arc.head, next, u)) frontier.put(0, arc.head);
    });
  });
  m.foreach(n, [&](Index v) {
    auto node = tree[v].read();
    node.parent = hops.look(v).witness;
    tree[v] = node;
  });
}

}  // namespace detail

template <Machine M, WeightWord Word>
ShortestPaths<M, Weight<M, Word>> stepping(M& m, const Graph<M, Weight<M, Word>>& graph,
                                           Vertex source) {
  using W = Weight<M, Word>;
  const Index n = graph.vertex_count();
  RelaxedMin<M, Word> labels(m, "labels", n, {W(std::numeric_limits<Word>::max()), not_reached});
  m.phase("distances", [&] { detail::settle_distances(m, graph, source, labels); });

  return m.phase("tree", [&] {
    Array<M, TreeNode<W>> tree(m, "tree", n);
    const bool has_orphans = any_of(m, n, [&](Index v) {
      const auto [distance, parent] = labels.look(v);
      tree[v] = {distance, parent};
      return parent == detail::via_zero_arc;
    });
    if (has_orphans) detail::adopt_along_zero_arcs(m, graph, tree);
    return ShortestPaths<M, W>{.tree = std::move(tree)};
  });
}

}  // namespace pram
