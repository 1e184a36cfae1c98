// Sections 4.2 and 5.3 of Karczmarz, Nadara and Sokołowski: discovery steps on a small subgraph H,
// in phases that each start from fresh near-lists.
#pragma once

#include <utility>

#include <pram/algorithms/tradeoffs/detail/discovery.hpp>
#include <pram/algorithms/tradeoffs/detail/near_lists.hpp>

namespace pram::detail {

// Keeps Z* ∪ B, the heavy and the bad vertices that are left. Only setting it up looks at all
// vertices: a step costs Õ(|V(H)| t²), and polylogarithmic depth.
template <Machine M, WeightDomain D>
class Phase {
 public:
  Phase(M& m, ContractedGraph<M, D>& graph, const Array<M, Vertex>& vertices,
        NearLists<M, typename D::Path> near)
      : m_(m),
        graph_(graph),
        lists_(std::move(near.lists)),
        is_special_(std::move(near.heavy)),
        ticket_(m, "ticket", graph.vertex_count()),
        owners_of_(m, "owners of", graph.vertex_count()) {
    special_ = those_that(m, writes, vertices, [&](Vertex v) -> bool { return is_special_[v]; });
    m.observe("heavy", special_.size());
    Array<M, Index> pairs = flatten(m, vertices.size(), [&](Index i) {
                              const Vertex owner = vertices[i];
                              const auto list = lists_[owner];
                              return delayed(list.size() - 1, [owner, list](Index j) {
                                return pair_of(list[j + 1]->end, owner);
                              });
                            }).values;
    sort(m, pairs.slice(), ascending);
    owners_ = tabulate(m, "owners", pairs, owner_in);
    for_each(m, vertices, [&](Vertex v) {
      const auto first_of = [&](Vertex member) {
        return partition_point(0, pairs.size(),
                               [&](Index j) { return pairs[j] < pair_of(member, 0); });
      };
      owners_of_[v] = {first_of(v), first_of(v + 1)};
      ticket_[v] = -1;
    });
  }

  const Array<M, Vertex>& special() const { return special_; }
  auto near_list(Vertex v) const { return lists_[v]; }

  // Z* ∪ B ∪ Y: by Lemmas 4.2 and 5.6 the next t vertices and their paths lie in it.
  Array<M, Vertex> subgraph_vertices() {
    m_.observe("heavy or bad", special_.size());
    graph_.raise_top_arcs(special_);
    const Array<M, Vertex> owners =
        once_each(EvenRows{special_.size(), graph_.t() + 1},
                  [&](Index i) { return left_among(graph_.with_top_neighbours(special_[i])); });
    return once_each(EvenRows{owners.size(), graph_.t() + 1}, [&](Index i) {
      const Vertex v = owners[i];
      const auto list = lists_[v];
      return delayed(is_special_[v] ? 1 : list.size(), [list](Index j) { return list[j]->end; });
    });
  }

  // After a contraction: whoever has one of these vertices on its list is bad.
  void note_contracted(const Array<M, LabelOf<D>>& found) {
    const auto row = [&](Index i) -> Slice<M, const Vertex> {
      if (i == found.size()) return special_.slice();
      const Span span = owners_of_[found[i]->end];
      return owners_.slice(span.begin, span.end);
    };
    const UnevenRows<M> layout(m_, writes, found.size() + 1,
                               [&](Index i) { return row(i).size(); });
    special_ = once_each(layout, [&](Index i) { return left_among(row(i)); });
    for_each(m_, special_, [&](Vertex v) { is_special_[v] = true; });
  }

 private:
  static constexpr Writes writes = Writes::combining;

  static Index pair_of(Vertex member, Vertex owner) { return Index{member} << 32 | owner; }
  static Vertex owner_in(Index pair) { return as_vertex(pair & 0x7fffffff); }

  template <Sequence S>
  auto left_among(const S& vertices) const {
    return mapped(vertices, [this](Vertex v) { return kept_if(!graph_.contracted(v), v); });
  }

  // The vertices in these rows. Each keeps the last slot that it stands in; slots are numbered on
  // from call to call, so that old tickets need no clearing.
  template <class Layout, LoopBody Row>
  Array<M, Vertex> once_each(const Layout& layout, const Row& row) {
    const Index base = std::exchange(tickets_, tickets_ + layout(layout.rows));
    m_.foreach(layout.rows, [&](Index i) {
      const Index first = base + layout(i);
      for_each(m_, row(i), [&](Vertex v, Index j) {
        if (!is_vacant(v)) ticket_[v].write_max(first + j);
      });
    });
    return packed_rows(m_, writes, layout, [&](Index i) {
      return mapped(row(i), [this, first = base + layout(i)](Vertex v, Index j) {
        return kept_if(!is_vacant(v) && ticket_[v] == first + j, v);
      });
    });
  }

  M& m_;
  ContractedGraph<M, D>& graph_;
  NearestLists<M, typename D::Path> lists_;
  Array<M, bool> is_special_;
  Array<M, Index> ticket_;
  Index tickets_ = 0;
  Array<M, Vertex> special_;
  Array<M, Vertex> owners_;  // NL⁻¹(v) is the span owners_of_[v] of these
  Array<M, Span> owners_of_;
};

// From the vertices that were left at the last call, and those that are now, to their near-lists.
template <Machine M, CellValue Path>
using Preprocess =
    FunctionRef<NearLists<M, Path>(const Array<M, Vertex>& before, const Array<M, Vertex>& left)>;

// The main loop of Theorems 1.1 and 1.2: phases of l discovery steps, until nothing is reachable.
template <Machine M, WeightDomain D>
void discover_in_phases(M& m, ContractedGraph<M, D>& graph, Index l,
                        Preprocess<M, typename D::Path> preprocess) {
  auto left = all_vertices(m, "remaining", graph.vertex_count());
  Index phases = 0;
  Index steps = 0;
  Index searched = 0;
  Index searchable = 0;
  for (; !graph.exhausted(); ++phases) {
    Phase<M, D> phase = m.phase("preprocess", [&] {
      const Array<M, Vertex> before = std::exchange(left, graph.still_there(left));
      return Phase<M, D>(m, graph, left, preprocess(before, left));
    });
    for (Index step = 0; step < l && !graph.exhausted(); ++step, ++steps) {
      const auto found = m.phase("discover", [&] {
        const Array<M, Vertex> subgraph = phase.subgraph_vertices();
        m.observe("subgraph", subgraph.size());
        searched += subgraph.size();
        searchable += graph.vertices_left();
        auto nearest = graph.nearest_to_source(subgraph);
        tell_step_on_subgraph(m, graph, phase, subgraph, nearest, step);
        return nearest;
      });
      m.phase("contract", [&] {
        graph.contract(found);
        phase.note_contracted(found);
      });
    }
  }
  m.observe("phases", phases);
  m.observe("steps", steps);
  m.observe("subgraph percent", ceil_div(100 * searched, greater(searchable, 1)));
}

}  // namespace pram::detail
