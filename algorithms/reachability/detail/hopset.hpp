// Directed hopsets after Cao, Fineman and Russell, "Efficient Construction of Directed Hopsets and
// Parallel Approximate Shortest Paths": a pass of shortcuts for each scale of distance. Simpler
// than theirs and without its proof: there is no recursion on fringes, and the searches are
// capped rounds of Bellman-Ford on the true weights, not of BFS on rounded ones.
#pragma once

#include <pram/algorithms/reachability/detail/shortcuts.hpp>

namespace pram::detail::reach {

// For a ≥ 0 and b > 0.
template <WeightWord Word>
constexpr Word product_or_most(Word a, Index b) {
  constexpr Word most = std::numeric_limits<Word>::max();
  return a > most / b ? most : static_cast<Word>(a * b);
}

// A weight, with ties broken by the number of the input's arcs where that is counted.
template <Machine M, WeightWord Word>
struct Length {
  Weight<M, Word> weight;
  Index arcs = 0;

  friend Length operator+(const Length& a, const Length& b) {
    return {a.weight + b.weight, a.arcs + b.arcs};
  }
  friend std::strong_ordering operator<=>(const Length&, const Length&) = default;
  friend bool stays_within(const Length& path, const Length& arc, const Length& limit) {
    return !(limit.weight - path.weight < arc.weight);
  }
  friend Length scaled(const Length& limit, Index numerator, Index denominator) {
    const Word word = limit.weight.word();
    const Word whole = product_or_most(static_cast<Word>(word / denominator), numerator);
    const auto rest = static_cast<Word>(word % denominator * numerator / denominator);
    return {
        Weight<M, Word>(whole > std::numeric_limits<Word>::max() - rest ? whole : whole + rest)};
  }
  void show(auto field) const { field(weight); }
};

template <WeightWord Word>
struct WeightRange {
  Word least = std::numeric_limits<Word>::max();
  Word least_positive = std::numeric_limits<Word>::max();
  Word most = 0;

  friend WeightRange operator+(const WeightRange& a, const WeightRange& b) {
    return {b.least < a.least ? b.least : a.least,
            b.least_positive < a.least_positive ? b.least_positive : a.least_positive,
            a.most < b.most ? b.most : a.most};
  }
};

template <Machine M, WeightWord Word>
WeightRange<Word> weight_range(M& m, const Graph<M, Length<M, Word>>& graph) {
  const auto ranges = mapped(graph.arcs, [](const auto& arc) {
    const Word w = arc.weight.weight.word();
    return WeightRange<Word>{w, w > 0 ? w : std::numeric_limits<Word>::max(), w};
  });
  return reduce(m, ranges, {}, plus);
}

// A shortcut is exact only if its pivot lies on the shortest path, and a vertex that one ball has
// retired gets no second chance. So the first level takes as many pivots as a linear budget of
// offers allows, which ever larger trials with fewer pivots predict.
template <Machine M, CellValue L>
Index affordable_pivots(M& m, BothWays<M, L> graph, const Array<M, PartKey>& parts,
                        Slice<M, const Index> order, const Errand<L>& errand) {
  constexpr Index offers_per_arc = 16;
  const Index budget = offers_per_arc * (parts.size() + graph.forwards.arc_count());
  Array<M, Index> spent(m, "spent", 1, 0);
  Index tried = 0;
  for (const Index trial : m.log_turns(order.size())) {
    const Index begin = std::exchange(tried, trial == 0 ? 1 : next_level_size(tried, order.size()));
    m.foreach(2 * (tried - begin), [&](Index i) {
      Ball<M, L> ball(m, as_vertex(order[begin + i / 2]), parts, errand.limit);
      ball.grow(i % 2 == 0 ? graph.forwards : graph.backwards, errand.rounds, errand.cap);
      spent[0].write_add(1 + ball.offers());
    });
    if (spent[0] >= budget / branching || tried >= order.size() / branching) break;
  }
  return static_cast<Index>(Int128{budget} * tried / spent[0].read());
}

// Scale j has the limit radius · (largest weight) / 8^j. Scales go down to the least that `radius`
// arcs in a row can weigh, which with zero weights is 0.
template <Machine M, WeightWord Word>
PRAM_COMPILE_ONCE ArcList<M, Length<M, Word>> hopset(M& m, const Graph<M, Length<M, Word>>& graph,
                                                     const Array<M, PartKey>& parts,
                                                     WeightRange<Word> range, const Pace& pace) {
  using L = Length<M, Word>;
  constexpr int bits_per_scale = 3;
  const Word top = product_or_most(range.most, pace.radius());
  const Word bottom = product_or_most(range.least, pace.radius());
  Index scales = 1;
  for (Word limit = top; limit >= range.least_positive; ++scales) {
    limit >>= bits_per_scale;
    if (limit < bottom) break;
  }
  m.observe("hopset scales", scales);

  const Graph<M, L> backwards = reversed(m, graph);
  const auto shortcuts_of_scale = [&](Index j) -> ArcList<M, L> {
    const Word limit = j * bits_per_scale < static_cast<Index>(8 * sizeof(Word))
                           ? top >> (j * bits_per_scale)
                           : Word{0};
    // Without an arc between these two weights, the next scale finds the same paths.
    const auto light = static_cast<Word>((limit >> bits_per_scale) / pace.radius());
    Array<M, bool> needed(m, "needed", 1, j + 1 == scales);
    for_each(m, graph.arcs, [&](const Arc<L>& arc) {
      const Word w = arc.weight.weight.word();
      if (light < w && w <= limit) needed[0].write_common(true);
    });
    if (!needed[0]) return {};

    const Array<M, Index> shuffled = reach::random_order(m, parts.size());
    const Slice<M, const Index> order = shuffled.slice(0, pace.last_pivots(4));
    const Errand<L> errand = pace.errand(L{Weight<M, Word>(limit)});
    const Index affordable = affordable_pivots(m, {graph, backwards}, parts, order, errand);
    const Index first = greater(pace.first_pivots(), lesser(affordable, order.size()));
    return shortcuts_by_levels(m, {graph, backwards}, parts, order, first, errand);
  };
  static_assert(8 * sizeof(Word) / bits_per_scale + 2 <= most_lists);
  ArcList<M, L> by_scale[most_lists];
  const Index spread = Index{1} << lesser(bits_per_scale * scales, 62);  // of the weights
  m.log_foreach(spread, scales, [&](Index j) { by_scale[j] = shortcuts_of_scale(j); });
  return end_to_end<M, L>(m, by_scale, scales);
}

}  // namespace pram::detail::reach
