#include <pram/lab/topics/reachability/jobs.hpp>

#include <cmath>

#include <fmt/core.h>

namespace pram::lab {

Parameter sources_parameter() {
  return {.name = "sources",
          .summary = "how many vertices start: the source and those after it in the input (1)",
          .fallback = [](const Job&) -> Int { return 1; }};
}

std::vector<Vertex> sources_of(const Job& job) {
  const Index n = job.input.n();
  const Int count = job.parameter("sources");
  if (count > n) {
    throw BadInput(fmt::format("sources={} is more than the number of vertices, {}", count, n));
  }
  std::vector<Vertex> sources(count);
  for (Index i = 0; i < count; ++i) sources[i] = static_cast<Vertex>((job.source + i) % n);
  return sources;
}

double likely_shortcuts(const InputGraph& graph, std::vector<Vertex> sources) {
  const RowOrder rows = row_order(graph);
  const auto n = static_cast<double>(graph.vertex_count());
  std::vector<Vertex> level = std::move(sources);
  std::vector<bool> seen(graph.vertex_count());
  for (const Vertex v : level) seen[v] = true;
  for (int depth = 0; !level.empty(); ++depth) {
    if (depth > 3 * std::sqrt(n)) return 1.5 * n * std::log2(n);
    for (const Vertex u : std::exchange(level, {})) {
      for (ArcId i = rows.offsets[u]; i < rows.offsets[u + 1]; ++i) {
        const Vertex v = graph.heads[rows.ids[i]];
        if (!seen[v]) level.push_back(v);
        seen[v] = true;
      }
    }
  }
  return 0;
}

}  // namespace pram::lab
