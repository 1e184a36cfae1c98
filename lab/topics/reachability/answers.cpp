#include <pram/lab/topics/reachability/answers.hpp>

#include <algorithm>

#include <fmt/core.h>

#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/viz/graph_drawing.hpp>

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

void DistancesAnswer::json(JsonWriter& out) const {
  out.by_label("distances", [&](Index v) { return out.weight(distances[v]); });
}

void DistancesAnswer::csv(CsvWriter& out) const {
  out.row({"vertex", "distance"});
  for (Index v = 0; v < std::ssize(distances); ++v) {
    out.row({out.label(v), out.weight(distances[v])});
  }
}

std::string DistancesAnswer::summary(const SummaryWriter& words) const {
  const Job& job = words.job();
  const bool limited = std::ranges::count(job.parameters, "L", &Setting::name) > 0;
  const bool may_be_beyond = limited && job.target && distances[*job.target] == unreachable;
  const Int128 least = std::ranges::min(distances);
  return "from " + words.label(job.source) + ": " + words.totals(distances, "vertices") +
         (least < 0 ? ", least distance " + words.weight(least) : "") +
         (job.target ? words.to_target(distances[*job.target]) : "") +
         (may_be_beyond ? " within L" : "");
}

void draw_reached(const Job& job, const Answer& answer, viz::GraphDrawing& drawing) {
  const std::vector<Vertex>& origins = answer.as<ReachedAnswer>().origins;
  const bool several = job.parameter("sources") > 1;
  for (Vertex v = 0; v < std::ssize(origins); ++v) {
    viz::DrawnVertex& vertex = drawing.vertices[v];
    const bool reached = origins[v] != no_vertex;
    vertex.mark = reached ? viz::Mark::answer : viz::Mark::absent;
    vertex.terminal = origins[v] == v;
    if (!reached) vertex.note = "unreached";
    if (reached && several) vertex.note = "from " + drawing.vertices[origins[v]].name;
  }
  drawing.legend = {several ? "Blue: what the sources reach." : "Blue: what the source reaches."};
}

void draw_components(const Job& /*job*/, const Answer& answer, viz::GraphDrawing& drawing) {
  const auto& found = answer.as<ComponentsAnswer>();
  for (int number = 0; const std::vector<Vertex>& members : found.components()) {
    ++number;
    for (const Vertex v : members) {
      drawing.vertices[v].note = fmt::format("#{}", number);
      if (members.size() > 1) drawing.vertices[v].mark = viz::Mark::answer;
    }
  }
  for (viz::DrawnArc& arc : drawing.arcs) {
    if (found.lowest[arc.tail] == found.lowest[arc.head]) arc.mark = viz::Mark::answer;
  }
  drawing.legend = {"Blue: the arcs inside strongly connected components."};
  if (drawing.has_labels()) drawing.legend[0] += " # is the component.";
}

void draw_distances(const Job& job, const Answer& answer, viz::GraphDrawing& drawing) {
  const std::vector<Int128>& distances = answer.as<DistancesAnswer>().distances;
  const int scale = job.input.graph->weights.scale();
  for (Vertex v = 0; v < std::ssize(distances); ++v) {
    const bool reached = distances[v] != unreachable;
    drawing.vertices[v].mark = reached ? viz::Mark::answer : viz::Mark::absent;
    drawing.vertices[v].note = reached ? "d = " + decimal_text(distances[v], scale) : "unreached";
  }
  drawing.vertices[job.source].terminal = true;
  drawing.legend = {"Blue: the vertices for which the answer has a distance."};
}

}  // namespace pram::lab
