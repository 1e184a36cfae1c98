// The network without capacities of section 5 of Orlin, "A Faster Strongly Polynomial Minimum Cost
// Flow Algorithm", with a pseudoflow on it and its contracted components. CRCW-combining.
//
// Arc a becomes the node n + a, whose demand is the room between the arc's bounds, and two halves
// that lead into that node: half 2a from the tail, at the arc's cost, and half 2a + 1 from the
// head, at none. That network has no cycle, so negative costs need no care.
#pragma once

#include <pram/algorithms/flow/network.hpp>
#include <pram/algorithms/primitives/pack.hpp>

namespace pram::detail {

template <Machine M, CellValue W>
struct Transshipment {
  struct Half {
    Vertex end;  // the vertex that it leaves
    W cost;

    void show(auto field) const {
      field(end);
      field(cost);
    }
  };

  Transshipment(M& machine, const FlowNetwork<M, W>& network)
      : m(machine),
        n(network.supplies.size()),
        halves(m, "halves", 2 * network.arcs.size()),
        flow(m, "flow", halves.size(), 0),
        supply(m, "supply", n + network.arcs.size()),
        root(all_vertices(m, "root", supply.size())),
        contracted(m, "contracted", supply.size()) {
    m.foreach(n, [&](Index v) { supply[v] = network.supplies[v]; });
    for_each(m, network.arcs, [&](const FlowArc<W>& arc, Index a) {
      halves[2 * a] = {arc.tail, arc.cost};
      halves[2 * a + 1] = {arc.head, W{}};
      supply[n + a] = arc.lower - arc.capacity;
      supply[arc.tail].write_add(-arc.lower);
      supply[arc.head].write_add(arc.capacity);
    });
    excess = copy_of(m, "excess", supply);
  }

  Index node_count() const { return supply.size(); }
  Index node_of(Index half) const { return n + half / 2; }
  Vertex end_of(Index half) const { return halves[half]->end; }

  // Contracts the halves that carry at least `abundant`, and says whether two vertices met. Each
  // contraction takes work O(n + m) and depth O(1), and a run has fewer than n + m.
  bool contract(Amount abundant) {
    const Array<M, Index> due = positions_where(m, halves.size(), [&](Index h) {
      return flow[h] >= abundant && root[end_of(h)] != root[node_of(h)];
    });
    bool vertices_met = false;
    for (const Index h : due) {
      const Vertex kept = root[end_of(h)];
      const Vertex gone = root[node_of(h)];
      if (kept == gone) continue;
      contracted[contractions++] = h;
      excess[kept] += excess[gone];
      excess[gone] = 0;
      root[gone] = kept;
      if (gone >= n) continue;
      vertices_met = true;
      m.foreach(node_count(), [&](Index v) {
        if (root[v] == gone) root[v] = kept;
      });
    }
    return vertices_met;
  }

  // Once no component has an excess, moves each node's own along the forest of contracted halves,
  // leaves first. An abundant half has more flow than that can take away. Work and depth O(n + m).
  void expand() {
    Array<M, Amount> own = copy_of(m, "own excess", supply);
    m.foreach(halves.size(), [&](Index h) {
      const Amount amount = flow[h];
      own[end_of(h)].write_add(-amount);
      own[node_of(h)].write_add(amount);
    });
    Array<M, Index> degree(m, "forest degree", node_count(), 0);
    Array<M, Index> half_sum(m, "forest halves", node_count(), 0);  // at a leaf, its one half
    m.foreach(2 * contractions, [&](Index i) {
      const Index h = contracted[i / 2];
      const Index v = i % 2 == 0 ? end_of(h) : node_of(h);
      degree[v].write_add(1);
      half_sum[v].write_add(h);
    });
    for (Index first = 0; first < node_count(); ++first) {
      for (Index leaf = first; degree[leaf] == 1;) {
        const Index h = half_sum[leaf];
        const Index next = leaf < n ? node_of(h) : end_of(h);
        const Amount amount = own[leaf];
        flow[h] += leaf < n ? amount : -amount;
        own[next] += amount;
        degree[leaf] = 0;
        --degree[next];
        half_sum[next] -= h;
        leaf = next;
      }
    }
  }

  M& m;
  Index n;  // vertices; the other nodes stand for arcs
  Array<M, Half> halves;
  Array<M, Amount> flow;    // by half
  Array<M, Amount> supply;  // by node, as are the next two
  Array<M, Vertex> root;    // a vertex, unless the component is one arc's node alone
  Array<M, Amount> excess;  // of the component at its root, and 0 elsewhere
  Array<M, Index> contracted;
  Index contractions = 0;
};

}  // namespace pram::detail
