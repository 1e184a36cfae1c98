#include <algorithm>

#include <pram/algorithms/flow/assignment.hpp>
#include <pram/lab/catalog/execute.hpp>
#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/topics/flow/answers.hpp>
#include <pram/lab/topics/flow/jobs.hpp>
#include <pram/lab/topics/flow/reference.hpp>
#include <pram/lab/topics/primitives/instances.hpp>
#include <pram/lab/topics/tradeoffs/jobs.hpp>
#include <pram/lab/topics/tradeoffs/sssp_choice.hpp>

namespace pram::lab {
namespace {

// The input with its left vertices numbered first, and the way back to the input's numbers.
class SidesApart {
 public:
  explicit SidesApart(const Input& input) : n_(input.n()), sides_(assignment_sides(input)) {
    const auto place = [](const std::vector<Vertex>& side, Vertex v) {
      return std::ranges::lower_bound(side, v) - side.begin();
    };
    graph_.labels = Labels::numbered(left() + std::ssize(sides_.right), 0);
    graph_.weights = Column::on_scale(input.graph->weights.scale());
    for (const ArcId arc : sides_.arcs) {
      graph_.weights.push_back(input.graph->weights[arc]);
      graph_.tails.push_back(static_cast<Vertex>(place(sides_.left, input.graph->tails[arc])));
      graph_.heads.push_back(
          static_cast<Vertex>(left() + place(sides_.right, input.graph->heads[arc])));
    }
  }

  const InputGraph& graph() const { return graph_; }
  Index left() const { return std::ssize(sides_.left); }

  void translate(const std::vector<Index>& positions, const std::vector<Int128>& prices,
                 const std::vector<Index>& cover, MatchingAnswer& answer) const {
    const RowOrder rows = row_order(graph_);
    for (const Index position : positions) answer.arcs.push_back(sides_.arcs[rows.ids[position]]);
    std::ranges::sort(answer.arcs);
    answer.left_prices = answer.right_prices = std::vector<Int128>(n_, unreachable);
    for (Index v = 0; v < std::ssize(prices); ++v) {
      (v < left() ? answer.left_prices : answer.right_prices)[original(v)] = prices[v];
    }
    for (const Index v : cover) {
      (v < left() ? answer.left_cover : answer.right_cover).push_back(original(v));
    }
  }

 private:
  Vertex original(Index v) const { return v < left() ? sides_.left[v] : sides_.right[v - left()]; }

  Index n_;
  AssignmentSides sides_;
  InputGraph graph_;
};

Execution run(const Job& job, const Engine& engine) {
  const SidesApart apart(job.input);
  const auto n = static_cast<long double>(apart.graph().vertex_count() + 1);
  const auto dearest = static_cast<long double>(apart.graph().weights.largest_magnitude());

  const auto program = [&]<Machine M, class Word>(M& m, Word) -> Answer {
    const auto graph = load_graph<Weight<M, Word>>(m, apart.graph());
    const auto sssp = chosen_sssp<M, Word>(job);
    const auto found = m.run([&] { return assignment(m, graph, apart.left(), sssp); });
    std::vector<Int128> prices;
    for (const auto price : unload(found.prices)) prices.push_back(price.word());
    MatchingAnswer answer{.feasible = found.feasible, .cost = found.cost.word()};
    apart.translate(unload(found.arcs), prices, unload(found.cover), answer);
    return answer;
  };
  return execute_with_bits(bits_for(job.input, 8 * n * n * dearest), engine, program);
}

std::string remark(const Job& job) {
  if (!assignment_sides(job.input).is_matrix) return "";
  return "the arcs do not all lead from one side to another, so the input is taken as a square "
         "matrix of costs, with each vertex as a row and as a column";
}

const Registration entry({
    .name = "assignment",
    .summary = "a cheapest matching of the smaller side by successive shortest paths, with prices",
    .source = "Edmonds and Karp, \"Theoretical Improvements in Algorithmic Efficiency for Network "
              "Flow Problems\", as applied in section 1.1.1 of " +
              tradeoffs_paper,
    .departures = "The reduced costs are written out for each call, and a path is found by "
                  "doubling. That is O(m + n log n) work a call, where the paper has O(n) beside "
                  "the SSSP.",
    .problem = flow_problem,
    .model = Model::crew,
    .work = "n calls of SSSP; Õ(m n + n^(14/5) t^(17/5)) with tradeoff-dense",
    .depth = "Õ(n²/t) with tradeoff-dense",
    .parameters = sssp_parameters("dijkstra", phase_parameters()),
    .family = "bipartite",
    .run = run,
    .verify = verify_assignment,
    .memory = residual_search_bytes,
    .remark = remark,
    .draw = draw_matching,
});

}  // namespace
}  // namespace pram::lab
