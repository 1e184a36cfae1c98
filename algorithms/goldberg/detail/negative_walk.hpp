// Appendix A.2: a closed walk of negative weight, traced backwards along breadth-first trees. The
// walk may cross itself, so each loop is cut out as it closes, until one is negative. Work O(n + m)
// and depth O(n log m).
#pragma once

#include <limits>

#include <pram/algorithms/graph/reverse.hpp>

namespace pram::detail::goldberg {

// A graph whose arcs know their tails.
template <Machine M, CellValue W>
struct ArcTable {
  const Array<M, ArcId>* offsets;
  Array<M, WholeArc<W>> arcs;

  Index vertex_count() const { return offsets->size() - 1; }
};

// For each vertex that the allowed arcs reach, the arc by which it is entered; no_arc for sources.
template <Machine M, CellValue W>
Array<M, ArcId> breadth_first_tree(M& m, const ArcTable<M, W>& graph, const Array<M, bool>& allowed,
                                   Array<M, Index> frontier) {
  constexpr ArcId unseen = std::numeric_limits<ArcId>::max();
  Array<M, ArcId> via(m, "via", graph.vertex_count(), unseen);
  for_each(m, frontier, [&](Index source) { via[source] = no_arc; });
  while (!frontier.empty()) {
    const Array<M, ArcId> leaving =
        flatten(m, frontier.size(), [&](Index i) {
          const Index u = frontier[i];
          const ArcId begin = (*graph.offsets)[u];
          return delayed((*graph.offsets)[u + 1] - begin,
                         [begin](Index j) { return static_cast<ArcId>(begin + j); });
        }).values;
    const auto head = [&](Index i) -> Index { return graph.arcs[leaving[i]]->head; };
    m.step(leaving.size(), [&](Index i) {
      if (allowed[leaving[i]] && via[head(i)] == unseen) via[head(i)].write_min(leaving[i]);
    });
    frontier =
        pack(m, delayed(leaving.size(), head), [&](Index i) { return via[head(i)] == leaving[i]; });
  }
  return via;
}

template <Machine M, CellValue W>
class NegativeWalk {
 public:
  // The walk ends with this arc.
  NegativeWalk(M& m, const ArcTable<M, W>& graph, WholeArc<W> last)
      : m_(&m),
        graph_(&graph),
        stops_(m, "walk", graph.vertex_count()),
        place_(m, "place", graph.vertex_count(), no_vertex),
        end_(last.head) {
    stops_[0] = {end_, W{}};
    place_[end_] = 0;
    step_back(last);
  }

  // Puts in front a path of allowed arcs from one of the sources. There must be one.
  void prepend_path(const Array<M, bool>& allowed, Array<M, Index> sources) {
    if (!cycle_.empty()) return;
    const Array<M, ArcId> via = breadth_first_tree(*m_, *graph_, allowed, std::move(sources));
    while (cycle_.empty()) {
      const ArcId arc = via[stops_[top_]->vertex];
      if (arc == no_arc) return;
      step_back(graph_->arcs[arc]);
    }
  }

  // Puts in front a path from the walk's end, and returns a simple negative cycle.
  Array<M, Vertex> close(const Array<M, bool>& allowed) {
    prepend_path(allowed, Array<M, Index>(*m_, "sources", 1, Index{end_}));
    if (cycle_.empty()) throw CheckFailed("goldberg: the closed walk is not negative");
    m_->observe("loops cut out", loops_);
    return std::move(cycle_);
  }

 private:
  struct Stop {
    Vertex vertex;
    W rest;  // the weight from here to the end

    void show(auto field) const { field(vertex); }
  };

  void step_back(WholeArc<W> arc) {
    const W rest = stops_[top_]->rest + arc.weight;
    const Index earlier = place_[arc.tail];
    if (earlier == no_vertex) {
      stops_[++top_] = {arc.tail, rest};
      place_[arc.tail] = as_vertex(top_);
    } else if (rest < stops_[earlier]->rest) {
      cycle_ = tabulate(*m_, "cycle", top_ - earlier + 1,
                        [&](Index i) { return stops_[top_ - i]->vertex; });
      if (earlier > 0) ++loops_;  // the part that is left behind
    } else {
      for (; top_ > earlier; --top_) place_[stops_[top_]->vertex] = no_vertex;
      ++loops_;
    }
  }

  M* m_;
  const ArcTable<M, W>* graph_;
  Array<M, Stop> stops_;    // a simple path, from its end at 0 to its start at top_
  Array<M, Vertex> place_;  // in stops_
  Array<M, Vertex> cycle_;
  Vertex end_;
  Index top_ = 0;
  Index loops_ = 0;
};

}  // namespace pram::detail::goldberg
