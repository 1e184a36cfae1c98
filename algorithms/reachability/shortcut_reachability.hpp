// Multi-source reachability by breadth-first search over shortcuts, after Jambulapati, Liu and
// Sidford, "Parallel Reachability in Almost Linear Work and Square Root Depth", but simpler: see
// detail/shortcuts.hpp. Always correct. CRCW-combining; O(√n log² n) search rounds. The paper's
// work Õ(m) is not proved for it. A graph of under 3√n levels costs what bfs does.
#pragma once

#include <pram/algorithms/reachability/bfs.hpp>
#include <pram/algorithms/reachability/detail/shortcuts.hpp>

namespace pram {

// For each vertex one source that reaches it, or no_vertex; a source gets itself. Which one depends
// on the seed alone. Sources may repeat. Without shortcutting this is bfs.
template <Machine M>
Array<M, Vertex> shortcut_reachability(M& m, const Digraph<M>& graph,
                                       const Array<M, Vertex>& sources,
                                       Shortcutting shortcutting = Shortcutting::on) {
  namespace reach = detail::reach;
  const Index n = graph.vertex_count();
  reach::Wave<M> wave = reach::start_wave(m, n, sources);
  Index rounds = 0;
  reach::Pace pace(n, shortcutting);
  Digraph<M> enlarged;
  const Digraph<M>* searched = &graph;
  for ([[maybe_unused]] const Index pass : m.log_turns(n)) {
    m.phase("search", [&] {
      for (Index left = pace.patience(); left > 0 && !wave.over(); --left, ++rounds) {
        reach::next_level(m, *searched, wave);
      }
    });
    if (wave.over()) break;
    m.phase("shortcut", [&] {
      const Digraph<M> backwards = reversed(m, graph);
      const Array<M, reach::PartKey> parts(m, "parts", n, reach::whole_graph);
      enlarged =
          reach::with_arcs(m, *searched, reach::shortcut_pass(m, {graph, backwards}, parts, pace));
    });
    searched = &enlarged;
    pace.count_pass();
  }
  m.observe("search rounds", rounds);
  m.observe("shortcut passes", pace.passes());
  m.observe("shortcuts", searched->arc_count() - graph.arc_count());
  return std::move(wave.origin);
}

}  // namespace pram
