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
        first_(m, "first place", graph.vertex_count()) {
    special_ = filter(m, vertices, [&](Vertex v) -> bool { return is_special_[v]; });
    m.observe("heavy", special_.size());
    inverse_ = flatten(m, vertices.size(), [&](Index i) {
                 const Vertex owner = vertices[i];
                 const auto list = lists_[owner];
                 return delayed(list.size() - 1, [owner, list](Index j) {
                   return pair_of(list[j + 1]->end, owner);
                 });
               }).values;
    sort(m, inverse_.slice(), ascending);
  }

  // Z* ∪ B ∪ Y, ascending: by Lemmas 4.2 and 5.6 the next t vertices and their paths lie in it.
  Array<M, Vertex> subgraph_vertices() {
    graph_.freshen(special_);
    const Array<M, Vertex> neighbours = once_each(graph_.top_neighbours(special_));
    const Array<M, Vertex> near = flatten(m_, neighbours.size(), [&](Index i) {
                                    const Vertex v = neighbours[i];
                                    const auto list = lists_[v];
                                    return delayed(is_special_[v] ? 0 : list.size(),
                                                   [list](Index j) { return list[j]->end; });
                                  }).values;
    m_.observe("heavy or bad", special_.size());
    return united(special_, near);
  }

  // After a contraction: whoever has one of these vertices on its list is bad.
  void note_contracted(const Array<M, LabelOf<D>>& found) {
    const Array<M, Vertex> owners =
        flatten(m_, found.size(), [&](Index i) {
          const auto first_of = [&](Vertex member) {
            return partition_point(0, inverse_.size(),
                                   [&](Index j) { return inverse_[j] < pair_of(member, 0); });
          };
          const Vertex member = found[i]->end;
          const Index first = first_of(member);
          return delayed(first_of(member + 1) - first,
                         [this, first](Index j) { return owner_in(inverse_[first + j]); });
        }).values;
    const Array<M, Vertex> all = united(special_, owners);
    special_ = graph_.still_there(all);
    for_each(m_, special_, [&](Vertex v) { is_special_[v] = true; });
  }

 private:
  static Index pair_of(Vertex member, Vertex owner) { return Index{member} << 32 | owner; }
  static Vertex owner_in(Index pair) { return as_vertex(pair & 0x7fffffff); }

  // The lists overlap up to t² times, and sorting all the repeats would be most of a step's depth.
  Array<M, Vertex> once_each(const Array<M, Vertex>& vertices) {
    for_each(m_, vertices, [&](Vertex v) { first_[v].write_common(vertices.size()); });
    for_each(m_, vertices, [&](Vertex v, Index i) { first_[v].write_min(i); });
    return filter(m_, vertices, [&](Vertex v, Index i) { return first_[v] == i; });
  }

  // `sorted_set` ascends without repeats, and so does the result.
  Array<M, Vertex> united(const Array<M, Vertex>& sorted_set, const Array<M, Vertex>& others) {
    Array<M, Vertex> added = once_each(others);
    sort(m_, added.slice(), ascending);
    return distinct(m_, merge(m_, sorted_set, added, ascending), ascending);
  }

  M& m_;
  ContractedGraph<M, D>& graph_;
  NearestLists<M, typename D::Path> lists_;
  Array<M, bool> is_special_;
  Array<M, Index> first_;
  Array<M, Vertex> special_;
  Array<M, Index> inverse_;  // NL⁻¹, as sorted pairs (member, owner)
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
  for (; !graph.exhausted(); ++phases) {
    Phase<M, D> phase = m.phase("preprocess", [&] {
      const Array<M, Vertex> before = std::exchange(left, graph.still_there(left));
      return Phase<M, D>(m, graph, left, preprocess(before, left));
    });
    for (Index step = 0; step < l && !graph.exhausted(); ++step, ++steps) {
      const auto found = m.phase("discover", [&] {
        const Array<M, Vertex> subgraph = phase.subgraph_vertices();
        m.observe("subgraph", subgraph.size());
        return graph.nearest_to_source(subgraph);
      });
      m.phase("contract", [&] {
        graph.contract(found);
        phase.note_contracted(found);
      });
    }
  }
  m.observe("phases", phases);
  m.observe("steps", steps);
}

}  // namespace pram::detail
