// Algorithms 1 and 2: distances from a supersource in a DAG of weights 0 and -1. Every live vertex
// is labelled with a negative arc above it whose tail has the highest random priority, and is
// searched again only when that tail is peeled.
#pragma once

#include <pram/algorithms/goldberg/detail/arithmetic.hpp>
#include <pram/algorithms/goldberg/detail/subgraphs.hpp>
#include <pram/algorithms/primitives/ordered_set.hpp>

namespace pram::detail::goldberg {

struct Peeled {
  Index level = 0;  // minus the distance, or limit + 1 for all that lie lower
  // From level 1 to the limit: a negative arc whose tail is one level up, and whose head reaches
  // this vertex.
  Vertex tail = no_vertex;
  Vertex head = no_vertex;

  void show(auto field) const { field(level); }
};

// Section 3.1: i with probability 2^-i, and `top` with what remains.
template <Machine M>
Index random_priority(M& m, Index top) {
  const auto coins = static_cast<std::uint64_t>(m.random(Index{1} << 32));
  return lesser(top, 1 + std::countr_zero(coins));
}

template <Machine M, CellValue W>
class Peeling {
 public:
  Peeling(M& m, const Graph<M, W>& dag, Shortcutting shortcutting)
      : m_(&m),
        dag_(&dag),
        shortcutting_(shortcutting),
        forwards_(without_weights(m, dag)),
        incoming_(reversed(m, dag)),
        nodes_(tabulate(m, "nodes", dag.vertex_count(),
                        [&](Index) {
                          const Index top = greater(1, ceil_log2(dag.vertex_count()));
                          return Node{.priority = random_priority(m, top)};
                        })),
        nearby_(m, "nearby label", dag.vertex_count()),
        place_(m, "place", dag.vertex_count(), no_vertex),
        sent_(m, "sent labels", dag.vertex_count()) {}

  // Algorithm 1.
  Array<M, Peeled> run(Index limit) {
    const Index n = nodes_.size();
    Array<M, Vertex> open = all_vertices(*m_, "open", n);
    Index level = 0;
    for (; !open.empty(); ++level) {
      const Array<M, Vertex> frontier = propagate(open);
      for_each(*m_, frontier, [&](Vertex v) {
        Node node = nodes_[v];
        node.priority = 0;
        node.level = level;
        nodes_[v] = node;
      });
      open = level < limit ? m_->phase("sent labels", [&] { return invalidate(frontier); })
                           : Array<M, Vertex>();
    }
    m_->observe("peeling rounds", level);
    return tabulate(*m_, "peeled", n, [&](Index v) {
      const Node node = nodes_[v];
      m_->observe("labels of a vertex", node.labels);
      if (node.priority > 0) return Peeled{level};
      if (node.parent == no_arc) return Peeled{};
      return Peeled{node.level, incoming_.arcs[node.parent]->head,
                    dag_->arcs[incoming_.ids[node.parent]]->head};
    });
  }

 private:
  // A label is (priority of the arc's tail, the arc's position in incoming_), or 0 for none.
  static constexpr Index pair(Index high, Index low) { return high << 32 | low; }
  static constexpr Index high(Index both) { return both >> 32; }
  static constexpr std::int32_t low(Index both) { return static_cast<std::int32_t>(both); }

  struct Node {
    Index priority = 0;  // 0 once it is peeled
    Index label = 0;
    Index level = 0;
    ArcId parent = no_arc;    // the arc of its latest label
    std::int32_t labels = 0;  // how many it has had, for Corollary 6

    void show(auto field) const {
      field(priority);
      field(parent);
    }
  };

  // GetNearbyLabel, for all priorities at once. Labels that Propagate hands out later need no
  // second look, since its search gives them to every open vertex that could see them.
  void find_nearby_labels(const Array<M, Vertex>& open) {
    for_each(*m_, open, [&](Vertex v) {
      const Index begin = incoming_.offsets[v];
      nearby_[v] = 0;
      m_->foreach(incoming_.offsets[v + 1] - begin, [&](Index j) {
        const Arc<W> arc = incoming_.arcs[begin + j];
        const Node above = nodes_[arc.head];
        const bool originates = arc.weight < W{} && above.priority > 0;
        nearby_[v].write_max(
            greater(above.label, originates ? pair(above.priority, begin + j) : 0));
      });
    });
  }

