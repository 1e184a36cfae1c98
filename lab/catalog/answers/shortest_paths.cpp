#include <pram/lab/catalog/answers/shortest_paths.hpp>

#include <algorithm>

#include <pram/lab/catalog/answer_writers.hpp>

namespace pram::lab {
namespace {

// " along a -> b -> c", for the job's target in a tree of n parents.
std::string way_to_target(const SummaryWriter& words, const Vertex* parents) {
  std::vector<Vertex> path{*words.job().target};
  while (parents[path.back()] != no_vertex && std::ssize(path) <= words.job().input.n()) {
    path.push_back(parents[path.back()]);
  }
  std::ranges::reverse(path);
  return path.size() > 1 ? " along " + words.walk(path) : "";
}

}  // namespace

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
  return text + words.to_target(distances[*job.target]) + way_to_target(words, parents.data());
}

void AllPairsAnswer::json(JsonWriter& out) const {
  const Index n = out.job().input.n();
  out.list("vertices", n, [&](Index v) { return out.label(v); });
  out.list("matrix", n, [&](Index u) {
    return json_list(n, [&](Index v) { return out.weight(matrix[u * n + v]); });
  });
  if (parents.empty()) return;
  out.list("parents", n, [&](Index u) {
    return json_list(n, [&](Index v) { return out.label(parents[u * n + v]); });
  });
}

void AllPairsAnswer::csv(CsvWriter& out) const {
  const Index n = out.job().input.n();
  std::vector<std::string> labels(n);
  for (Index v = 0; v < n; ++v) labels[v] = out.label(v);
  parents.empty() ? out.row({"from", "to", "distance"})
                  : out.row({"from", "to", "distance", "parent"});
  for (Index i = 0; i < n * n; ++i) {
    const std::string distance = out.weight(matrix[i]);
    parents.empty() ? out.row({labels[i / n], labels[i % n], distance})
                    : out.row({labels[i / n], labels[i % n], distance, out.label(parents[i])});
  }
}

std::string AllPairsAnswer::summary(const SummaryWriter& words) const {
  const Job& job = words.job();
  std::string text = words.totals(matrix, "pairs");
  if (!job.target) return text;
  const Index row = job.source * job.input.n();
  return text + words.to_target(matrix[row + *job.target]) +
         (parents.empty() ? "" : way_to_target(words, &parents[row]));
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
