// The assignment problem by successive shortest paths (Edmonds and Karp, "Theoretical Improvements
// in Algorithmic Efficiency for Network Flow Problems"). Costs are only added, subtracted and
// compared. CREW. It makes one call of SSSP for each pair, and one more if the problem is
// infeasible; each call adds work O(m + n log n) and depth O(log n).
#pragma once

#include <pram/algorithms/flow/detail/tree_path.hpp>
#include <pram/algorithms/primitives/pack.hpp>
#include <pram/algorithms/sssp/routine.hpp>

namespace pram {

// The cheapest of the largest matchings.
template <Machine M, CellValue W>
struct Assignment {
  bool feasible = false;  // the smaller side is all matched
  Array<M, Index> arcs;   // positions in the graph
  W cost{};
  // By vertex. No arc costs less than the prices of its ends together, and a matched one just that.
  // On each side the unmatched vertices have the largest price, which is 0 on the larger side.
  Array<M, W> prices;
  Array<M, Index> cover;  // when infeasible: as many vertices as pairs, which touch every arc
};

namespace detail {

template <CellValue W>
struct Bid {
  W cost{};
  Index by = -1;  // none

  void show(auto field) const {
    field(cost);
    field(by);
  }
};

template <Machine M, CellValue W>
PRAM_COMPILE_ONCE Bid<W> lowest_bid(M& m, const Array<M, Bid<W>>& bids) {
  return least(m, bids, Bid<W>{}, [](const Bid<W>& a, const Bid<W>& b) {
    return a.by >= 0 && (b.by < 0 || a.cost < b.cost);
  });
}

// A matching that is the cheapest of its size, with potentials under which no residual arc is
// negative. Unmatched left vertices keep the potential 0, and unmatched right ones share theirs.
template <Machine M, CellValue W>
class GrowingMatching {
 public:
  GrowingMatching(M& m, const Graph<M, W>& graph, Index left)
      : m_(m),
        graph_(graph),
        left_(left),
        n_(graph.vertex_count()),
        mate_(m, "mate", n_, no_vertex),
        unmatched_right_(lowest_bid(m, tabulate(m, "bids", graph.arcs,
                                                [](const Arc<W>& arc, Index i) {
                                                  return Bid<W>{arc.weight, i};
                                                }))
                             .cost),
        potential_(tabulate(m, "potential", n_,
                            [&](Index v) { return v < left ? W{} : unmatched_right_; })) {
    // A right vertex has one slot, for the way back to its mate, and the source one for each left
    // vertex. An empty slot holds an arc into the source.
    residual_.offsets = tabulate(m, "offsets", n_ + 2, [&](Index v) {
      if (v < left) return graph.offsets[v].read();
      return static_cast<ArcId>(graph.arc_count() + (v <= n_ ? v - left : n_));
    });
    residual_.arcs = Array<M, Arc<W>>(m, "residual arcs", graph.arc_count() + n_);
  }

  // Adds a pair along the shortest path between unmatched vertices, if there is one.
  bool grow(const SsspRoutine<M, W>& sssp) {
    m_.phase("residual graph", [&] { fill_residual_graph(); });
    tree_ = m_.phase("sssp", [&] { return sssp(m_, residual_, source()).tree; });
    return m_.phase("augment", [&] { return augment(); });
  }

  // By König's theorem, once `grow` has failed.
  Array<M, Index> cover() const {
    return positions_where(m_, n_, [&](Index v) { return tree_[v]->reached() != (v < left_); });
  }

  Assignment<M, W> result() const {
    const auto matched = positions_where(m_, left_, [&](Index u) { return mate_[u] != no_vertex; });
    const auto bids =
        tabulate(m_, "matched", matched, [&](Index u) { return lightest_to_mate(u); });
    const W shift = left_ <= n_ - left_ ? unmatched_right_ : W{};
    const auto costs = mapped(bids, [&](const Bid<W>& bid) { return bid.cost; });
    return {.arcs = tabulate(m_, "arcs", bids, [&](const Bid<W>& bid) { return bid.by; }),
            .cost = reduce(m_, costs, W{}, plus),
            .prices = tabulate(m_, "prices", n_, [&](Index v) {
              const W own = potential_[v];
              return v < left_ ? shift - own : own - shift;
            })};
  }

 private:
  Vertex source() const { return as_vertex(n_); }

  void fill_residual_graph() {
    const Index inner = graph_.arc_count();
    m_.foreach(n_, [&](Index v) {
      const Vertex mate = mate_[v];
      if (v >= left_) {
        residual_.arcs[inner + v - left_] = {mate == no_vertex ? source() : mate, W{}};
        return;
      }
      residual_.arcs[inner + n_ - left_ + v] = {mate == no_vertex ? as_vertex(v) : source(), W{}};
      const W own = potential_[v];
      const Index begin = graph_.offsets[v];
      m_.foreach(graph_.offsets[v + 1] - begin, [&](Index j) {
        const Arc<W> arc = graph_.arcs[begin + j];
        residual_.arcs[begin + j] = {arc.head, arc.weight + own - potential_[arc.head].read()};
      });
    });
  }

  bool augment() {
    const Bid<W> nearest = lowest_bid(m_, tabulate(m_, "bids", n_ - left_, [&](Index i) -> Bid<W> {
                                        const TreeNode<W> node = tree_[left_ + i];
                                        if (!node.reached() || mate_[left_ + i] != no_vertex)
                                          return {};
                                        return {node.distance, left_ + i};
                                      }));
    if (nearest.by < 0) return false;
    m_.foreach(n_, [&](Index v) {
      const TreeNode<W> node = tree_[v];
      potential_[v] +=
          node.reached() && node.distance < nearest.cost ? node.distance : nearest.cost;
    });
    unmatched_right_ = unmatched_right_ + nearest.cost;
    const Array<M, Vertex> path = path_back(m_, tree_, as_vertex(nearest.by));
    m_.foreach(path.size() - 1, [&](Index i) { mate_[path[i]] = path[i ^ 1]; });
    return true;
  }

  Bid<W> lightest_to_mate(Index u) const {
    const Vertex mate = mate_[u];
    const Index begin = graph_.offsets[u];
    return lowest_bid(m_, tabulate(m_, "bids", graph_.offsets[u + 1] - begin, [&](Index j) {
                        const Arc<W> arc = graph_.arcs[begin + j];
                        return arc.head == mate ? Bid<W>{arc.weight, begin + j} : Bid<W>{};
                      }));
  }

  M& m_;
  const Graph<M, W>& graph_;
  Index left_;
  Index n_;
  Array<M, Vertex> mate_;
  W unmatched_right_;
  Array<M, W> potential_;
  Graph<M, W> residual_;
  Array<M, TreeNode<W>> tree_;
};

}  // namespace detail

// The first `left` vertices are one side, and every arc leads from there to the other. W must hold
// 8 (n + 1)² times the largest cost.
template <Machine M, CellValue W>
Assignment<M, W> assignment(M& m, const Graph<M, W>& graph, Index left,
                            const SsspRoutine<M, W>& sssp) {
  detail::GrowingMatching<M, W> matching(m, graph, left);
  const Index wanted = lesser(left, graph.vertex_count() - left);
  Index pairs = 0;
  while (pairs < wanted && matching.grow(sssp)) ++pairs;
  m.observe("pairs", pairs);
  Assignment<M, W> found = matching.result();
  found.feasible = pairs == wanted;
  if (!found.feasible) found.cover = matching.cover();
  return found;
}

}  // namespace pram
