#include <pram/lab/topics/exotic/answers.hpp>

#include <algorithm>

#include <fmt/core.h>

#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/viz/graph_drawing.hpp>

namespace pram::lab {
namespace {

void collect_terms(const ExoticPathsAnswer& answer, TreeId tree, Index height, Index first_leaf,
                   std::vector<ExoticPathsAnswer::Term>& terms) {
  if (tree == 0) return;
  if (height == 0) {
    const Index i = std::ranges::upper_bound(answer.leaves, first_leaf) - answer.leaves.begin() - 1;
    terms.push_back({answer.weights[i] + (first_leaf - answer.leaves[i]), tree});
    return;
  }
  const Subtrees below = tree < first_pair ? Subtrees{tree, tree} : answer.pairs[tree - first_pair];
  collect_terms(answer, below.high, height - 1, first_leaf + (Index{1} << (height - 1)), terms);
  collect_terms(answer, below.low, height - 1, first_leaf, terms);
}

std::vector<Int128> list_with_repeats(const ExoticPathsAnswer& answer, Index v) {
  std::vector<Int128> list;
  for (const auto& [weight, count] : answer.distance(v)) list.insert(list.end(), count, weight);
  return list;
}

std::string exotic_length_in_words(const ExoticPathsAnswer& answer, const SummaryWriter& words,
                                   Index v) {
  if (!answer.reached(v)) return "unreachable";
  const std::vector<Int128> list = list_with_repeats(answer, v);
  if (answer.rule == PathRule::lex_bottleneck) {
    return '(' + abridged(std::ssize(list), ", ", [&](Index i) { return words.weight(list[i]); }) +
           ')';
  }
  if (list.empty()) return "0";
  return abridged(std::ssize(list), " + ", [&](Index i) { return "2^" + words.weight(list[i]); });
}

}  // namespace

std::vector<ExoticPathsAnswer::Term> ExoticPathsAnswer::distance(Index v) const {
  std::vector<Term> terms;
  collect_terms(*this, trees[v], height, 0, terms);
  return terms;
}

void ExoticPathsAnswer::json(JsonWriter& out) const {
  out.by_label("distances", [&](Index v) -> std::string {
    if (!reached(v)) return "null";
    const std::vector<Int128> list = list_with_repeats(*this, v);
    return json_list(std::ssize(list), [&](Index i) { return out.weight(list[i]); });
  });
  out.by_label("parents", [&](Index v) { return out.label(parents[v]); });
}

void ExoticPathsAnswer::csv(CsvWriter& out) const {
  out.row({"vertex", "distance", "parent"});
  for (Index v = 0; v < std::ssize(trees); ++v) {
    std::string cell;
    if (reached(v)) {
      for (const Int128 weight : list_with_repeats(*this, v)) {
        cell.append(cell.empty() ? "" : " ").append(out.weight(weight));
      }
    }
    out.row({out.label(v), reached(v) ? '[' + cell + ']' : "", out.label(parents[v])});
  }
}

std::string ExoticPathsAnswer::summary(const SummaryWriter& words) const {
  const Job& job = words.job();
  Index farthest = job.source;
  std::vector<Term> longest;
  for (Index v = 0; v < std::ssize(trees); ++v) {
    if (!reached(v)) continue;
    std::vector<Term> own = distance(v);
    if (own <= longest) continue;
    longest = std::move(own);
    farthest = v;
  }
  std::string text =
      fmt::format("from {}: reached {} of {} vertices, largest distance {}",
                  words.label(job.source), std::ssize(trees) - std::ranges::count(trees, no_tree),
                  trees.size(), exotic_length_in_words(*this, words, farthest));
  if (!job.target) return text;
  text += fmt::format("{}{} to {}: {}", summary_break, words.label(job.source),
                      words.label(*job.target), exotic_length_in_words(*this, words, *job.target));
  std::vector<Vertex> path;
  for (Vertex v = *job.target; v != no_vertex; v = parents[v]) path.push_back(v);
  std::ranges::reverse(path);
  return path.size() > 1 ? text + " along " + words.walk(path) : text;
}

void draw_exotic_paths(const Job& job, const Answer& answer, viz::GraphDrawing& drawing) {
  const auto& found = answer.as<ExoticPathsAnswer>();
  const InputGraph& graph = *job.input.graph;
  std::vector<ArcId> into(graph.vertex_count(), no_arc);
  for (ArcId arc = 0; arc < graph.arc_count(); ++arc) {
    if (found.parents[graph.heads[arc]] != graph.tails[arc]) continue;
    ArcId& lightest = into[graph.heads[arc]];
    if (lightest == no_arc || graph.weights[arc] < graph.weights[lightest]) lightest = arc;
  }
  const auto mark = [&](Vertex v, viz::Mark how) {
    drawing.vertices[v].mark = how;
    if (into[v] != no_arc) drawing.arcs[into[v]].mark = how;
  };
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    mark(v, found.reached(v) ? viz::Mark::answer : viz::Mark::absent);
    if (drawing.has_labels()) {
      drawing.vertices[v].note = exotic_length_in_words(found, SummaryWriter(job), v);
    }
  }
  drawing.vertices[job.source].terminal = true;
  drawing.legend = {"Blue: the tree of shortest paths."};
  if (!job.target || !found.reached(*job.target)) return;
  drawing.vertices[*job.target].terminal = true;
  for (Vertex v = *job.target; v != no_vertex; v = found.parents[v]) mark(v, viz::Mark::highlight);
  drawing.legend.emplace_back("Orange and heavy: the path to the target.");
}

}  // namespace pram::lab
