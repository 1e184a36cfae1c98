#include <cmath>

#include <pram/algorithms/replacement/replacement_paths.hpp>
#include <pram/lab/catalog/execute.hpp>
#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/topics/apsp/instances.hpp>
#include <pram/lab/topics/apsp/jobs.hpp>
#include <pram/lab/topics/replacement/jobs.hpp>
#include <pram/lab/topics/replacement/reference.hpp>
#include <pram/lab/topics/sssp/reference.hpp>
#include <pram/lab/topics/tradeoffs/sssp_choice.hpp>

namespace pram::lab {
namespace {

// The one positive weight of all arcs, or 0.
Int128 common_weight(const InputGraph& graph) {
  for (Index arc = 1; arc < graph.arc_count(); ++arc) {
    if (graph.weights[arc] != graph.weights[0]) return 0;
  }
  return graph.arc_count() == 0 ? 1 : graph.weights[0];
}

Int cheapest_form(const Job& job) {
  const InputGraph& graph = *job.input.graph;
  return static_cast<Int>(!graph.twins.empty()       ? ReplacementForm::undirected
                          : common_weight(graph) > 0 ? ReplacementForm::directed_unweighted
                                                     : ReplacementForm::directed_weighted);
}

ReplacementForm checked_form(const Job& job) {
  const InputGraph& graph = *job.input.graph;
  const auto form = static_cast<ReplacementForm>(job.parameter("form"));
  if (form == ReplacementForm::undirected && std::ssize(graph.twins) != graph.arc_count()) {
    throw BadInput("form=undirected needs an undirected graph; --undirected reads a file as one");
  }
  if (form == ReplacementForm::directed_unweighted && common_weight(graph) == 0) {
    throw BadInput(
        "form=directed-unweighted needs equal positive weights; --weight none reads a file without "
        "them");
  }
  if (form == ReplacementForm::undirected && job.choice("sssp") == "none") {
    throw BadInput("form=undirected needs a search; only the directed forms take sssp=none");
  }
  return form;
}

Execution run_replacement_paths(const Job& job, const Engine& engine) {
  const InputGraph& input = *job.input.graph;
  const Index n = input.vertex_count();
  const ReplacementForm form = checked_form(job);
  const Int128 unit = form == ReplacementForm::directed_unweighted ? common_weight(input) : 1;
  const int bits = form == ReplacementForm::directed_weighted
                       ? hub_bits(job, {.vertices = 3 * n, .stretch = n})
                       : weight_bits(job.input, 16);
  return execute_with_bits(bits, engine, [&]<Machine M, class Word>(M& m, Word) -> Answer {
    using W = Weight<M, Word>;
    const auto graph =
        load_graph<W>(m, input, [&](Int128 scaled) { return ToWeight<W>{}(scaled / unit); });
    ReplacementOptions<M, W> options{.form = form, .hubs = chosen_hubs(job)};
    if (job.choice("sssp") != "none") options.sssp = chosen_sssp<M, Word>(job);
    const auto result =
        m.run([&] { return replacement_paths(m, graph, job.source, *job.target, options); });
    const auto scaled = [&](const Distance<W>& distance) {
      return distance.finite() ? unit * distance.weight().word() : unreachable;
    };
    ReplacementPathsAnswer answer{.path = unload(result.path),
                                  .second_shortest = scaled(result.second_shortest)};
    for (Index i = 0; i < result.replacement.size(); ++i)
      answer.replacement.push_back(scaled(result.replacement[i]));
    return answer;
  });
}

// Form A adds two vertices for each arc of the path, and so can need nine times the pairs. Form B
// has rows for a few √n hubs and for √n steps.
double memory_of_replacement(const Job& job) {
  const InputGraph& graph = *job.input.graph;
  const ReplacementForm form = checked_form(job);
  const bool has_sssp = job.choice("sssp") != "none";
  auto vertices = static_cast<double>(graph.vertex_count());
  if (form != ReplacementForm::directed_weighted)
    return has_sssp ? 0 : 160 * std::pow(vertices, 1.5);
  const std::vector<ArcId> tree = reference_tree(graph, job.source);
  if (tree[*job.target] == no_arc) return has_sssp ? 0 : hub_memory(job, vertices);
  for (Vertex v = *job.target; v != job.source; v = graph.tails[tree[v]]) vertices += 2;
  return hub_memory(job, vertices);
}

// The form comes first, since the default of `sssp` depends on it.
std::vector<Parameter> replacement_parameters() {
  auto parameters = sssp_parameters("hopset-sssp", {hub_depth_parameter(), hub_choice_parameter()});
  for (Parameter& parameter : parameters) {
    if (parameter.name == "d" || parameter.name == "hubs")
      parameter.summary += "; directed-weighted only";
  }
  Parameter& sssp = parameters.front();
  sssp.choices.insert(sssp.choices.begin(), {"none"});
  sssp.summary = "none, the default of the directed forms; or " + sssp.summary;
  sssp.fallback = [](const Job& job) -> Int { return job.choice("form") == "undirected" ? 1 : 0; };
  parameters.insert(
      parameters.begin(),
      Parameter{
          .name = "form",
          .summary =
              "directed-weighted, directed-unweighted or undirected (the last that fits the input)",
          .fallback = cheapest_form,
          .choices = {{"directed-weighted"},
                      {"directed-unweighted", Model::crcw_combining},
                      {"undirected", Model::crcw_combining}}});
  return parameters;
}

const Registration replacement_paths_entry({
    .name = "replacement-paths",
    .summary = "the distance to the target without each arc of a shortest path, and the second "
               "shortest path",
    .source = oracles_paper + ", Theorem 8",
    .departures =
        "The path is found, not given. By default form B calls no SSSP: it searches √n levels from "
        "checked hubs, and is always right. Given an sssp it is the paper's, and right with high "
        "probability. That and form C have the work and depth "
        "of the chosen SSSP, of which none has the cited one's proof. Both forms collect their "
        "offers by combining writes.",
    .problem = replacement_paths_problem,
    .model = Model::crcw_common,
    .work = "Õ(m n); unweighted Õ(m √n); undirected 2 SSSPs",
    .depth = "Õ(n^(1/3)); unweighted Õ(√n); undirected 2 SSSPs",
    .weights = Weights::non_negative,
    .parameters = replacement_parameters(),
    .run = run_replacement_paths,
    .verify = verify_replacement_paths,
    .memory = memory_of_replacement,
    .draw = draw_replacement_paths,
});

}  // namespace
}  // namespace pram::lab
