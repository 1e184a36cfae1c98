#include <pram/lab/topics/planar/flow_reference.hpp>

#include <algorithm>

#include <fmt/core.h>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/push_relabel_max_flow.hpp>

#include <pram/lab/topics/flow/answers.hpp>
#include <pram/lab/topics/planar/flow_jobs.hpp>

namespace pram::lab {
namespace {

// Two vertices beyond the given ones supply and take what those are to.
class PipeNetwork {
 public:
  explicit PipeNetwork(Index n) : pipes_(n + 2), n_(n) {}

  void add_pipe(Index tail, Index head, Int128 capacity) {
    if (tail == head || capacity == 0) return;
    const Edge there = add_edge(tail, head, {capacity}, pipes_).first;
    const Edge back = add_edge(head, tail, {0}, pipes_).first;
    pipes_[there].reverse = back;
    pipes_[back].reverse = there;
  }

  Int128 max_flow(Index source, Index target) {
    return boost::push_relabel_max_flow(pipes_, source, target, get(&Pipe::capacity, pipes_),
                                        get(&Pipe::residual, pipes_), get(&Pipe::reverse, pipes_),
                                        get(boost::vertex_index, pipes_));
  }

  bool can_meet(const std::vector<Int128>& supplies) {
    Int128 offered = 0;
    Int128 wanted = 0;
    for (Index v = 0; v < n_; ++v) {
      if (supplies[v] > 0) add_pipe(n_, v, supplies[v]);
      if (supplies[v] < 0) add_pipe(v, n_ + 1, -supplies[v]);
      (supplies[v] > 0 ? offered : wanted) += supplies[v];
    }
    return offered + wanted == 0 && max_flow(n_, n_ + 1) == offered;
  }

 private:
  using Edge =
      boost::adjacency_list_traits<boost::vecS, boost::vecS, boost::directedS>::edge_descriptor;
  struct Pipe {
    Int128 capacity = 0;
    Int128 residual = 0;
    Edge reverse;
  };

  boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, Pipe>
      pipes_;
  Index n_;
};

// What each arc can carry above its lower bound.
PipeNetwork pipes_of(const InputGraph& graph, const FlowAmounts& amounts) {
  PipeNetwork network(graph.vertex_count());
  for (Index arc = 0; arc < graph.arc_count(); ++arc) {
    network.add_pipe(graph.tails[arc], graph.heads[arc],
                     amounts.capacities[arc] - amounts.lower[arc]);
  }
  return network;
}

std::vector<Int128> supplies_after(const InputGraph& graph, std::vector<Int128> supplies,
                                   const std::vector<Int128>& flow) {
  for (Index arc = 0; arc < graph.arc_count(); ++arc) {
    supplies[graph.tails[arc]] -= flow[arc];
    supplies[graph.heads[arc]] += flow[arc];
  }
  return supplies;
}

void check_flow_meets(const InputGraph& graph, const FlowAmounts& amounts,
                      const FlowAnswer& found) {
  if (std::ssize(found.flow) != graph.arc_count() || found.scale != amounts.scale) {
    throw CheckFailed("the flow is incomplete");
  }
  for (Index arc = 0; arc < graph.arc_count(); ++arc) {
    if (found.flow[arc] >= amounts.lower[arc] && found.flow[arc] <= amounts.capacities[arc])
      continue;
    throw CheckFailed(fmt::format("the flow on arc {} is outside its bounds", arc + 1));
  }
  const std::vector<Int128> left_over = supplies_after(graph, amounts.supplies, found.flow);
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (left_over[v] != 0) throw CheckFailed("the flow is out of balance at " + graph.labels[v]);
  }
}

// 1 or -1, alternating along a search of each component.
std::vector<Int128> alternating_signs(const InputGraph& graph) {
  std::vector<std::vector<Vertex>> neighbours(graph.vertex_count());
  for (Index arc = 0; arc < graph.arc_count(); ++arc) {
    neighbours[graph.tails[arc]].push_back(graph.heads[arc]);
    neighbours[graph.heads[arc]].push_back(graph.tails[arc]);
  }
  std::vector<Int128> sign(graph.vertex_count());
  for (Vertex start = 0; start < graph.vertex_count(); ++start) {
    if (sign[start] != 0) continue;
    sign[start] = 1;
    for (std::vector<Vertex> open{start}; !open.empty();) {
      const Vertex u = open.back();
      open.pop_back();
      for (const Vertex v : neighbours[u]) {
        if (v != u && sign[v] == sign[u]) throw CheckFailed("the graph is not bipartite");
        if (sign[v] != 0) continue;
        sign[v] = -sign[u];
        open.push_back(v);
      }
    }
  }
  return sign;
}

}  // namespace

void verify_feasible_flow(const Job& job, const Answer& answer) {
  const InputGraph& graph = *job.input.graph;
  const FlowAmounts amounts = planar_flow_amounts(job.input);
  const auto& found = answer.as<FlowAnswer>();
  if (found.feasible) return check_flow_meets(graph, amounts, found);
  if (pipes_of(graph, amounts).can_meet(supplies_after(graph, amounts.supplies, amounts.lower))) {
    throw CheckFailed("Boost.Graph finds a feasible flow");
  }
}

void verify_max_flow(const Job& job, const Answer& answer) {
  const InputGraph& graph = *job.input.graph;
  FlowAmounts amounts = max_flow_amounts(job);
  const auto& found = answer.as<FlowAnswer>();
  const Int128 value = pipes_of(graph, amounts).max_flow(job.source, *job.target);
  if (!found.feasible || found.value != value) {
    throw CheckFailed("Boost.Graph finds a maximum flow of " + decimal_text(value, amounts.scale));
  }
  amounts.supplies[job.source] = value;
  amounts.supplies[*job.target] = -value;
  check_flow_meets(graph, amounts, found);
}

void verify_perfect_matching(const Job& job, const Answer& answer) {
  const InputGraph& graph = *job.input.graph;
  const auto& found = answer.as<MatchingAnswer>();
  if (found.feasible) {
    std::vector<int> partners(graph.vertex_count());
    for (const ArcId arc : found.arcs) {
      if (arc < 0 || arc >= graph.arc_count()) throw CheckFailed("the matching invents an arc");
      ++partners[graph.tails[arc]];
      ++partners[graph.heads[arc]];
    }
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
      if (partners[v] != 1) throw CheckFailed(graph.labels[v] + " is not matched just once");
    }
    return;
  }
  const std::vector<Int128> sign = alternating_signs(graph);
  PipeNetwork network(graph.vertex_count());
  for (Index arc = 0; arc < graph.arc_count(); ++arc) {
    const Vertex u = graph.tails[arc];
    const Vertex v = graph.heads[arc];
    network.add_pipe(sign[u] > 0 ? u : v, sign[u] > 0 ? v : u, 1);
  }
  if (network.can_meet(sign)) throw CheckFailed("Boost.Graph finds a perfect matching");
}

}  // namespace pram::lab
