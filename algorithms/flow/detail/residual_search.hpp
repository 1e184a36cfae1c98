// Shortest paths in the residual network of a Transshipment, on n + 1 vertices: as in section 5 of
// Orlin, "A Faster Strongly Polynomial Minimum Cost Flow Algorithm", a path steps over an arc's
// node in one arc. CRCW-combining. Beside one SSSP, an augmentation takes work O(m + n log n) and
// depth O(log m).
#pragma once

#include <pram/algorithms/flow/detail/transshipment.hpp>
#include <pram/algorithms/flow/detail/tree_path.hpp>
#include <pram/algorithms/graph/from_arcs.hpp>
#include <pram/algorithms/sssp/routine.hpp>

namespace pram::detail {

// After a search, a vertex's price is its distance from the nodes with excess, where every
// component can also be entered at a cost that is beyond any path's. Those are Orlin's artificial
// arcs. They keep the prices bounded, and never carry flow.
template <Machine M, WeightWord Word>
class ResidualSearch {
  using W = Weight<M, Word>;

 public:
  ResidualSearch(M& m, Transshipment<M, W>& network)
      : m_(m), net_(network), prices_(m, "prices", network.n, W{}) {
    Array<M, Word> dearest(m, "largest cost", 1, 0);
    m.foreach(net_.halves.size() / 2, [&](Index a) {
      const Word cost = net_.halves[2 * a]->cost.word();
      dearest[0].write_max(cost < 0 ? -cost : cost);
    });
    longest_ = W(static_cast<Word>(net_.n + 1) * dearest[0]);
    beyond_ = longest_ + longest_ + W(1);
    regroup();
  }

  // Lays out the rows again after vertices have met. Going back along half h enters its end, so its
  // slot is in the row of the other end's component.
  void regroup() {
    rows_ = group_positions(m_,
                            tabulate(m_, "tails", net_.halves.size(),
                                     [&](Index h) {
                                       const Vertex tail = net_.root[net_.end_of(h ^ 1)];
                                       return tail == net_.root[net_.end_of(h)] ? source() : tail;
                                     }),
                            net_.n);
  }

  // From the nodes whose excess is at least `enough`.
  void search(const SsspRoutine<M, W>& sssp, Amount enough) {
    m_.phase("residual graph", [&] { build_graph(enough); });
    tree_ = m_.phase("sssp", [&] { return sssp(m_, graph_, source()).tree; });
    const W lift = beyond_ + longest_;
    m_.foreach(net_.n, [&](Index v) { prices_[v] += tree_[net_.root[v]]->distance - lift; });
  }

  bool reached(Index node) const {
    return !(longest_ < (node < net_.n ? prices_[node].read() : price_by(cheaper_half(node))));
  }

  // Sends `amount` to a reached root along the last search's path.
  void augment(Index target, Amount amount) {
    net_.excess[target] += amount;
    if (target >= net_.n) {
      const Index h = cheaper_half(target);
      net_.flow[h] += amount;
      target = net_.root[net_.end_of(h)];
    }
    const Array<M, Index> slots = tight_slots(path_back(m_, tree_, as_vertex(target)));
    m_.foreach(slots.size() - 1, [&](Index i) {
      const Index h = rows_.positions[slots[i]];
      net_.flow[h] -= amount;
      net_.flow[h ^ 1] += amount;
    });
    Index start = slots[slots.size() - 1] - rows_.offsets[net_.n];
    if (start >= net_.n) {
      const Index h = exits_[start - net_.n];
      net_.flow[h] -= amount;
      start = net_.node_of(h);
    }
    net_.excess[start] -= amount;
  }

  Array<M, W> take_prices() { return std::move(prices_); }

 private:
  Vertex source() const { return as_vertex(net_.n); }

  // An arc's node has the lesser price that its halves offer, so none is stored.
  W price_by(Index h) const {
    const auto half = net_.halves[h].read();
    return prices_[half.end] + half.cost;
  }
  Index cheaper_half(Index node) const {
    const Index h = 2 * (node - net_.n);
    return price_by(h + 1) < price_by(h) ? h + 1 : h;
  }

  // The source's row has a slot for each vertex, and then one for each way out of an arc's node
  // with enough excess; `lift` makes them non-negative. An empty slot holds an arc into the source.
  void build_graph(Amount enough) {
    const Index n = net_.n;
    const Index inner = rows_.offsets[n];
    const W lift = beyond_ + longest_;
    exits_ = positions_where(m_, net_.halves.size(), [&](Index h) {
      return net_.excess[net_.node_of(h)] >= enough && net_.flow[h] > 0;
    });
    graph_.arcs = tabulate(m_, "residual arcs", inner + n + exits_.size(), [&](Index i) -> Arc<W> {
      if (i < inner) {
        const Index h = rows_.positions[i];
        if (net_.flow[h] == 0) return {source(), W{}};
        return {net_.root[net_.end_of(h)], price_by(h ^ 1) - price_by(h)};
      }
      const Vertex v = as_vertex(i - inner);
      if (v >= n) {
        const Index h = exits_[v - n];
        return {net_.root[net_.end_of(h)], lift - price_by(h)};
      }
      if (net_.root[v] != v) return {source(), W{}};
      return {v, (net_.excess[v] >= enough ? lift : lift + beyond_) - prices_[v]};
    });
    graph_.offsets = tabulate(m_, "offsets", n + 2, [&](Index v) {
      return v <= n ? rows_.offsets[v].read() : static_cast<ArcId>(graph_.arc_count());
    });
  }

  // The tree names parents, not arcs.
  Array<M, Index> tight_slots(const Array<M, Vertex>& path) const {
    Array<M, Index> slots(m_, "path arcs", path.size() - 1, graph_.arc_count());
    m_.foreach(slots.size(), [&](Index i) {
      const Vertex head = path[i];
      const Vertex tail = path[i + 1];
      const W length = tree_[head]->distance - tree_[tail]->distance;
      const Index begin = graph_.offsets[tail];
      m_.foreach(graph_.offsets[tail + 1] - begin, [&](Index j) {
        const Arc<W> arc = graph_.arcs[begin + j];
        if (arc.head == head && arc.weight == length) slots[i].write_min(begin + j);
      });
    });
    return slots;
  }

  M& m_;
  Transshipment<M, W>& net_;
  Array<M, W> prices_;
  W longest_;  // no simple path's cost is larger in magnitude
  W beyond_;
  Grouping<M> rows_;  // of halves
  Array<M, Index> exits_;
  Graph<M, W> graph_;
  Array<M, TreeNode<W>> tree_;
};

}  // namespace pram::detail
