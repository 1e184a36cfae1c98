// lex-bottleneck and binary-sssp differ only in a value, so they share their instances.
#include <pram/algorithms/exotic/exotic_weights.hpp>
#include <pram/algorithms/sssp/bellman_ford.hpp>
#include <pram/algorithms/sssp/dijkstra.hpp>
#include <pram/algorithms/sssp/parallel_dijkstra.hpp>
#include <pram/algorithms/tradeoffs/tradeoff_basic.hpp>
#include <pram/algorithms/tradeoffs/tradeoff_dense.hpp>
#include <pram/lab/catalog/execute.hpp>
#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/topics/exotic/answers.hpp>
#include <pram/lab/topics/exotic/reference.hpp>
#include <pram/lab/topics/primitives/instances.hpp>
#include <pram/lab/topics/tradeoffs/jobs.hpp>
#include <pram/lab/topics/tradeoffs/sssp_choice.hpp>

namespace pram::lab {
namespace {

template <Machine M>
Answer paths_by(M& m, const Job& job, PathRule rule) {
  const auto graph = load_graph<Int128>(m, *job.input.graph, [](Int128 weight) { return weight; });
  const std::string& sssp = job.choice("sssp");
  const Tradeoff sizes = tradeoff_of(job);
  const auto solve = [&](const auto& on_trees, const auto& domain) {
    if (sssp == "dijkstra") return dijkstra(m, on_trees, job.source, domain);
    if (sssp == "parallel-dijkstra") return parallel_dijkstra(m, on_trees, job.source, domain);
    if (sssp == "bellman-ford") return bellman_ford(m, on_trees, job.source, domain);
    if (sssp == "tradeoff-basic") return tradeoff_basic(m, on_trees, job.source, sizes.t, domain);
    return tradeoff_dense(m, on_trees, job.source, sizes, domain);
  };
  const ExoticPaths<M> found = m.run([&] { return exotic_sssp(m, graph, rule, solve); });
  ExoticPathsAnswer answer{.rule = rule,
                           .pairs = unload(found.pairs),
                           .weights = unload(found.legend.weights),
                           .leaves = unload(found.legend.leaves),
                           .height = found.legend.height};
  for (const TreeNode<TreeId>& node : unload(found.tree)) {
    answer.parents.push_back(node.reached() ? node.parent : no_vertex);
    answer.trees.push_back(node.reached() ? node.distance : ExoticPathsAnswer::no_tree);
  }
  return answer;
}

Execution run_by(const Job& job, const Engine& engine, PathRule rule) {
  return execute(engine, [&](auto& m) { return paths_by(m, job, rule); });
}

Execution run_lex_bottleneck(const Job& job, const Engine& engine) {
  return run_by(job, engine, PathRule::lex_bottleneck);
}

Execution run_binary_sssp(const Job& job, const Engine& engine) {
  if (job.input.graph->weights.scale() > 0) {
    throw BadInput(job.input.origin +
                   ": binary-sssp takes each weight as an exponent, which must be a whole number; "
                   "--round 0 rounds them");
  }
  return run_by(job, engine, PathRule::powers_of_two);
}

Int default_l(const Job& job) {
  const Int t = job.parameter("t");
  return greater(t, RootOf{.x = job.input.n(), .y = t, .y_exponent = 16, .root = 5}.value());
}

Int default_p(const Job& job) {
  return dense_heaviness(job.input.n(), job.parameter("l"));
}

std::string remark(const Job& job) {
  const Int largest_t = RootOf{.x = job.input.n(), .root = 21}.value();
  if (job.choice("sssp") != "tradeoff-dense" || job.parameter("t") <= largest_t) return "";
  return "t is outside the theorem's range, t ≤ n^(1/21), which here ends at " +
         std::to_string(largest_t) + "; the bounds in t, l and p of Lemma 6.3 still apply";
}

// A sum leaves about a root-to-leaf path of new nodes, and a tradeoff's step makes (t + 1)² a
// vertex.
double memory(const Job& job) {
  const bool has_lists = job.choice("sssp").starts_with("tradeoff");
  const auto width =
      static_cast<double>(has_lists ? lesser(job.parameter("t"), job.input.n()) + 1 : 0);
  const double sums =
      static_cast<double>(job.input.m()) + static_cast<double>(job.input.n()) * width * width;
  return 64 * sums * static_cast<double>(ceil_log2(job.input.m() + 2));
}

// Hopsets scale the weights' words, which trees do not have.
Parameter without_hopsets(Parameter sssp) {
  std::erase_if(sssp.choices, [](const Choice& choice) { return choice.name == "hopset-sssp"; });
  sssp.summary =
      "one of dijkstra, parallel-dijkstra, bellman-ford, tradeoff-basic, tradeoff-dense (the "
      "first)";
  return sssp;
}

// What the two have in common.
Algorithm on_shared_trees(Algorithm entry, const std::string& theorem) {
  entry.source = tradeoffs_paper + ", Theorem " + theorem;
  entry.departures =
      "The theorem's algorithm is sssp=tradeoff-dense, with that entry's departures. "
      "A dictionary keeps each sum for later use. " +
      entry.departures;
  entry.problem = exotic_weights_problem;
  entry.work = "Õ(m + n^(9/5) t^(21/5)) with tradeoff-dense";
  entry.depth = "Õ(n/t) with tradeoff-dense";
  entry.parameters = sssp_parameters(
      "dijkstra", {{.name = "l",
                    .summary = "steps per phase of tradeoff-dense (n^(1/5)/t^(16/5), at least t)",
                    .fallback = default_l},
                   {.name = "p",
                    .summary = "what makes a vertex heavy in tradeoff-dense ((n/l)^(1/4))",
                    .least = 2,
                    .fallback = default_p}});
  entry.parameters.front() = without_hopsets(entry.parameters.front());
  entry.memory = memory;
  entry.remark = remark;
  entry.draw = draw_exotic_paths;
  return entry;
}

const Registration lex_entry(on_shared_trees(
    {.name = "lex-bottleneck",
     .summary =
         "paths with the lightest heaviest arc, then the lightest second heaviest, and so on",
     .departures = "Weights may be any decimals, since only their order matters.",
     .run = run_lex_bottleneck,
     .verify = verify_lex_bottleneck},
    "6.1"));

const Registration binary_entry(on_shared_trees(
    {.name = "binary-sssp",
     .summary = "shortest paths where the weight w means 2^w",
     .departures = "Gaps between exponents are narrowed to about log n, not m. Carries are found "
                   "again at each level of a sum, for a factor of the trees' height.",
     .run = run_binary_sssp,
     .verify = verify_binary_sssp},
    "6.2"));

}  // namespace
}  // namespace pram::lab
