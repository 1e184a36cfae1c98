#include <pram/lab/topics/planar/supplied_order.hpp>

#include <fmt/core.h>

#include <pram/lab/catalog/load_graph.hpp>

namespace pram::lab {

void require_planar_size(const Input& input) {
  constexpr Index most = Index{1} << 26;
  if (input.n() + input.m() <= most) return;
  throw BadInput(fmt::format("{}: the planar algorithms take at most {} vertices and arcs in all",
                             input.origin, most));
}

std::vector<ListedArc> listed_arcs(const Input& input) {
  require_planar_size(input);
  const RowOrder order = row_order(*input.graph);
  std::vector<ListedArc> arcs(input.m());
  for (ArcId position = 0; position < input.m(); ++position) {
    const ArcId id = order.ids[position];
    arcs[id] = {input.graph->tails[id], input.graph->heads[id], position};
  }
  return arcs;
}

void refuse_arc_order(const Input& input, Index missing_faces) {
  throw BadInput(fmt::format(
      "{}: the order of its arcs is no embedding in the plane, as it makes {} faces fewer than "
      "Euler's formula asks for; list the arcs out of every vertex clockwise, or let pram look for "
      "an embedding with --set embedding=computed",
      input.origin, missing_faces));
}

}  // namespace pram::lab
