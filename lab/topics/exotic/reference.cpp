#include <pram/lab/topics/exotic/reference.hpp>

#include <algorithm>
#include <functional>

#include <pram/lab/catalog/load_graph.hpp>
#include <pram/lab/topics/exotic/answers.hpp>

namespace pram::lab {
namespace {

using TermList = std::vector<ExoticPathsAnswer::Term>;

TermList with_one_more_arc(TermList terms, Int128 weight, PathRule rule) {
  for (;; ++weight) {
    const auto at =
        std::ranges::lower_bound(terms, weight, std::greater{}, &ExoticPathsAnswer::Term::weight);
    if (at == terms.end() || at->weight != weight) {
      terms.insert(at, {weight, 1});
      return terms;
    }
    if (rule == PathRule::lex_bottleneck) {
      ++at->count;
      return terms;
    }
    terms.erase(at);  // 2^w + 2^w = 2^(w + 1)
  }
}

void verify_exotic_paths(const Job& job, const ExoticPathsAnswer& found, PathRule rule) {
  const InputGraph& graph = *job.input.graph;
  const auto require = [&](bool holds, Vertex v, const char* fault) {
    if (!holds) throw CheckFailed("vertex " + graph.labels[v] + fault);
  };
  require(found.trees[job.source] == 0 && found.parents[job.source] == no_vertex, job.source,
          " is the source, but has a distance or a parent");
  std::vector<bool> explained(graph.vertex_count());
  explained[job.source] = true;
  const RowOrder rows = row_order(graph);
  for (Vertex tail = 0; tail < graph.vertex_count(); ++tail) {
    if (!found.reached(tail)) continue;
    const TermList own = found.distance(tail);
    for (ArcId i = rows.offsets[tail]; i < rows.offsets[tail + 1]; ++i) {
      const Vertex head = graph.heads[rows.ids[i]];
      require(found.reached(head), head, " can be reached");
      const auto order =
          with_one_more_arc(own, graph.weights[rows.ids[i]], rule) <=> found.distance(head);
      require(std::is_gteq(order), head, " has a shorter path");
      if (std::is_eq(order) && found.parents[head] == tail) explained[head] = true;
    }
  }
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    require(found.reached(v) ? explained[v] : found.parents[v] == no_vertex, v,
            " does not have its distance from its parent");
  }
}

}  // namespace

void verify_lex_bottleneck(const Job& job, const Answer& answer) {
  verify_exotic_paths(job, answer.as<ExoticPathsAnswer>(), PathRule::lex_bottleneck);
}

void verify_binary_sssp(const Job& job, const Answer& answer) {
  verify_exotic_paths(job, answer.as<ExoticPathsAnswer>(), PathRule::powers_of_two);
}

}  // namespace pram::lab
