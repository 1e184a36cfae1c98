#include <pram/lab/inputs/undirected.hpp>

#include <algorithm>
#include <numeric>
#include <tuple>

#include <pram/lab/inputs/limits.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab {

void add_reverse_arcs(InputGraph& graph, const std::vector<bool>& marked) {
  const Index given = graph.arc_count();
  const auto doubled = [&](Index i) { return marked[i] && graph.tails[i] != graph.heads[i]; };
  Index total = given;
  for (Index i = 0; i < given; ++i) total += doubled(i) ? 1 : 0;
  if (const auto why = why_too_large(graph.vertex_count(), total)) {
    throw BadInput("with both directions of each edge, " + *why);
  }
  for (Column* column : {&graph.weights, &graph.transit, &graph.lower_bounds, &graph.capacities}) {
    if (column->empty()) continue;
    Column both = Column::on_scale(column->scale());
    both.reserve(total);
    for (Index i = 0; i < given; ++i) {
      both.push_back((*column)[i]);
      if (doubled(i)) both.push_back((*column)[i]);
    }
    *column = std::move(both);
  }
  const bool all_marked = std::find(marked.begin(), marked.end(), false) == marked.end();
  graph.tails.resize(total);
  graph.heads.resize(total);
  graph.twins.resize(all_marked ? total : 0);
  // From the back, so that no arc is overwritten before it has moved.
  for (Index i = given - 1, end = total; i >= 0; --i) {
    const Vertex tail = graph.tails[i];
    const Vertex head = graph.heads[i];
    const auto reverse = static_cast<ArcId>(end - 1);
    const ArcId forward = doubled(i) ? reverse - 1 : reverse;
    graph.tails[reverse] = head;
    graph.heads[reverse] = tail;
    graph.tails[forward] = tail;
    graph.heads[forward] = head;
    if (all_marked) {
      graph.twins[forward] = reverse;
      graph.twins[reverse] = forward;
    }
    end = forward;
  }
}

void make_undirected(InputGraph& graph) {
  if (graph.twins.empty()) add_reverse_arcs(graph, std::vector<bool>(graph.arc_count(), true));
}

bool pair_up_arcs(InputGraph& graph) {
  std::vector<ArcId> twins(graph.arc_count());
  std::iota(twins.begin(), twins.end(), 0);
  std::vector<ArcId> rising;
  std::vector<ArcId> falling;
  for (const ArcId arc : twins) {
    if (graph.tails[arc] == graph.heads[arc]) continue;
    (graph.tails[arc] < graph.heads[arc] ? rising : falling).push_back(arc);
  }
  if (rising.size() != falling.size()) return false;
  const auto edge = [&graph](ArcId arc) {
    const auto [low, high] = std::minmax(graph.tails[arc], graph.heads[arc]);
    return std::tuple(low, high, graph.weights[arc]);
  };
  const auto before = [&edge](ArcId a, ArcId b) { return edge(a) < edge(b); };
  std::stable_sort(rising.begin(), rising.end(), before);
  std::stable_sort(falling.begin(), falling.end(), before);
  for (std::size_t i = 0; i < rising.size(); ++i) {
    if (edge(rising[i]) != edge(falling[i])) return false;
    std::swap(twins[rising[i]], twins[falling[i]]);
  }
  graph.twins = std::move(twins);
  return true;
}

}  // namespace pram::lab
