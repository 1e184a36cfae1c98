#include <pram/lab/topics/planar/jobs.hpp>

namespace pram::lab {
namespace {

// This only chooses the default. A run checks the order for itself, and pays for that.
bool supplies_embedding(const Input& input) {
  Simulator m;
  const auto arcs = load(m, "listed arcs", listed_arcs(input));
  return m.run([&] { return check_arc_order(m, input.n(), arcs).missing_faces; }) == 0;
}

}  // namespace

Parameter step_parameter() {
  return {.name = "step",
          .summary = "the Bellman-Ford step on dense distance graphs; by default monge",
          .choices = {{"monge"}, {"plain"}}};
}

DenseStepKind chosen_step(const Job& job) {
  return job.choice("step") == "plain" ? DenseStepKind::plain : DenseStepKind::monge;
}

std::vector<Parameter> merge_parameters() {
  return {
      step_parameter(),
      {.name = "d",
       .summary = "hops of the top hub set in a merge of b vertices; by default 0, for b^(1/3)",
       .least = 0,
       .fallback = [](const Job&) -> Int { return MergeOptions{}.d; }},
      {.name = "small",
       .summary = "merges of at most so many vertices use Floyd-Warshall; by default 16",
       .least = 0,
       .fallback = [](const Job&) -> Int { return MergeOptions{}.small; }},
      {.name = "hubs",
       .summary =
           "deterministic (the default); or checked, which is random, always right and shallower",
       .choices = {{"deterministic"}, {"checked"}}}};
}

MergeOptions chosen_merge(const Job& job) {
  return {.step = chosen_step(job),
          .d = job.parameter("d"),
          .small = job.parameter("small"),
          .hubs = job.choice("hubs") == "checked" ? HubChoice::checked : HubChoice::deterministic};
}

CutMethod chosen_cuts(const Job& job) {
  return job.choice("cuts") == "searched" ? CutMethod::searched : CutMethod::clustered;
}

Algorithm on_planar_graphs(Algorithm entry) {
  entry.model = Model::crcw_combining;
  if (entry.parameters.empty()) entry.parameters = merge_parameters();
  entry.parameters.push_back(
      {.name = "cuts",
       .summary =
           "how large pieces are cut: by clusters of faces (the default), or by a deep search",
       .choices = {{"clustered"}, {"searched"}}});
  entry.parameters.push_back(
      {.name = "embedding",
       .summary = "supplied by the order of the arcs, or computed by Boost.Graph and not counted; "
                  "by default supplied if that order is an embedding",
       .fallback = [](const Job& job) -> Int { return supplies_embedding(job.input) ? 0 : 1; },
       .choices = {{"supplied"}, {"computed"}}});
  entry.uncounted = {
      "embedding=computed: the planar embedding by Boost.Graph, with the edges that connect its "
      "components"};
  return entry;
}

}  // namespace pram::lab
