#include <pram/lab/topics/sssp/answers.hpp>

#include <algorithm>

#include <pram/lab/catalog/answer_writers.hpp>

namespace pram::lab {

constinit const Problem Problem::single_source{.name = "single source",
                                               .place = 20,
                                               .ends = Problem::Ends::source,
                                               .offered_for_negative_weights = true,
                                               .draw = draw_shortest_paths};

std::string way_to_target(const SummaryWriter& words, std::span<const Vertex> parents) {
  std::vector<Vertex> path{*words.job().target};
  while (parents[path.back()] != no_vertex && std::ssize(path) <= words.job().input.n()) {
    path.push_back(parents[path.back()]);
  }
  std::ranges::reverse(path);
  return path.size() > 1 ? " along " + words.walk(path) : "";
}

std::vector<ArcId> lightest_arcs_into(const InputGraph& graph, const std::vector<Vertex>& before) {
  std::vector<ArcId> lightest(before.size(), no_arc);
  for (ArcId arc = 0; arc < graph.arc_count(); ++arc) {
    if (before[graph.heads[arc]] != graph.tails[arc]) continue;
    ArcId& best = lightest[graph.heads[arc]];
    if (best == no_arc || graph.weights[arc] < graph.weights[best]) best = arc;
  }
  return lightest;
}

void SingleSourceAnswer::json(JsonWriter& out) const {
  out.by_label("distances", [&](Index v) { return out.weight(distances[v]); });
  out.by_label("parents", [&](Index v) { return out.label(parents[v]); });
}

void SingleSourceAnswer::csv(CsvWriter& out) const {
  out.row({"vertex", "distance", "parent"});
  for (Index v = 0; v < std::ssize(distances); ++v) {
    out.row({out.label(v), out.weight(distances[v]), out.label(parents[v])});
  }
}

std::string SingleSourceAnswer::summary(const SummaryWriter& words) const {
  const Job& job = words.job();
  std::string text = "from " + words.label(job.source) + ": " + words.totals(distances, "vertices");
  if (!job.target) return text;
  return text + words.to_target(distances[*job.target]) + way_to_target(words, parents);
}

void NegativeCycleAnswer::json(JsonWriter& out) const {
  out.field("negative_cycle", out.labels(cycle));
}

void NegativeCycleAnswer::csv(CsvWriter& out) const {
  out.row({"negative_cycle"});
  for (const Vertex v : cycle) out.row({out.label(v)});
}

std::string NegativeCycleAnswer::summary(const SummaryWriter& words) const {
  return "negative cycle " + words.round_trip(cycle);
}

}  // namespace pram::lab
