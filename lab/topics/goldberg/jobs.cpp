#include <pram/lab/topics/goldberg/jobs.hpp>

#include <fmt/core.h>

#include <pram/algorithms/goldberg/detail/arithmetic.hpp>
#include <pram/lab/inputs/text/words.hpp>
#include <pram/lab/topics/reachability/answers.hpp>
#include <pram/lab/topics/reachability/jobs.hpp>
#include <pram/viz/graph_drawing.hpp>

namespace pram::lab {
namespace {

// Depth-first search; an arc back to a vertex on the stack closes a cycle.
ArcId arc_on_a_cycle(const InputGraph& graph) {
  enum class State : std::uint8_t { unseen, on_stack, done };
  const RowOrder rows = row_order(graph);
  std::vector<ArcId> next(rows.offsets);
  std::vector<State> state(graph.vertex_count(), State::unseen);
  for (Vertex root = 0; root < graph.vertex_count(); ++root) {
    for (std::vector<Vertex> stack{root}; !stack.empty();) {
      const Vertex u = stack.back();
      state[u] = next[u] == rows.offsets[u + 1] ? State::done : State::on_stack;
      if (state[u] == State::done) {
        stack.pop_back();
        continue;
      }
      const ArcId arc = rows.ids[next[u]++];
      if (state[graph.heads[arc]] == State::on_stack) return arc;
      if (state[graph.heads[arc]] == State::unseen) stack.push_back(graph.heads[arc]);
    }
  }
  return no_arc;
}

}  // namespace

Parameter subroutines_parameter() {
  return {.name = "subroutines",
          .summary = "shortcut, or plain for searches without shortcuts and hopsets (shortcut)",
          .choices = {{"shortcut"}, {"plain"}}};
}

Shortcutting subroutines_of(const Job& job) {
  return job.choice("subroutines") == "plain" ? Shortcutting::off : Shortcutting::on;
}

Parameter limit_parameter(std::string summary) {
  return {
      .name = "L",
      .summary = std::move(summary) + " (sqrt(n), rounded up)",
      .least = 0,
      .fallback = [](const Job& job) { return pram::detail::goldberg::ceil_sqrt(job.input.n()); }};
}

Int128 scaled_limit(const Job& job) {
  const Column& weights = job.input.graph->weights;
  const auto product = [](Int128 a, Int128 b) {
    return b != 0 && a > (unreachable - 1) / b ? unreachable - 1 : a * b;
  };
  return std::min(product(job.parameter("L"), power_of_ten(weights.scale())),
                  product(job.input.n(), weights.largest_magnitude()));
}

void require_zero_one_dag(const Input& input) {
  const InputGraph& graph = *input.graph;
  const auto refuse = [&](Index arc, const std::string& fault) {
    throw BadInput(fmt::format(
        "{}: the arc from {} to {} {}, but limited-dag-sssp takes only acyclic graphs of weights 0 "
        "and -1; goldberg takes any graph",
        input.origin, shown(graph.labels[graph.tails[arc]]), shown(graph.labels[graph.heads[arc]]),
        fault));
  };
  const int scale = graph.weights.scale();
  for (Index i = 0; i < graph.arc_count(); ++i) {
    const Int128 weight = graph.weights[i];
    if (weight != 0 && weight != -power_of_ten(scale)) {
      refuse(i, "weighs " + decimal_text(weight, scale));
    }
  }
  if (const ArcId arc = arc_on_a_cycle(graph); arc != no_arc) refuse(arc, "lies on a cycle");
}

void draw_limited(const Job& job, const Answer& answer, viz::GraphDrawing& drawing) {
  draw_distances(job, answer, drawing);
  for (viz::DrawnVertex& vertex : drawing.vertices) {
    if (vertex.mark == viz::Mark::absent) vertex.note = "not within L";
  }
}

}  // namespace pram::lab
