#include <pram/lab/topics/ratio/reference.hpp>

#include <fmt/core.h>

#include <pram/lab/topics/sssp/reference.hpp>
#include <pram/sim/detail/function_ref.hpp>

namespace pram::lab {
namespace {

class RatioJudge {
 public:
  explicit RatioJudge(const InputGraph& graph) : graph_(graph) {}

  void require_acyclic(Index arcs) const {
    if (has_cycle(arcs, [](Index) { return true; })) {
      throw CheckFailed(
          fmt::format("the first {} arcs hold a cycle, and the answer has none", arcs));
    }
  }

  // The ratio is that of a cycle among the first `from` arcs, and the least among the first `to`.
  void require_least(const CycleTotals& totals, Index from, Index to) const {
    if (totals.transit <= 0) throw CheckFailed("a cycle's transit time must be positive");
    const std::vector<Int128> distance = least_distances(totals, to);
    const auto is_tight = [&](Index arc) {
      return distance[graph_.tails[arc]] + excess(totals, arc) == distance[graph_.heads[arc]];
    };
    if (!has_cycle(from, is_tight)) {
      throw CheckFailed(fmt::format("no cycle among the first {} arcs has the ratio {}", from,
                                    ratio_text(graph_, totals)));
    }
  }

  void require_cycle(const RatioCycleAnswer& answer) const {
    for (const ArcId arc : answer.cycle) {
      if (arc < 0 || arc >= graph_.arc_count()) throw CheckFailed("the cycle has an unknown arc");
    }
    std::vector<bool> seen(graph_.vertex_count());
    CycleTotals sum;
    Vertex at = graph_.heads[answer.cycle.back()];
    for (const ArcId arc : answer.cycle) {
      if (graph_.tails[arc] != at || seen[at]) throw CheckFailed("the arcs are not a simple cycle");
      seen[at] = true;
      at = graph_.heads[arc];
      sum = {sum.cost + graph_.weights[arc], sum.transit + transit_of(graph_, arc)};
    }
    if (sum != answer.totals) throw CheckFailed("the cycle's cost and time are not those given");
  }

  void require_attested(const RatioCycleAnswer& answer) const {
    const std::vector<Int128>& height = answer.potential;
    if (std::ssize(height) != graph_.vertex_count()) throw CheckFailed("a potential is missing");
    for (Index arc = 0; arc < graph_.arc_count(); ++arc) {
      if (excess(answer.totals, arc) - height[graph_.tails[arc]] + height[graph_.heads[arc]] < 0) {
        throw CheckFailed(fmt::format("the potential leaves arc {} negative", arc + 1));
      }
    }
  }

  void require_history(const std::vector<RatioRecord>& history, const CycleTotals& last) const {
    if (last != (history.empty() ? CycleTotals{} : history.back().totals)) {
      throw CheckFailed("the history does not end with the answer");
    }
    Index next = graph_.arc_count() + 1;
    for (auto record = history.rbegin(); record != history.rend(); ++record) {
      if (record->arcs < 1 || record->arcs >= next)
        throw CheckFailed("the history is out of order");
      require_least(record->totals, record->arcs, next - 1);
      next = record->arcs;
    }
    require_acyclic(next - 1);
  }

 private:
  // cost - ratio · transit, times the ratio's denominator.
  Int128 excess(const CycleTotals& totals, Index arc) const {
    return graph_.weights[arc] * totals.transit - totals.cost * transit_of(graph_, arc);
  }

  // From a further vertex with an arc to each.
  std::vector<Int128> least_distances(const CycleTotals& totals, Index arcs) const {
    const auto n = static_cast<Vertex>(graph_.vertex_count());
    InputGraph shifted{.labels = Labels::numbered(n + 1, 0)};
    for (Index i = 0; i < arcs + n; ++i) {
      shifted.tails.push_back(i < arcs ? graph_.tails[i] : n);
      shifted.heads.push_back(i < arcs ? graph_.heads[i] : static_cast<Vertex>(i - arcs));
      shifted.weights.push_back(i < arcs ? excess(totals, i) : 0);
    }
    try {
      return reference_distances(shifted, n);
    } catch (const CheckFailed&) {
      throw CheckFailed(fmt::format("a cycle among the first {} arcs has a ratio below {}", arcs,
                                    ratio_text(graph_, totals)));
    }
  }

  // Peels off the vertices that no arc enters.
  bool has_cycle(Index arcs, pram::detail::FunctionRef<bool(Index)> counts) const {
    const Index n = graph_.vertex_count();
    std::vector<std::vector<Vertex>> heads(n);
    std::vector<Index> entering(n);
    for (Index arc = 0; arc < arcs; ++arc) {
      if (!counts(arc)) continue;
      heads[graph_.tails[arc]].push_back(graph_.heads[arc]);
      ++entering[graph_.heads[arc]];
    }
    std::vector<Vertex> peeled;
    for (Vertex v = 0; v < n; ++v) {
      if (entering[v] == 0) peeled.push_back(v);
    }
    for (std::size_t i = 0; i < peeled.size(); ++i) {
      for (const Vertex head : heads[peeled[i]]) {
        if (--entering[head] == 0) peeled.push_back(head);
      }
    }
    return std::ssize(peeled) < n;
  }

  const InputGraph& graph_;
};

}  // namespace

void verify_ratio_cycle(const Job& job, const Answer& answer) {
  const auto& found = answer.as<RatioCycleAnswer>();
  const RatioJudge judge(*job.input.graph);
  const Index arcs = job.input.m();
  if (found.cycle.empty()) {
    judge.require_acyclic(arcs);
  } else {
    judge.require_cycle(found);
    judge.require_least(found.totals, arcs, arcs);
    judge.require_attested(found);
  }
  if (found.history) judge.require_history(*found.history, found.totals);
}

}  // namespace pram::lab