  // Lines 7 to 14 of Algorithm 2, for one priority. Returns those still without a label.
  Array<M, Vertex> spread(const Array<M, Vertex>& open, Index priority) {
    const Array<M, Index> starts = positions_where(
        *m_, open.size(), [&](Index i) { return high(nearby_[open[i]]) == priority; });
    const auto sources = tabulate(*m_, "sources", starts, [](Index i) { return as_vertex(i); });
    const Digraph<M> rows = rows_among(*m_, forwards_, open, place_);
    const Digraph<M> induced = pruned(*m_, rows.offsets, rows.arcs);
    m_->observe("vertices searched", open.size());  // Lemma 7 bounds the sums of these three
    m_->observe("arcs searched", induced.arc_count());
    m_->observe("root of vertices searched", ceil_sqrt(open.size()));
    const Array<M, Vertex> origin = m_->phase(
        "reach", [&] { return shortcut_reachability(*m_, induced, sources, shortcutting_); });
    return pack(*m_, open, [&](Index i) {
      const Vertex source = origin[i];
      if (source == no_vertex) return true;
      const Vertex v = open[i];
      Node node = nodes_[v];
      node.label = nearby_[open[source]];
      node.parent = low(node.label);
      ++node.labels;
      nodes_[v] = node;
      return false;
    });
  }

  // Algorithm 2, without the priorities that no open vertex sees. Returns those left unlabelled.
  Array<M, Vertex> propagate(const Array<M, Vertex>& open) {
    find_nearby_labels(open);
    Array<M, Vertex> rest = copy_of(*m_, "open", open);
    for ([[maybe_unused]] const Index turn : m_->log_turns(nodes_.size())) {
      const Index best =
          largest(*m_, rest.size(), [&](Index i) -> Index { return nearby_[rest[i]]; });
      if (best == 0) break;
      rest = spread(rest, high(best));
    }
    m_->phase("sent labels", [&] {
      const Array<M, Index> labelled =
          positions_where(*m_, open.size(), [&](Index i) { return nodes_[open[i]]->label != 0; });
      sent_.insert(tabulate(*m_, "sent", labelled, [&](Index i) {
                     const Vertex v = open[i];
                     return pair(incoming_.arcs[nodes_[v]->parent]->head, v);
                   }).slice());
    });
    return rest;
  }

  // Lines 8 to 10 of Algorithm 1: returns those whose labels came from the frontier.
  Array<M, Vertex> invalidate(const Array<M, Vertex>& frontier) {
    const Segments<M, Index> stale = flatten(*m_, frontier.size(), [&](Index i) {
      const Index u = frontier[i];
      const Index first = sent_.rank(pair(u, 0));
      return delayed(sent_.rank(pair(u + 1, 0)) - first,
                     [this, first](Index j) { return sent_.at(first + j); });
    });
    sent_.erase(stale.values.slice());
    return tabulate(*m_, "open", stale.values, [&](Index sent) {
      const Vertex v = low(sent);
      Node node = nodes_[v];
      node.label = 0;
      nodes_[v] = node;
      return v;
    });
  }

  M* m_;
  const Graph<M, W>* dag_;
  Shortcutting shortcutting_;
  Digraph<M> forwards_;
  Graph<M, W> incoming_;
  Array<M, Node> nodes_;
  Array<M, Index> nearby_;
  Array<M, Vertex> place_;
  OrderedSet<M, Index> sent_;  // (u, v) for each v in SentLabel(u)
};

template <Machine M, CellValue W>
PRAM_COMPILE_ONCE Array<M, Peeled> peel(M& m, const Graph<M, W>& dag, Index limit,
                                        Shortcutting shortcutting) {
  return m.phase("peel", [&] { return Peeling<M, W>(m, dag, shortcutting).run(limit); });
}

}  // namespace pram::detail::goldberg
