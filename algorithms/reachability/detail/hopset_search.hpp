// Capped Bellman-Ford that adds a hopset to its graph whenever it has run for 3√n rounds.
#pragma once

#include <pram/algorithms/reachability/detail/hopset.hpp>

namespace pram {

// ε as a fraction: numerator ≥ 0, denominator > 0.
struct Epsilon {
  Int numerator = 0;
  Int denominator = 1;
};

namespace detail::reach {

// The same arcs, each with length(its weight).
template <Machine M, CellValue W, std::invocable<W> Measure>
auto remeasured(M& m, const Graph<M, W>& graph, const Measure& length) {
  using L = std::invoke_result_t<const Measure&, W>;
  return Graph<M, L>{.offsets = copy_of(m, "offsets", graph.offsets),
                     .arcs = tabulate(m, "arcs", graph.arcs, [&](const Arc<W>& arc) {
                       return Arc<L>{arc.head, length(arc.weight)};
                     })};
}

// Each weight counts as `arcs` arcs.
template <Machine M, WeightWord Word>
PRAM_COMPILE_ONCE Graph<M, Length<M, Word>> with_lengths(M& m,
                                                         const Graph<M, Weight<M, Word>>& graph,
                                                         Index arcs) {
  return remeasured(m, graph, [arcs](Weight<M, Word> w) { return Length<M, Word>{w, arcs}; });
}

// ⌊min(ε, 1) · w⌋, without overflow.
template <WeightWord Word>
constexpr Word surcharge(Word w, Epsilon eps) {
  if (eps.numerator >= eps.denominator) return w;
  const Int128 rest = w % eps.denominator;
  return static_cast<Word>(w / eps.denominator * eps.numerator +
                           rest * eps.numerator / eps.denominator);
}

// With this cap, 3√n rounds cost a few offers an arc. A shallow graph is done before it sets in,
// and the round after a new hopset is free, since all that were visited have new arcs.
inline Cap search_cap(const Pace& pace, Index arcs) {
  if (!pace.caps_search()) return no_cap;
  return {.offers = 2 * ceil_div(arcs, pace.radius()),
          .one_in = 16,
          .free_offers = pace.passes() == 0 ? 2 * arcs : 1};
}

// By vertex, a length between its distance and (1 + ε) times that, or a vacant visit. Once there is
// a hopset, the graph's own arcs cost up to 1 + ε times their weight, so that a path over shortcuts
// wins if it is nearly shortest. The search ends only when no arc improves anything; thus the
// bounds hold for any hopset.
template <Machine M, WeightWord Word>
PRAM_COMPILE_ONCE Array<M, Visit<Length<M, Word>>> hopset_search(
    M& m, const Graph<M, Length<M, Word>>& graph, Vertex source, Epsilon eps,
    Shortcutting shortcutting) {
  using W = Weight<M, Word>;
  using L = Length<M, Word>;
  const Index n = graph.vertex_count();
  const WeightRange<Word> range = weight_range(m, graph);
  if (range.least < 0) throw BadInput("a hopset needs weights that are not negative");
  const Array<M, PartKey> parts(m, "parts", n, whole_graph);
  // Shortcuts in a row may weigh more than any simple path, and more than a Word holds.
  const W longest(product_or_most(range.most, eps.numerator == 0 ? n : 2 * n));
  Ball<M, L> ball(m, source, parts, L{longest});

  Pace pace(n, shortcutting);
  Graph<M, L> enlarged;
  const Graph<M, L>* searched = &graph;
  for ([[maybe_unused]] const Index pass : m.log_turns(n)) {
    const Cap cap = search_cap(pace, searched->arc_count());
    if (m.phase("search", [&] { return ball.grow(*searched, pace.patience(), cap); })) break;
    m.phase("hopset", [&] {
      if (pace.passes() == 0) {
        enlarged = remeasured(m, graph, [eps](L arc) {
          return L{arc.weight + W(surcharge(arc.weight.word(), eps)), arc.arcs};
        });
      }
      enlarged = with_arcs(m, enlarged, hopset(m, graph, parts, range, pace));
      ball.reopen();
    });
    searched = &enlarged;
    pace.count_pass();
  }
  m.observe("search rounds", ball.rounds());
  m.observe("search offers", ball.offers());
  m.observe("offers of a capped round", ball.most_capped_offers());
  m.observe("shortcut passes", pace.passes());
  m.observe("shortcuts", searched->arc_count() - graph.arc_count());
  return tabulate(m, "lengths", n, [&](Index v) { return ball.visit_to(as_vertex(v)); });
}

}  // namespace detail::reach
}  // namespace pram
