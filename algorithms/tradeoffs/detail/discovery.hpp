// The general strategy of section 3 of Karczmarz, Nadara and Sokołowski: find the t vertices
// nearest to the source, record their distances, contract them into it.
#pragma once

#include <pram/algorithms/tradeoffs/detail/nearest_vertices.hpp>
#include <pram/algorithms/tradeoffs/detail/simple_arcs.hpp>
#include <pram/algorithms/tradeoffs/detail/source_arcs.hpp>

namespace pram::detail {

// The current graph G, of which a discovery step needs only each vertex's t lightest arcs.
template <Machine M, WeightDomain D>
class ContractedGraph {
  using W = typename D::Arc;

 public:
  PRAM_COMPILE_ONCE ContractedGraph(M& m, const D& domain, const Graph<M, W>& graph, Vertex source,
                                    StepSize size)
      : m_(m),
        domain_(domain),
        source_(source),
        t_(size.t),
        writes_(size.writes),
        left_(graph.vertex_count()),
        from_source_(m, domain, graph, source, size),
        rows_(domain.round([&] { return simple_sorted_arcs(m, domain, graph, source); })),
        number_(m, "local number", graph.vertex_count(), 0) {}

  // As at the start.
  Index vertex_count() const { return number_.size(); }
  Index vertices_left() const { return left_; }
  Index t() const { return t_; }
  bool is_source(Vertex v) const { return v == source_; }
  const Array<M, Vertex>& local_numbers() const { return number_; }

  // Nothing more can be reached.
  bool exhausted() const { return from_source_.top_count() == 0; }
  bool contracted(Vertex v) const { return v != source_ && from_source_.discovered()[v]; }
  PRAM_COMPILE_ONCE Array<M, Vertex> still_there(const Array<M, Vertex>& vertices) const {
    return those_that(m_, writes_, vertices, [&](Vertex v) { return !contracted(v); });
  }

  // Without the source's arcs. A row may hold arcs into contracted vertices, but from when it is
  // freshened until the next contraction, not among its first `count`.
  const ArcRows<M, W>& rows() const { return rows_; }
  PRAM_COMPILE_ONCE void freshen(const Array<M, Vertex>& vertices, Index count) {
    for_each(m_, vertices,
             [&](Vertex u) { rows_.freshen(m_, writes_, u, count, from_source_.discovered()); });
  }

  // Brings E_t(u) among the first t arcs of each row. A short row needs nothing for that.
  PRAM_COMPILE_ONCE void raise_top_arcs(const Array<M, Vertex>& vertices) {
    for_each(m_, vertices, [&](Vertex u) {
      if (rows_[u].size() > t_) rows_.freshen(m_, writes_, u, t_, from_source_.discovered());
    });
  }

  // Once they are raised: u, the heads of E_t(u), and perhaps some contracted vertices.
  auto with_top_neighbours(Vertex u) const {
    const auto arcs = rows_[u];
    return delayed(1 + top_count(u, arcs), [this, u, arcs](Index j) {
      if (j == 0) return u;
      return u == source_ ? from_source_.arc(j - 1).end : arcs[j - 1]->head;
    });
  }

  // N_t(s) by Lemma 3.1 on G_t[vertices]. They are distinct, and the source is among them.
  PRAM_COMPILE_ONCE Array<M, LabelOf<D>> nearest_to_source(const Array<M, Vertex>& vertices) {
    vertices.size() == left_ ? freshen(vertices, t_) : raise_top_arcs(vertices);
    for_each(m_, vertices, [&](Vertex v, Index i) { number_[v] = as_vertex(i); });
    auto lists = domain_.round([&] { return top_lists(vertices); });
    return nearest_vertices(m_, domain_, writes_,
                            {std::move(lists), std::as_const(number_).slice()}, source_);
  }

  // Definition 3.2.
  void contract(const Array<M, LabelOf<D>>& found) {
    from_source_.contract(found);
    left_ -= found.size();
  }

  ShortestPaths<M, typename D::Path> shortest_paths() const {
    return from_source_.shortest_paths();
  }

 private:
  Index top_count(Vertex u, Slice<M, const Arc<W>> arcs) const {
    return u == source_ ? from_source_.top_count() : lesser(t_, arcs.size());
  }

  // A number that is left from an earlier step names another vertex or none, so they need no
  // clearing.
  NearestLists<M, typename D::Path> top_lists(const Array<M, Vertex>& vertices) const {
    NearestLists<M, typename D::Path> lists(m_, vertices.size(), t_);
    for_each(m_, vertices, [&](Vertex u, Index i) {
      const auto arcs = rows_[u];
      const auto labels = delayed(1 + top_count(u, arcs), [&](Index j) -> LabelOf<D> {
        if (j == 0) return {domain_.zero(), 0, u};
        if (u == source_) return from_source_.arc(j - 1);
        const Arc<W> arc = arcs[j - 1];
        return {domain_.extend(domain_.zero(), arc.weight), 1, arc.head};
      });
      if (vertices.size() == left_) return lists.set(m_, i, labels);
      lists.set(m_, i, those_that(m_, writes_, labels, [&](const LabelOf<D>& label) {
                  const Vertex number = number_[label.end];
                  return number < vertices.size() && vertices[number] == label.end;
                }));
    });
    return lists;
  }

  M& m_;
  const D& domain_;
  Vertex source_;
  Index t_;
  Writes writes_;
  Index left_;
  SourceArcs<M, D> from_source_;
  ArcRows<M, W> rows_;
  Array<M, Vertex> number_;
};

}  // namespace pram::detail
