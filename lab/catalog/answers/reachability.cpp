#include <pram/lab/catalog/answers/reachability.hpp>

#include <algorithm>

#include <fmt/core.h>

#include <pram/lab/catalog/answer_writers.hpp>

namespace pram::lab {

std::vector<Vertex> ReachedAnswer::reached() const {
  std::vector<Vertex> vertices;
  for (Vertex v = 0; v < std::ssize(origins); ++v) {
    if (origins[v] != no_vertex) vertices.push_back(v);
  }
  return vertices;
}

void ReachedAnswer::json(JsonWriter& out) const {
  out.field("reached", out.labels(reached()));
  out.by_label("origins", [&](Index v) { return out.label(origins[v]); });
}

void ReachedAnswer::csv(CsvWriter& out) const {
  out.row({"vertex", "origin"});
  for (Index v = 0; v < std::ssize(origins); ++v) out.row({out.label(v), out.label(origins[v])});
}

std::string ReachedAnswer::summary(const SummaryWriter& words) const {
  const Job& job = words.job();
  Index sources = 0;
  for (Vertex v = 0; v < std::ssize(origins); ++v) sources += origins[v] == v ? 1 : 0;
  std::string text = fmt::format("from {}{}: reached {} of {} vertices", words.label(job.source),
                                 sources > 1 ? fmt::format(" and {} more", sources - 1) : "",
                                 reached().size(), origins.size());
  if (!job.target) return text;
  const Vertex origin = origins[*job.target];
  return text + summary_break + words.label(*job.target) +
         (origin == no_vertex ? " is not reached" : " is reached from " + words.label(origin));
}

std::vector<std::vector<Vertex>> ComponentsAnswer::components() const {
  std::vector<std::vector<Vertex>> members(lowest.size());
  for (Vertex v = 0; v < std::ssize(lowest); ++v) members[lowest[v]].push_back(v);
  std::erase_if(members, [](const std::vector<Vertex>& some) { return some.empty(); });
  return members;
}

void ComponentsAnswer::json(JsonWriter& out) const {
  const auto all = components();
  out.list("components", std::ssize(all), [&](Index i) { return out.labels(all[i]); });
}

void ComponentsAnswer::csv(CsvWriter& out) const {
  out.row({"vertex", "component"});
  for (Index v = 0; v < std::ssize(lowest); ++v) out.row({out.label(v), out.label(lowest[v])});
}

std::string ComponentsAnswer::summary(const SummaryWriter& words) const {
  const auto all = components();
  std::size_t largest = 0;
  for (const std::vector<Vertex>& members : all) largest = std::max(largest, members.size());
  std::string text =
      fmt::format("{} strongly connected component{}; the largest has {} of {} vertices",
                  all.size(), all.size() == 1 ? "" : "s", largest, lowest.size());
  const auto& target = words.job().target;
  if (!target) return text;
  return fmt::format("{}{}the component of {} has {}", text, summary_break, words.label(*target),
                     std::ranges::count(lowest, lowest[*target]));
}

}  // namespace pram::lab
