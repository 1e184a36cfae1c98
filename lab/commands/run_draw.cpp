#include <pram/lab/commands/run_draw.hpp>

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include <pram/lab/catalog/answers/shortest_paths.hpp>
#include <pram/lab/commands/run_trace.hpp>
#include <pram/lab/support/atomic_file.hpp>
#include <pram/viz/graph_drawing.hpp>
#include <pram/viz/graphviz.hpp>
#include <pram/viz/wording.hpp>

namespace pram::lab {
namespace {

using viz::Mark;

// Marks each kind of answer on a drawing whose vertices and arcs are numbered as the input's.
class Marker {
 public:
  explicit Marker(const RunResult& result)
      : graph_(*result.job.input.graph), source_(result.job.source), target_(result.job.target) {
    drawing_.title = title_of(result);
    for (Vertex v = 0; v < graph_.vertex_count(); ++v)
      drawing_.vertices.push_back({graph_.labels[v]});
    for (ArcId arc = 0; arc < graph_.arc_count(); ++arc) {
      drawing_.arcs.push_back({graph_.tails[arc], graph_.heads[arc], weight(graph_.weights[arc])});
    }
  }

  viz::GraphDrawing operator()(const SingleSourceAnswer& answer) {
    return tree(answer.distances, answer.parents);
  }

  // The source's row, with a tree of the arcs that its distances make tight.
  viz::GraphDrawing operator()(const AllPairsAnswer& answer) {
    const Index n = graph_.vertex_count();
    const auto row = answer.matrix.begin() + source_ * n;
    std::vector<Vertex> parents(n, no_vertex);
    for (bool grew = true; std::exchange(grew, false);) {
      for (ArcId arc = 0; arc < graph_.arc_count(); ++arc) {
        const Vertex tail = graph_.tails[arc];
        const Vertex head = graph_.heads[arc];
        if ((tail == source_ || parents[tail] != no_vertex) && head != source_ &&
            parents[head] == no_vertex && row[tail] + graph_.weights[arc] == row[head]) {
          parents[head] = tail;
          grew = true;
        }
      }
    }
    return tree({row, row + n}, parents);
  }

  viz::GraphDrawing operator()(const NegativeCycleAnswer& answer) {
    std::vector<Vertex> before(graph_.vertex_count(), no_vertex);
    for (Vertex last = answer.cycle.back(); const Vertex v : answer.cycle)
      before[v] = std::exchange(last, v);
    const std::vector<ArcId> arcs = lightest_arcs(before);
    Int128 total = 0;
    for (int place = 0; const Vertex v : answer.cycle) {
      drawing_.vertices[v].mark = drawing_.arcs[arcs[v]].mark = Mark::highlight;
      drawing_.vertices[v].note = fmt::format("#{}", ++place);
      total += graph_.weights[arcs[v]];
    }
    drawing_.legend = {fmt::format("Orange and heavy: a negative cycle of {}, of weight {}.",
                                   viz::counted(std::ssize(answer.cycle), "arc"), weight(total))};
    return finished(answer.cycle);
  }

  viz::GraphDrawing marked_by(const RunResult& result) {
    result.algorithm.draw(result.job, result.answer(), drawing_);
    std::vector<Vertex> marked;
    for (Vertex v = 0; v < std::ssize(drawing_.vertices); ++v) {
      const viz::DrawnVertex& vertex = drawing_.vertices[v];
      if (vertex.terminal || vertex.mark >= Mark::answer) marked.push_back(v);
    }
    return finished(marked);
  }

 private:
  std::string weight(Int128 scaled) const { return decimal_text(scaled, graph_.weights.scale()); }
  std::string name(Vertex v) const { return viz::shortened(graph_.labels[v], 20); }

  // For each vertex, the lightest arc into it from before[vertex].
  std::vector<ArcId> lightest_arcs(const std::vector<Vertex>& before) const {
    std::vector<ArcId> lightest(before.size(), no_arc);
    for (ArcId arc = 0; arc < graph_.arc_count(); ++arc) {
      ArcId& best = lightest[graph_.heads[arc]];
      if (before[graph_.heads[arc]] != graph_.tails[arc]) continue;
      if (best == no_arc || graph_.weights[arc] < graph_.weights[best]) best = arc;
    }
    return lightest;
  }

  // By distance, and parents before their children at the same distance.
  std::vector<Vertex> nearest_first(const std::vector<Int128>& distances,
                                    const std::vector<Vertex>& parents) const {
    std::vector<std::vector<Vertex>> children(parents.size());
    for (Vertex v = 0; v < std::ssize(parents); ++v) {
      if (parents[v] != no_vertex) children[parents[v]].push_back(v);
    }
    std::vector<Vertex> order{source_};
    for (std::size_t i = 0; i < order.size(); ++i) {
      const std::vector<Vertex>& next = children[order[i]];
      order.insert(order.end(), next.begin(), next.end());
    }
    std::ranges::stable_sort(order, {}, [&](Vertex v) { return distances[v]; });
    return order;
  }

