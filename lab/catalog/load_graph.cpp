#include <pram/lab/catalog/load_graph.hpp>

#include <numeric>

namespace pram::lab {

RowOrder row_order(const InputGraph& input) {
  RowOrder order{std::vector<ArcId>(input.vertex_count() + 1),
                 std::vector<ArcId>(input.arc_count())};
  for (const Vertex tail : input.tails) ++order.offsets[tail];
  std::partial_sum(order.offsets.begin(), order.offsets.end(), order.offsets.begin());
  for (auto id = static_cast<ArcId>(input.arc_count()); id-- > 0;) {
    order.ids[--order.offsets[input.tails[id]]] = id;
  }
  return order;
}

}  // namespace pram::lab
