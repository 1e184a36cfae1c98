// Finding a cycle among parent pointers. CREW; work O(n log n), depth O(log n).
#pragma once

#include <pram/algorithms/primitives/pack.hpp>
#include <pram/algorithms/sssp/shortest_paths.hpp>

namespace pram::detail {

template <Machine M>
void double_jumps(M& m, Array<M, Vertex>& jump) {
  m.step(jump.size(), [&](Index v) {
    const Vertex above = jump[v];
    if (above != no_vertex) jump[v] = jump[above];
  });
}

// The cycle in the direction from parent to child, or nothing when the parents form a forest.
template <Machine M>
Array<M, Vertex> parent_cycle(M& m, const Array<M, Vertex>& parent) {
  const Index n = parent.size();
  // Whoever still has an ancestor n steps up has reached a cycle.
  Array<M, Vertex> jump = copy_of(m, "jump", parent);
  for ([[maybe_unused]] const Index reach : m.doubling(n)) double_jumps(m, jump);
  const auto on_cycles = filter(m, jump, [&](Vertex above) { return above != no_vertex; });
  if (on_cycles.empty()) return {};

  // walk[i] is the ancestor i + 1 steps above `start`.
  const Vertex start = on_cycles[0];
  Array<M, Vertex> walk(m, "walk", n);
  walk[0] = parent[start];
  jump = copy_of(m, "jump", parent);
  for (const Index known : m.doubling(n)) {
    m.foreach(lesser(known, n - known), [&](Index i) { walk[known + i] = jump[walk[i]]; });
    double_jumps(m, jump);
  }
  const Index length = 1 + positions_where(m, n, [&](Index i) { return walk[i] == start; })[0];
  return tabulate(m, "cycle", length, [&](Index i) -> Vertex { return walk[length - 1 - i]; });
}

// In Bellman-Ford a cycle of parents is negative, and there is one if round n still improves.
// Looking for it now and then stops most such runs far earlier, for a constant share of the work.
class CycleWatch {
 public:
  explicit CycleWatch(Index n) : next_look_(lesser(n, 8 * ceil_log2(n + 1))) {}

  // After a round that improved something: a cycle, if it is time to look and there is one.
  template <Machine M, CellValue Path>
  Array<M, Vertex> look(M& m, const Array<M, TreeNode<Path>>& tree, Index rounds) {
    if (rounds != next_look_) return {};
    next_look_ = lesser(tree.size(), 2 * rounds);
    const auto parent_of = [](const TreeNode<Path>& node) {
      return node.reached() ? node.parent : no_vertex;
    };
    return m.phase("find cycle",
                   [&] { return parent_cycle(m, tabulate(m, "parent", tree, parent_of)); });
  }

 private:
  Index next_look_;
};

}  // namespace pram::detail
