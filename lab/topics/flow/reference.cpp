#include <pram/lab/topics/flow/reference.hpp>

#include <algorithm>

#include <fmt/core.h>

#include <pram/lab/topics/flow/answers.hpp>
#include <pram/lab/topics/flow/jobs.hpp>

namespace pram::lab {
namespace {

void certify(bool holds, const char* fault, Index place = 0) {
  if (!holds) throw CheckFailed(fmt::format(fmt::runtime(fault), place + 1));
}

std::vector<bool> marks_of(const std::vector<Vertex>& vertices, Index n) {
  std::vector<bool> marks(n);
  for (const Vertex v : vertices) {
    certify(v >= 0 && v < n && !marks[v], "the certificate repeats a vertex, or invents one");
    marks[v] = true;
  }
  return marks;
}

void check_overloaded_cut(const InputGraph& graph, const FlowAmounts& amounts,
                          const std::vector<Vertex>& cut) {
  const std::vector<bool> inside = marks_of(cut, graph.vertex_count());
  Int128 stuck = 0;
  for (const Vertex v : cut) stuck += amounts.supplies[v];
  for (Index arc = 0; arc < graph.arc_count(); ++arc) {
    if (inside[graph.tails[arc]] == inside[graph.heads[arc]]) continue;
    stuck += inside[graph.tails[arc]] ? -amounts.capacities[arc] : amounts.lower[arc];
  }
  certify(stuck > 0 || (stuck < 0 && std::ssize(cut) == graph.vertex_count()),
          "the cut does not show that the flow is infeasible");
}

// With the unmatched vertices at their side's largest price, the matched ones have the least sum
// of prices that so many vertices can have.
void check_side_prices(const std::vector<Vertex>& side, const std::vector<Int128>& prices,
                       const std::vector<bool>& matched) {
  Int128 largest = -unreachable;
  for (const Vertex v : side) largest = std::max(largest, prices[v]);
  certify(largest != unreachable, "a vertex has no price");
  for (const Vertex v : side) {
    certify(matched[v] || prices[v] == largest,
            "vertex number {} is unmatched, and below its side's largest price", v);
  }
}

void check_cover(const InputGraph& graph, const AssignmentSides& sides,
                 const MatchingAnswer& found) {
  const std::vector<bool> left = marks_of(found.left_cover, graph.vertex_count());
  const std::vector<bool> right = marks_of(found.right_cover, graph.vertex_count());
  certify(found.left_cover.size() + found.right_cover.size() == found.arcs.size(),
          "the cover and the matching differ in size");
  for (const ArcId arc : sides.arcs) {
    certify(left[graph.tails[arc]] || right[graph.heads[arc]], "the cover misses arc {}", arc);
  }
}

}  // namespace

void verify_min_cost_flow(const Job& job, const Answer& answer) {
  const InputGraph& graph = *job.input.graph;
  const FlowAmounts amounts = flow_amounts(job.input);
  const auto& found = answer.as<FlowAnswer>();
  if (!found.feasible) return check_overloaded_cut(graph, amounts, found.cut);

  certify(std::ssize(found.flow) == graph.arc_count() && found.scale == amounts.scale &&
              std::ssize(found.prices) == graph.vertex_count(),
          "the flow or its prices are incomplete");
  std::vector<Int128> left_over = amounts.supplies;
  Int128 cost = 0;
  for (Index arc = 0; arc < graph.arc_count(); ++arc) {
    const Int128 flow = found.flow[arc];
    certify(flow >= amounts.lower[arc] && flow <= amounts.capacities[arc],
            "the flow on arc {} is outside its bounds", arc);
    left_over[graph.tails[arc]] -= flow;
    left_over[graph.heads[arc]] += flow;
    cost += flow * graph.weights[arc];
    const Int128 reduced =
        graph.weights[arc] + found.prices[graph.tails[arc]] - found.prices[graph.heads[arc]];
    certify(reduced == 0 || flow == (reduced > 0 ? amounts.lower : amounts.capacities)[arc],
            "the prices do not justify the flow on arc {}", arc);
  }
  for (Index v = 0; v < graph.vertex_count(); ++v) {
    certify(left_over[v] == 0, "the flow does not meet the supply of vertex number {}", v);
  }
  certify(found.cost == cost, "the stated cost is not that of the flow");
}

void verify_assignment(const Job& job, const Answer& answer) {
  const InputGraph& graph = *job.input.graph;
  const Index n = graph.vertex_count();
  const AssignmentSides sides = assignment_sides(job.input);
  const auto& found = answer.as<MatchingAnswer>();
  certify(std::ssize(found.left_prices) == n && std::ssize(found.right_prices) == n,
          "the prices are incomplete");

  std::vector<Vertex> tails;
  std::vector<Vertex> heads;
  Int128 cost = 0;
  for (const ArcId arc : found.arcs) {
    certify(std::ranges::binary_search(sides.arcs, arc), "there is no arc {} from left to right",
            arc);
    tails.push_back(graph.tails[arc]);
    heads.push_back(graph.heads[arc]);
    cost += graph.weights[arc];
  }
  check_side_prices(sides.left, found.left_prices, marks_of(tails, n));
  check_side_prices(sides.right, found.right_prices, marks_of(heads, n));
  certify(found.cost == cost, "the stated cost is not that of the matching");

  const auto slack = [&](Index arc) {
    return graph.weights[arc] - found.left_prices[graph.tails[arc]] -
           found.right_prices[graph.heads[arc]];
  };
  for (const ArcId arc : sides.arcs) {
    certify(slack(arc) >= 0, "arc {} costs less than the prices of its ends", arc);
  }
  for (const ArcId arc : found.arcs) {
    certify(slack(arc) == 0, "the matched arc {} costs more than the prices of its ends", arc);
  }
  certify(found.feasible == (found.arcs.size() == std::min(sides.left.size(), sides.right.size())),
          "'feasible' does not say whether the smaller side is matched");
  if (!found.feasible) check_cover(graph, sides, found);
}

}  // namespace pram::lab
