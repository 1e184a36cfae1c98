// Lemmas 5.1 and 5.2 of Karczmarz, Nadara and Sokołowski: a subgraph G₀ of light arcs, with
// out-degrees up to 3t and in-degrees up to p, and the permanently heavy vertices Z₀ that it
// neglects. CRCW-combining. All refills together take work Õ(m) and depth Õ(n/t), beside Õ(n t)
// work and Õ(1) depth for each.
#pragma once

#include <pram/algorithms/tradeoffs/detail/top_arcs.hpp>

namespace pram::detail {

template <Machine M, CellValue W>
class AliveArcs {
 public:
  // The source has no arcs in `graph`, and is heavy from the start.
  AliveArcs(M& m, const SimpleArcs<M, W>& graph, Vertex source, Index t, Index p)
      : m_(m),
        graph_(graph),
        t_(t),
        p_(p),
        pending_(m, "pending arcs", graph.out.values.size()),
        alive_(m, "alive arcs", graph.out.offsets),
        in_degree_(m, "alive in-degree", graph.out.count()),
        heavy_(m, "permanently heavy", graph.out.count(), false),
        gone_(m, "gone", graph.out.count(), false),
        accepted_(m, "accepted", graph.out.values.size()) {
    pending_.insert(tabulate(m, "positions", accepted_.size(), [](Index i) { return i; }).slice());
    m.foreach(gone_.size(), [&](Index u) { alive_.counts[u] = 0; });
    heavy_[source] = true;
  }

  const ArcRows<M, W>& rows() const { return alive_; }
  const Array<M, bool>& permanently_heavy() const { return heavy_; }

  // Lemma 5.2 for the contraction of `gone`, which leaves `vertices`; with none gone, Lemma 5.1.
  void refill(const Array<M, Vertex>& gone, const Array<M, Vertex>& vertices) {
    for_each(m_, gone, [&](Vertex v) { gone_[v] = true; });
    pending_.erase(graph_.arcs_into(m_, gone).slice());
    for_each(m_, vertices, [&](Vertex v) { in_degree_[v] = 0; });
    for_each(m_, vertices, [&](Vertex u) { drop_gone_heads(u); });

    Index steps = 0;
    for (Array<M, Vertex> hungry = hungry_among(vertices); !hungry.empty(); ++steps) {
      feed(hungry);
      hungry = hungry_among(hungry);
    }
    m_.observe("refill steps", steps);
    m_.observe("alive out-degree",
               largest(m_, vertices.size(), [&](Index i) { return alive_[vertices[i]].size(); }));
    m_.observe("alive in-degree", largest(m_, vertices.size(), [&](Index i) -> Index {
                 return in_degree_[vertices[i]];
               }));
    m_.observe("permanently heavy",
               count_of(m_, vertices.size(), [&](Index i) -> bool { return heavy_[vertices[i]]; }));
  }

 private:
  struct Ranks {
    Index first;
    Index count;
  };

  Ranks pending_of(Vertex u) const {
    const Index first = pending_.rank(graph_.out.offsets[u]);
    return {first, pending_.rank(graph_.out.offsets[u + 1]) - first};
  }

  void drop_gone_heads(Vertex u) {
    const auto row = alive_[u];
    const Array<M, Arc<W>> kept =
        filter(m_, row, [&](const Arc<W>& arc) { return !gone_[arc.head]; });
    const Index begin = alive_.offsets[u];
    alive_.counts[u] = kept.size();
    for_each(m_, kept, [&](const Arc<W>& arc, Index j) {
      alive_.arcs[begin + j] = arc;
      in_degree_[arc.head].write_add(1);
    });
  }

  Array<M, Vertex> hungry_among(const Array<M, Vertex>& vertices) const {
    return filter(m_, vertices,
                  [&](Vertex u) { return alive_.counts[u] < t_ && pending_of(u).count > 0; });
  }

  // One step of Lemma 5.1: each hungry vertex offers its 2t lightest pending arcs.
  void feed(const Array<M, Vertex>& hungry) {
    const Segments<M, Index> offered = flatten(m_, hungry.size(), [&](Index i) {
      const Ranks ranks = pending_of(hungry[i]);
      return delayed(lesser(ranks.count, 2 * t_),
                     [this, ranks](Index j) { return pending_.at(ranks.first + j); });
    });
    const Array<M, Vertex> overrun = accept_up_to_p(offered.values);
    pending_.erase(offered.values.slice());
    pending_.erase(graph_.arcs_into(m_, overrun).slice());

    for_each(m_, hungry, [&](Vertex u, Index i) {
      const auto own = offered[i];
      const Array<M, Index> taken =
          filter(m_, own, [&](Index position) -> bool { return accepted_[position]; });
      const Index end = alive_.offsets[u] + alive_.counts[u];
      alive_.counts[u] += taken.size();
      for_each(m_, taken, [&](Index position, Index j) {
        const WholeArc<W> arc = graph_.out.values[position];
        alive_.arcs[end + j] = {arc.head, arc.weight};
      });
    });
  }

  // Each head takes arcs until it has p. Returns those that had to refuse one, and are now heavy.
  Array<M, Vertex> accept_up_to_p(const Array<M, Index>& positions) {
    const HeadAt<M, W> head_at{graph_.out.values.slice()};
    const Segments<M, Index> by_head = group_by_key(m_, positions, head_at);
    const auto heads = tabulate(m_, "heads", by_head.count(), [&](Index g) {
      const auto offers = by_head[g];
      const Vertex head = head_at(offers[0]);
      const Index room = p_ - in_degree_[head];
      for_each(m_, offers, [&](Index position, Index j) { accepted_[position] = j < room; });
      in_degree_[head] += lesser(room, offers.size());
      heavy_[head] = offers.size() > room;
      return head;
    });
    return filter(m_, heads, [&](Vertex head) -> bool { return heavy_[head]; });
  }

  M& m_;
  const SimpleArcs<M, W>& graph_;
  Index t_;
  Index p_;
  OrderedSet<M, Index> pending_;  // positions in graph_.out: the lists P_v, end to end
  ArcRows<M, W> alive_;
  Array<M, Index> in_degree_;
  Array<M, bool> heavy_;
  Array<M, bool> gone_;
  Array<M, bool> accepted_;
};

}  // namespace pram::detail
