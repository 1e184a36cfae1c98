// Path weights with ties broken as in Appendix A of Karczmarz, Nadara and Sokołowski, "Strongly
// Polynomial Parallel Work-Depth Tradeoffs for Directed SSSP".
#pragma once

#include <pram/algorithms/graph/ids.hpp>
#include <pram/algorithms/graph/weight_domain.hpp>

namespace pram::detail {

// The paper gives the arc uv the weight (w, 1, v - u). The last coordinates of a path sum to its
// end less its origin, and only paths from one origin are compared, so the end stands for it.
template <CellValue Path>
struct Label {
  Path length{};
  std::int32_t hops = 0;
  Vertex end = no_vertex;

  void show(auto field) const {
    if (end == no_vertex) return field.word("none");
    field("length", length);
    field("hops", hops);
    field.vertex("end", end);
  }
};

template <WeightDomain D>
using LabelOf = Label<typename D::Path>;

template <WeightDomain D>
struct Nearer {
  const D* domain;

  PRAM_INLINE bool operator()(const LabelOf<D>& a, const LabelOf<D>& b) const {
    const std::weak_ordering order = domain->compare(a.length, b.length);
    if (std::is_neq(order)) return std::is_lt(order);
    return a.hops != b.hops ? a.hops < b.hops : a.end < b.end;
  }

  template <Block Stage>
  auto round(const Stage& stage) const {
    return domain->round(stage);
  }
};

// Sorts the paths to one vertex together, the nearest first.
template <WeightDomain D>
struct ByEndThenNearer {
  const D* domain;

  PRAM_INLINE bool operator()(const LabelOf<D>& a, const LabelOf<D>& b) const {
    return a.end != b.end ? a.end < b.end : Nearer<D>{domain}(a, b);
  }
};

}  // namespace pram::detail
