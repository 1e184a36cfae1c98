#include <pram/lab/topics/flow/jobs.hpp>

#include <algorithm>
#include <optional>

#include <fmt/core.h>

#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/inputs/text/words.hpp>
#include <pram/lab/topics/tradeoffs/jobs.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

std::string arc_in_words(const Input& input, Index arc) {
  const InputGraph& graph = *input.graph;
  return fmt::format("{}: arc {}, from {} to {},", input.origin, arc + 1,
                     shown(graph.labels[graph.tails[arc]]), shown(graph.labels[graph.heads[arc]]));
}

// Scaling compares a flow with 8 (n + m) Δ, where Δ is below 4 times the sum of all amounts.
void require_room_for_amounts(const Input& input, int scale) {
  const InputGraph& graph = *input.graph;
  const auto as_real = [](Int128 x) { return static_cast<long double>(x < 0 ? -x : x); };
  const auto on_scale = [&](const Column& column, Index i) {
    if (column.empty()) return as_real(power_of_ten(scale));
    return as_real(column[i]) * as_real(power_of_ten(scale - column.scale()));
  };
  long double amounts = 0;
  long double costs = 0;
  for (Index v = 0; v < input.n(); ++v) amounts += on_scale(graph.supplies, v);
  for (Index arc = 0; arc < input.m(); ++arc) {
    const long double most = on_scale(graph.lower_bounds, arc) + on_scale(graph.capacities, arc);
    amounts += most;
    costs += most * as_real(graph.weights[arc]);
  }
  if (std::max(costs, 32 * as_real(input.n() + input.m()) * amounts) < 0x1p126L) return;
  throw BadInput(input.origin +
                 ": these amounts of flow, or their costs, need more than 128 bits; " +
                 (scale + graph.weights.scale() > 0 ? "keep fewer decimals with --round DIGITS"
                                                    : "give them in a larger unit"));
}

// Which vertices of an undirected graph are on the left, or nothing if a cycle is odd. In each
// component, the tail of the first arc is.
std::optional<std::vector<bool>> two_colouring(const InputGraph& graph) {
  const RowOrder rows = row_order(graph);
  std::vector<bool> seen(graph.vertex_count());
  std::vector<bool> is_left(graph.vertex_count());
  for (const Vertex first : graph.tails) {
    if (seen[first]) continue;
    seen[first] = is_left[first] = true;
    for (std::vector<Vertex> waiting{first}; !waiting.empty();) {
      const Vertex u = waiting.back();
      waiting.pop_back();
      for (ArcId i = rows.offsets[u]; i < rows.offsets[u + 1]; ++i) {
        const Vertex v = graph.heads[rows.ids[i]];
        if (!seen[v]) {
          seen[v] = true;
          is_left[v] = !is_left[u];
          waiting.push_back(v);
        }
        if (is_left[v] == is_left[u]) return std::nullopt;
      }
    }
  }
  return is_left;
}

// The left side, where the file or its undirected edges say which it is.
std::optional<std::vector<bool>> given_left_side(const InputGraph& graph) {
  if (!graph.supplies.empty()) {
    std::vector<bool> is_left(graph.vertex_count());
    for (Index v = 0; v < graph.vertex_count(); ++v) is_left[v] = graph.supplies[v] > 0;
    return is_left;
  }
  if (graph.twins.empty() || std::ranges::count(graph.twins, no_arc) > 0) return std::nullopt;
  return two_colouring(graph);
}

}  // namespace

FlowAmounts flow_amounts(const Input& input) {
  const InputGraph& graph = *input.graph;
  if (graph.supplies.empty()) {
    throw BadInput(input.origin +
                   " has no supplies; they and the capacities come from a DIMACS file 'p min', or "
                   "from --gen network");
  }
  const int scale =
      std::max({graph.lower_bounds.scale(), graph.capacities.scale(), graph.supplies.scale()});
  require_room_for_amounts(input, scale);
  const auto on_scale = [&](const Column& column, Index size, Int128 otherwise) {
    std::vector<Int128> values(size, otherwise * power_of_ten(scale));
    const Int128 factor = power_of_ten(scale - column.scale());
    for (Index i = 0; i < column.size(); ++i) values[i] = column[i] * factor;
    return values;
  };
  FlowAmounts amounts{.scale = scale,
                      .lower = on_scale(graph.lower_bounds, input.m(), 0),
                      .capacities = on_scale(graph.capacities, input.m(), 1),
                      .supplies = on_scale(graph.supplies, input.n(), 0)};
  for (Index arc = 0; arc < input.m(); ++arc) {
    if (amounts.lower[arc] <= amounts.capacities[arc]) continue;
    throw BadInput(fmt::format(
        "{} has the capacity {}, which is below its lower bound {}", arc_in_words(input, arc),
        decimal_text(amounts.capacities[arc], scale), decimal_text(amounts.lower[arc], scale)));
  }
  return amounts;
}

AssignmentSides assignment_sides(const Input& input) {
  const InputGraph& graph = *input.graph;
  if (!graph.capacities.empty()) {
    throw BadInput(input.origin +
                   " has capacities, which assignment would ignore; use min-cost-flow");
  }
  const std::optional<std::vector<bool>> given = given_left_side(graph);
  std::vector<bool> is_left(input.n());
  std::vector<bool> is_right(input.n());
  for (Index v = 0; v < graph.supplies.size(); ++v) {
    is_left[v] = graph.supplies[v] > 0;
    is_right[v] = !is_left[v];
  }
  AssignmentSides sides;
  for (ArcId arc = 0; arc < input.m(); ++arc) {
    const Vertex tail = graph.tails[arc];
    const Vertex head = graph.heads[arc];
    if (given && (!(*given)[tail] || (*given)[head])) {
      const bool has_twin = !graph.twins.empty() && graph.twins[arc] != no_arc;
      if (has_twin && (*given)[tail] != (*given)[head]) continue;
      throw BadInput(arc_in_words(input, arc) +
                     " does not lead from a vertex with an 'n' line to one without");
    }
    is_left[tail] = is_right[head] = true;
    sides.arcs.push_back(arc);
  }
  for (Index v = 0; v < input.n(); ++v) sides.is_matrix |= is_left[v] && is_right[v];
  for (Vertex v = 0; v < input.n(); ++v) {
    if (sides.is_matrix || is_left[v]) sides.left.push_back(v);
    if (sides.is_matrix || is_right[v]) sides.right.push_back(v);
  }
  return sides;
}

double residual_search_bytes(const Job& job) {
  if (!job.choice("sssp").starts_with("tradeoff")) return 0;
  const Index n = job.input.n() + 1;
  return near_list_bytes(job, {.vertices = n, .out_degree = 3 * lesser(job.parameter("t"), n)});
}

}  // namespace pram::lab
