// Strings, matrices, points, trees and lists of edges, as a function in the DSL gets them.
#pragma once

#include <pram/algorithms/graph/reverse.hpp>
#include <pram/lab/topics/forms/adapter.hpp>

namespace pram {

// a[i] is row i, a slice at no cost, so a[i][j] is a cell.
template <Machine M, CellValue T = Int>
class DenseMatrix {
 public:
  // Unset cells.
  DenseMatrix(M& m, const char* name, Index rows, Index columns, Site site = Site::here())
      : cells_(m, name, rows * columns, site), rows_(rows), columns_(columns) {}
  // From its cells, row by row.
  DenseMatrix(Array<M, T> cells, Index columns)
      : cells_(std::move(cells)),
        rows_(columns == 0 ? 0 : cells_.size() / columns),
        columns_(columns) {
    if (rows_ * columns != cells_.size()) throw CheckFailed("a matrix's last row is not full");
  }

  Index rows() const { return rows_; }
  Index columns() const { return columns_; }
  const Array<M, T>& cells() const { return cells_; }

  Slice<M, T> operator[](detail::At row) {
    return cells_.slice(row.index * columns_, (row.index + 1) * columns_, row.site);
  }
  Slice<M, const T> operator[](detail::At row) const {
    return cells_.slice(row.index * columns_, (row.index + 1) * columns_, row.site);
  }

 private:
  Array<M, T> cells_;
  Index rows_;
  Index columns_;
};

struct PlanePoint {
  Int x;
  Int y;

  void show(auto field) const {
    field(x);
    field(y);
  }
};

// An undirected edge stands once.
template <Machine M, CellValue W>
struct EdgeListGraph {
  Index vertices;
  Array<M, WholeArc<W>> edges;

  Index vertex_count() const { return vertices; }
};

template <Machine M, CellValue W>
struct RootedTree {
  Vertex root;
  Array<M, Vertex> parent;  // the root is its own
  Array<M, W> weight;       // of the edge to the parent; 0 at the root
  Graph<M, W> children;

  Index vertex_count() const { return parent.size(); }
};

namespace lab::forms {

struct string {
  static constexpr InputKind kind = InputKind::string;
  static auto load(Machine auto& m, auto, const Input& input, const char* name) {
    return pram::load(m, name, input.n(),
                      [&](Index i) { return static_cast<char32_t>(input.sequence[i]); });
  }
};

struct matrix {
  static constexpr InputKind kind = InputKind::matrix;
  template <Machine M>
  static DenseMatrix<M> load(M& m, auto, const Input& input, const char* name) {
    return {pram::load(m, name, numbers_of(input)), input.width};
  }
};

struct points {
  static constexpr InputKind kind = InputKind::points;
  static auto load(Machine auto& m, auto, const Input& input, const char* name) {
    if (input.sequence.largest_magnitude() > 1'000'000'000) {
      throw BadInput(input.origin +
                     ": coordinates may reach 1e9 in units of their last digit, so that areas and "
                     "squared distances fit in 64 bits; keep fewer decimals with --round DIGITS");
    }
    return pram::load(m, name, input.n(), [&](Index i) {
      return PlanePoint{static_cast<Int>(input.sequence[2 * i]),
                        static_cast<Int>(input.sequence[2 * i + 1])};
    });
  }
};

struct edges {
  static constexpr InputKind kind = InputKind::graph;
  template <Machine M, class Word, class W = Weight<M, Word>>
  static EdgeListGraph<M, W> load(M& m, Word, const Input& input, const char*) {
    const std::vector<PlainEdge> all = edges_of(input);
    return {input.n(), pram::load(m, "edges", std::ssize(all), [&](Index i) {
              return WholeArc<W>{all[i].tail, all[i].head, ToWeight<W>{}(all[i].weight)};
            })};
  }
};

struct tree {
  static constexpr InputKind kind = InputKind::tree;
  template <Machine M, class Word, class W = Weight<M, Word>>
  static RootedTree<M, W> load(M& m, Word, const Input& input, const char*) {
    const std::vector<Vertex> parents = parents_of(input);
    Vertex root = 0;
    while (parents[root] != root) root = parents[root];
    std::vector<W> weights(parents.size());
    for (const PlainEdge& edge : edges_of(input)) weights[edge.head] = ToWeight<W>{}(edge.weight);
    return {root, pram::load(m, "parent", parents), pram::load(m, "weight", weights),
            load_graph<W>(m, *input.graph)};
  }
};

}  // namespace lab::forms
}  // namespace pram
