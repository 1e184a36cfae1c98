// The general strategy of section 3 of Karczmarz, Nadara and Sokołowski: find the t vertices
// nearest to the source, record their distances, contract them into it.
#pragma once

#include <pram/algorithms/sssp/detail/contracted_source.hpp>
#include <pram/algorithms/tradeoffs/detail/nearest_vertices.hpp>
#include <pram/algorithms/tradeoffs/detail/top_arcs.hpp>

namespace pram::detail {

struct StepSize {
  Index t;
  Index arcs_kept = 0;  // out of each vertex, where the caller wants more than the t lightest
};

// The current graph G, of which a discovery step needs only each vertex's t lightest arcs.
template <Machine M, WeightDomain D>
class ContractedGraph {
  using W = typename D::Arc;

 public:
  ContractedGraph(M& m, const D& domain, const Graph<M, W>& graph, Vertex source, StepSize size)
      : m_(m),
        domain_(domain),
        source_(source),
        t_(size.t),
        left_(graph.vertex_count()),
        from_source_(m, domain, graph, source),
        top_(m, domain, graph, source, greater(size.t, size.arcs_kept)),
        number_(m, "local number", graph.vertex_count(), 0) {}

  // As at the start.
  Index vertex_count() const { return number_.size(); }
  const SimpleArcs<M, W>& simple_arcs() const { return top_.all(); }

  // Nothing more can be reached.
  bool exhausted() const { return from_source_.arc_count() == 0; }
  bool contracted(Vertex v) const { return v != source_ && from_source_.discovered(v); }
  PRAM_COMPILE_ONCE Array<M, Vertex> still_there(const Array<M, Vertex>& vertices) const {
    return filter(m_, vertices, [&](Vertex v) { return !contracted(v); });
  }

  // A vertex's row is right from when it is freshened until the next contraction.
  void freshen(const Array<M, Vertex>& vertices) { top_.freshen(vertices); }
  const ArcRows<M, W>& lightest_arcs() const { return top_.rows(); }

  // The heads of E_t(u) for each u of these fresh vertices, with repeats.
  PRAM_COMPILE_ONCE Array<M, Vertex> top_neighbours(const Array<M, Vertex>& vertices) const {
    return flatten(m_, vertices.size(),
                   [&](Index i) {
                     const Vertex u = vertices[i];
                     const auto arcs = top_.rows()[u];
                     return delayed(top_count(u, arcs), [this, u, arcs](Index j) {
                       return u == source_ ? from_source_.arc(j).end : arcs[j]->head;
                     });
                   })
        .values;
  }

  // N_t(s) by Lemma 3.1 on G_t[vertices]. They ascend, and the source is among them.
  PRAM_COMPILE_ONCE Array<M, LabelOf<D>> nearest_to_source(const Array<M, Vertex>& vertices) {
    freshen(vertices);
    for_each(m_, vertices, [&](Vertex v, Index i) { number_[v] = as_vertex(i); });
    const auto lists =
        nearest_vertices(m_, domain_, domain_.round([&] { return top_lists(vertices); }));
    const auto nearest = lists[number_[source_]];
    return tabulate(m_, "found", nearest.size() - 1, [&](Index i) {
      LabelOf<D> label = nearest[i + 1];
      label.end = vertices[label.end];
      return label;
    });
  }

  // Definition 3.2.
  PRAM_COMPILE_ONCE void contract(const Array<M, LabelOf<D>>& found) {
    from_source_.contract(found);
    top_.remove(
        tabulate(m_, "contracted", found, [&](const LabelOf<D>& label) { return label.end; }));
    left_ -= found.size();
  }

  ShortestPaths<M, typename D::Path> shortest_paths() const {
    return from_source_.shortest_paths();
  }

 private:
  Index top_count(Vertex u, Slice<M, const Arc<W>> arcs) const {
    return lesser(t_, u == source_ ? from_source_.arc_count() : arcs.size());
  }

  // Local numbers ascend with the vertices' own, so they break ties alike. A number that is left
  // from an earlier step names another vertex or none, so they need no clearing.
  NearestLists<M, typename D::Path> top_lists(const Array<M, Vertex>& vertices) const {
    NearestLists<M, typename D::Path> lists(m_, vertices.size(), t_);
    for_each(m_, vertices, [&](Vertex u, Index i) {
      const auto arcs = top_.rows()[u];
      const auto labels = delayed(1 + top_count(u, arcs), [&](Index j) {
        LabelOf<D> label{domain_.zero(), 0, u};
        if (j > 0 && u == source_) {
          label = from_source_.arc(j - 1);
        } else if (j > 0) {
          const Arc<W> arc = arcs[j - 1];
          label = {domain_.extend(label.length, arc.weight), 1, arc.head};
        }
        const Vertex number = number_[label.end];
        label.end = number < vertices.size() && vertices[number] == label.end ? number : no_vertex;
        return label;
      });
      if (vertices.size() == left_) return lists.set(m_, i, labels);
      const Array<M, LabelOf<D>> all = copy_of(m_, "top arcs", labels);
      lists.set(m_, i,
                filter(m_, all, [&](const LabelOf<D>& label) { return label.end != no_vertex; }));
    });
    return lists;
  }

  M& m_;
  const D& domain_;
  Vertex source_;
  Index t_;
  Index left_;
  ContractedSource<M, D> from_source_;
  TopArcs<M, D> top_;
  Array<M, Vertex> number_;
};

}  // namespace pram::detail
