// The general strategy of section 3 of Karczmarz, Nadara and Sokołowski: find the t vertices
// nearest to the source, record their distances, contract them into it.
#pragma once

#include <pram/algorithms/sssp/detail/contracted_source.hpp>
#include <pram/algorithms/sssp/detail/nearest_vertices.hpp>
#include <pram/algorithms/sssp/detail/top_arcs.hpp>

namespace pram::detail {

// The current graph G, of which a discovery step needs only each vertex's t lightest arcs.
template <Machine M, WeightDomain D>
class ContractedGraph {
 public:
  ContractedGraph(M& m, const D& domain, const Graph<M, typename D::Arc>& graph, Vertex source,
                  Index t)
      : m_(m),
        domain_(domain),
        source_(source),
        t_(t),
        from_source_(m, domain, graph, source),
        top_(m, domain, graph, source, t),
        number_(m, "local number", graph.vertex_count()) {}

  // Nothing more can be reached.
  bool exhausted() const { return from_source_.arc_count() == 0; }
  bool contracted(Vertex v) const { return v != source_ && from_source_.discovered(v); }

  // N_t(s) by Lemma 3.1 on `vertices`, which ascend and are all that are not contracted.
  Array<M, LabelOf<D>> nearest_to_source(const Array<M, Vertex>& vertices) {
    m_.foreach(vertices.size(), [&](Index i) { number_[vertices[i]] = static_cast<Vertex>(i); });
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
  void contract(const Array<M, LabelOf<D>>& found) {
    from_source_.contract(found);
    top_.remove(
        tabulate(m_, "contracted", found.size(), [&](Index i) { return found[i].read().end; }));
  }

  ShortestPaths<M, typename D::Path> shortest_paths() const {
    return from_source_.shortest_paths();
  }

 private:
  // Local numbers ascend with the vertices' own, so they break ties alike.
  NearestLists<M, typename D::Path> top_lists(const Array<M, Vertex>& vertices) const {
    NearestLists<M, typename D::Path> lists(m_, vertices.size(), t_);
    m_.foreach(vertices.size(), [&](Index i) {
      const Vertex u = vertices[i];
      const auto arcs = top_[u];
      const Index count = u == source_ ? from_source_.arc_count() : arcs.size();
      lists.set(m_, i, delayed(count + 1, [&](Index j) {
                  LabelOf<D> label{domain_.zero(), 0, u};
                  if (j > 0 && u == source_) {
                    label = from_source_.arc(j - 1);
                  } else if (j > 0) {
                    const Arc<typename D::Arc> arc = arcs[j - 1];
                    label = {domain_.extend(label.length, arc.weight), 1, arc.head};
                  }
                  label.end = number_[label.end];
                  return label;
                }));
    });
    return lists;
  }

  M& m_;
  const D& domain_;
  Vertex source_;
  Index t_;
  ContractedSource<M, D> from_source_;
  TopArcs<M, D> top_;
  Array<M, Vertex> number_;
};

}  // namespace pram::detail
