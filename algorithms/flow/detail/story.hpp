// The frames of min-cost-flow's story.
#pragma once

#include <pram/algorithms/flow/detail/transshipment.hpp>

namespace pram::detail {

template <Machine M, CellValue W>
void show_flow(M& m, StoryFrame& frame, const FlowNetwork<M, W>& problem,
               const Transshipment<M, W>& network) {
  frame.explain(
      "On an arc: flow/capacity and the cost of a unit. Below a name: what it has yet "
      "to send (+) or to get (-).");
  Array<M, Amount> left = copy_of(m, "left", problem.supplies);
  for (Index a = 0; a < problem.arcs.size(); ++a) {
    const FlowArc<W> arc = problem.arcs[a];
    const Amount flow = arc.lower + network.flow[2 * a];
    left[arc.tail] -= flow;
    left[arc.head] += flow;
    const StoryItem shown = frame.input_arc(a).write(frame.amount(flow), "/",
                                                     frame.amount(arc.capacity), " at ", arc.cost);
    if (flow != 0) shown.mark(StoryLook::done, "carries flow");
    if (flow > arc.capacity) shown.mark(StoryLook::alert, "too full, for now");
  }
  for (Index v = 0; v < left.size(); ++v) {
    const Amount own = left[v];
    const StoryItem shown = frame.vertex(v).write(own > 0 ? "+" : "", frame.amount(own));
    if (own > 0) shown.mark(StoryLook::now, "has too much");
    if (own < 0) shown.mark(StoryLook::waiting, "has too little");
    if (network.root[v] == v) continue;
    for (const Index member : {v, Index{network.root[v]}}) {
      frame.vertex(member).group(network.root[v], "contracted: the flow inside is settled last");
    }
  }
}

// After the phase that sends `delta` at a time; 0 is before the first.
template <Machine M, CellValue W>
void tell_phase(M& m, const FlowNetwork<M, W>& problem, const Transshipment<M, W>& network,
                Amount delta) {
  m.story(problem, [&](auto& frame) {
    bool flows = false;
    for (Index a = 0; a < problem.arcs.size(); ++a) flows = flows || network.flow[2 * a] != 0;
    if (!flows && delta > 0) return;
    show_flow(m, frame, problem, network);
    if (delta == 0) return frame.say("At first, the supplies are where the input puts them.");
    frame.say("Flow moves along cheapest paths, ", frame.amount(delta),
              " at a time; a path may undo earlier flow.");
  });
}

template <Machine M, CellValue W>
void tell_infeasible(M& m, const FlowNetwork<M, W>& problem, const Transshipment<M, W>& network) {
  m.story(problem, [&](auto& frame) {
    show_flow(m, frame, problem, network);
    frame.say("No path leads on to a demand, so there is no feasible flow.");
  });
}

template <Machine M, CellValue W>
void tell_flow(M& m, const FlowNetwork<M, W>& problem, const Transshipment<M, W>& network) {
  m.story(problem, [&](auto& frame) {
    show_flow(m, frame, problem, network);
    frame.say("Every demand is met, and no other flow does it more cheaply.");
  });
}

}  // namespace pram::detail
