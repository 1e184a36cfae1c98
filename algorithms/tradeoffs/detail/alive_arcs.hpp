// Lemmas 5.1 and 5.2 of Karczmarz, Nadara and Sokołowski: a subgraph G₀ of light arcs, with
// out-degrees up to 3t and in-degrees up to p, and the permanently heavy vertices Z₀ that it
// neglects. CRCW-combining. All refills together take work Õ(m) and depth Õ(n/t), beside Õ(n t)
// work and Õ(1) depth for each.
#pragma once

#include <pram/algorithms/primitives/group_by.hpp>
#include <pram/algorithms/tradeoffs/detail/arc_rows.hpp>

namespace pram::detail {

template <Machine M, CellValue W>
class AliveArcs {
 public:
  // The source has no arcs in `graph`, and is heavy from the start.
  AliveArcs(M& m, const ArcRows<M, W>& graph, Vertex source, Index t, Index p)
      : m_(m),
        t_(t),
        p_(p),
        pending_{copy_of(m, "pending rows", graph.spans), copy_of(m, "pending arcs", graph.arcs)},
        alive_{tabulate(m, "alive rows", graph.spans,
                        [](Span all) {
                          return Span{all.begin, all.begin};
                        }),
               {m, "alive arcs", graph.arcs.size()}},
        in_degree_(m, "alive in-degree", graph.spans.size()),
        heavy_(m, "permanently heavy", graph.spans.size(), false),
        gone_(m, "gone", graph.spans.size(), false),
        closed_(m, "gone or heavy", graph.spans.size(), false),
        accepted_(m, "accepted", graph.arcs.size()) {
    heavy_[source] = true;
  }

  const ArcRows<M, W>& rows() const { return alive_; }
  const Array<M, bool>& permanently_heavy() const { return heavy_; }

  // Lemma 5.2 for the contraction of `gone`, which leaves `vertices`; with none gone, Lemma 5.1.
  void refill(const Array<M, Vertex>& gone, const Array<M, Vertex>& vertices) {
    for_each(m_, gone, [&](Vertex v) {
      gone_[v] = true;
      closed_[v] = true;
    });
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
  static constexpr Writes writes = Writes::combining;

  void drop_gone_heads(Vertex u) {
    const Span span = alive_.spans[u];
    const Array<M, Arc<W>> kept = those_that(m_, writes, alive_.arcs.slice(span.begin, span.end),
                                             [&](const Arc<W>& arc) { return !gone_[arc.head]; });
    alive_.spans[u] = {span.begin, span.begin + kept.size()};
    for_each(m_, kept, [&](const Arc<W>& arc, Index j) {
      alive_.arcs[span.begin + j] = arc;
      in_degree_[arc.head].write_add(1);
    });
  }

  // It leaves their 2t lightest pending arcs at the front of their rows.
  Array<M, Vertex> hungry_among(const Array<M, Vertex>& vertices) {
    return those_that(m_, writes, vertices, [&](Vertex u) {
      if (alive_[u].size() >= t_) return false;
      pending_.freshen(m_, writes, u, 2 * t_, closed_);
      return !pending_[u].empty();
    });
  }

  // One step of Lemma 5.1: each hungry vertex offers its 2t lightest pending arcs.
  void feed(const Array<M, Vertex>& hungry) {
    const Segments<M, Index> offered = flatten(m_, hungry.size(), [&](Index i) {
      const Span span = pending_.spans[hungry[i]];
      return delayed(lesser(span.end - span.begin, 2 * t_),
                     [span](Index j) { return span.begin + j; });
    });
    accept_up_to_p(offered.values);

    for_each(m_, hungry, [&](Vertex u, Index i) {
      const Span pending = pending_.spans[u];
      const Index count = offered[i].size();
      const Array<M, Arc<W>> taken = packed_rows(m_, writes, EvenRows{1, count}, [&](Index) {
        return delayed(count, [&](Index j) {
          return kept_if(accepted_[pending.begin + j], pending_.arcs[pending.begin + j].read());
        });
      });
      pending_.spans[u] = {pending.begin + count, pending.end};
      const Span alive = alive_.spans[u];
      alive_.spans[u] = {alive.begin, alive.end + taken.size()};
      for_each(m_, taken, [&](const Arc<W>& arc, Index j) { alive_.arcs[alive.end + j] = arc; });
    });
  }

  // Each head takes arcs until it has p. One that has to refuse an arc is heavy.
  void accept_up_to_p(const Array<M, Index>& positions) {
    const auto head_at = [&](Index position) { return pending_.arcs[position]->head; };
    const Segments<M, Index> by_head = group_by_key(m_, positions, head_at);
    m_.foreach(by_head.count(), [&](Index g) {
      const auto offers = by_head[g];
      const Vertex head = head_at(offers[0]);
      const Index room = p_ - in_degree_[head];
      for_each(m_, offers, [&](Index position, Index j) { accepted_[position] = j < room; });
      in_degree_[head] += lesser(room, offers.size());
      heavy_[head] = offers.size() > room;
      closed_[head] = offers.size() > room;
    });
  }

  M& m_;
  Index t_;
  Index p_;
  ArcRows<M, W> pending_;  // the lists P_v, and arcs into closed vertices
  ArcRows<M, W> alive_;
  Array<M, Index> in_degree_;
  Array<M, bool> heavy_;
  Array<M, bool> gone_;
  Array<M, bool> closed_;
  Array<M, bool> accepted_;  // by position in pending_
};

}  // namespace pram::detail
