#include <algorithm>

#include <pram/algorithms/sssp/parallel_dijkstra.hpp>
#include <pram/algorithms/tradeoffs/tradeoff_basic.hpp>
#include <pram/lab/topics/reachability/instances.hpp>
#include <pram/lab/topics/sssp/instances.hpp>
#include <pram/lab/topics/tradeoffs/instances.hpp>
#include <pram/lab/topics/tradeoffs/jobs.hpp>
#include <pram/lab/topics/tradeoffs/sssp_choice.hpp>

namespace pram::lab {

std::vector<Parameter> sssp_parameters(const std::string& usual, std::vector<Parameter> others) {
  std::vector<Choice> choices{
      {"dijkstra", Model::erew},       {"parallel-dijkstra", Model::crew},
      {"bellman-ford", Model::crew},   {"hopset-sssp", Model::crcw_combining},
      {"tradeoff-basic", Model::crew}, {"tradeoff-dense", Model::crcw_combining}};
  const auto first = std::ranges::find(choices, usual, &Choice::name);
  std::rotate(choices.begin(), first, first + 1);
  std::string names;
  for (const Choice& choice : choices) names += (names.empty() ? "" : ", ") + choice.name;
  others.insert(
      others.begin(),
      {{.name = "sssp", .summary = "one of " + names + " (the first)", .choices = choices},
       {.name = "t",
        .summary = "vertices found per step, if sssp is a tradeoff (4)",
        .fallback = [](const Job&) -> Int { return 4; }}});
  return others;
}

std::vector<Parameter> phase_parameters(std::vector<Parameter> others) {
  others.insert(
      others.begin(),
      {{.name = "l",
        .summary = "steps per phase of tradeoff-dense (n^(1/5)/t^(12/5), at least t)",
        .fallback = [](const Job& job) { return dense_steps(job.input.n(), job.parameter("t")); }},
       {.name = "p",
        .summary = "what makes a vertex heavy in tradeoff-dense ((n/l)^(1/4))",
        .least = 2,
        .fallback = [](const Job& job) {
          return dense_heaviness(job.input.n(), job.parameter("l"));
        }}});
  return others;
}

template <Machine M, class Word>
SsspRoutine<M, Weight<M, Word>> chosen_sssp(const Job& job) {
  using G = const Graph<M, Weight<M, Word>>&;
  const std::string& name = job.choice("sssp");
  const Index most = job.parameter("t");
  if (name == "dijkstra")
    return {[](M& m, G graph, Vertex s, Index) { return dijkstra(m, graph, s); }};
  if (name == "parallel-dijkstra") {
    return {[](M& m, G graph, Vertex s, Index) { return parallel_dijkstra(m, graph, s); }};
  }
  if (name == "bellman-ford") {
    return {[](M& m, G graph, Vertex s, Index) { return bellman_ford(m, graph, s); }};
  }
  if (name == "hopset-sssp") {
    return {[](M& m, G graph, Vertex s, Index) { return hopset_sssp(m, graph, s); }};
  }
  if (name == "tradeoff-basic") {
    return {[](M& m, G graph, Vertex s, Index t) { return tradeoff_basic(m, graph, s, t); }, most};
  }
  if (std::ranges::count(job.parameters, "l", &Setting::name) > 0) {
    return {.t = most,
            .solve_in_phases =
                [](M& m, G graph, Vertex s, Index t, Index l, Index p) {
                  return tradeoff_dense(m, graph, s, {t, l, p});
                },
            .l = job.parameter("l"),
            .p = job.parameter("p")};
  }
  return {[](M& m, G graph, Vertex s, Index t) {
            const Int l = dense_steps(graph.vertex_count(), t);
            return tradeoff_dense(m, graph, s, {t, l, dense_heaviness(graph.vertex_count(), l)});
          },
          most};
}

#undef PRAM_SHARED
#define PRAM_SHARED
PRAM_SHARE(FUNCTION, chosen_sssp, WORD);

}  // namespace pram::lab