  viz::GraphDrawing tree(const std::vector<Int128>& distances, const std::vector<Vertex>& parents) {
    const std::vector<ArcId> arcs = lightest_arcs(parents);
    std::vector<Vertex> order = nearest_first(distances, parents);
    for (viz::DrawnVertex& vertex : drawing_.vertices)
      vertex = {vertex.name, "unreached", Mark::absent};
    const auto shaded = static_cast<double>(std::min(order.size(), viz::most_drawn_vertices));
    for (int place = 0; const Vertex v : order) {
      drawing_.vertices[v].mark = Mark::answer;
      drawing_.vertices[v].note = fmt::format("#{} · d = {}", ++place, weight(distances[v]));
      if (arcs[v] == no_arc) continue;
      drawing_.arcs[arcs[v]].mark = Mark::answer;
      drawing_.arcs[arcs[v]].progress = std::min(place / shaded, 1.);
    }
    drawing_.vertices[source_].terminal = true;
    drawing_.legend = {fmt::format("Blue: the tree of shortest paths from {}.", name(source_))};
    if (target_) {
      const std::vector<Vertex> path = mark_path(distances[*target_], parents, arcs);
      order.insert(order.begin(), path.rbegin(), path.rend());
      order.insert(order.begin(), {source_, *target_});
    }
    viz::GraphDrawing drawing = finished(order);
    drawing.legend[0] +=
        drawing.has_labels() ? " # is the order by distance d." : " Nearer is darker.";
    return drawing;
  }

  std::vector<Vertex> mark_path(Int128 distance, const std::vector<Vertex>& parents,
                                const std::vector<ArcId>& arcs) {
    std::vector<Vertex> path;
    drawing_.vertices[*target_].terminal = true;
    if (distance == unreachable) {
      drawing_.legend.push_back(fmt::format("There is no path to {}.", name(*target_)));
      return path;
    }
    for (Vertex v = *target_; v != no_vertex; v = parents[v]) {
      path.push_back(v);
      drawing_.vertices[v].mark = Mark::highlight;
      if (arcs[v] != no_arc) drawing_.arcs[arcs[v]].mark = Mark::highlight;
    }
    drawing_.legend.push_back(fmt::format("Orange and heavy: the path to {}, of length {}.",
                                          name(*target_), weight(distance)));
    return path;
  }

  // An undirected edge is drawn once, or as the arcs that the answer uses.
  void merge_twins() {
    if (graph_.twins.size() != drawing_.arcs.size()) return;
    std::vector<viz::DrawnArc> kept;
    for (ArcId arc = 0; arc < graph_.arc_count(); ++arc) {
      viz::DrawnArc own = drawing_.arcs[arc];
      const ArcId twin = graph_.twins[arc];
      own.both_ways = own.mark == Mark::plain;
      if (!own.both_ways || (arc <= twin && drawing_.arcs[twin].mark == Mark::plain))
        kept.push_back(own);
    }
    drawing_.arcs = std::move(kept);
  }

  viz::GraphDrawing finished(const std::vector<Vertex>& most_wanted) {
    merge_twins();
    viz::cut_to_size(drawing_, most_wanted);
    return std::move(drawing_);
  }

  const InputGraph& graph_;
  Vertex source_;
  std::optional<Vertex> target_;
  viz::GraphDrawing drawing_;
};

viz::GraphDrawing drawing_of(const RunResult& result) {
  Marker marker(result);
  const Answer& answer = result.answer();
  if (result.algorithm.draw != nullptr) return marker.marked_by(result);
  if (const auto* cycle = answer.find<NegativeCycleAnswer>()) return marker(*cycle);
  if (const auto* pairs = answer.find<AllPairsAnswer>()) return marker(*pairs);
  return marker(answer.as<SingleSourceAnswer>());
}

}  // namespace

void DrawRequest::declare(Command& command) {
  command.option({"--draw", "FILE", "draw the graph with the answer (.svg, .png, .pdf, .dot)"},
                 file);
}

void DrawRequest::require_drawable(const Algorithm& algorithm) const {
  if (file.empty()) return;
  viz::picture_format(file);
  if (algorithm.input_kind() != InputKind::graph) {
    throw BadInput("--draw needs a graph, and " + algorithm.name +
                   " takes numbers; --trace and `pram trace render` draw its run");
  }
  if (algorithm.draw == nullptr && algorithm.problem != Problem::single_source &&
      algorithm.problem != Problem::all_pairs) {
    throw BadInput("--draw has no picture for the answer of " + algorithm.name +
                   "; --trace and `pram trace render` draw its run");
  }
}

void DrawRequest::draw(const RunResult& result) const {
  if (file.empty()) return;
  const std::string dot = viz::graph_picture(drawing_of(result));
  write_file(file, viz::render_dot(dot, viz::picture_format(file)));
}

}  // namespace pram::lab
