#include <pram/traces/detail/validate.hpp>

#include <algorithm>

#include <pram/sim/errors.hpp>

namespace pram::traces::detail {
namespace {

using std::to_string;

template <class Item>
void require_listed(Id id, const std::vector<Item>& list, const char* what) {
  if (id >= std::ssize(list)) {
    throw BadInput(std::string("the trace names ") + what + ' ' + to_string(id) +
                   ", which it does not list");
  }
}

Id position_of(Id id, const std::vector<Id>& ids) {
  if (id < std::ssize(ids) && ids[id] == id) return id;
  const auto at = std::ranges::lower_bound(ids, id);
  if (at == ids.end() || *at != id) {
    throw BadInput("the trace names node " + to_string(id) + ", which it does not list");
  }
  return static_cast<Id>(at - ids.begin());
}

// Some edge runs backwards. Peels off the nodes that no cycle leads to, to tell which fault it is.
[[noreturn]] void refuse_order(const Trace& trace, const std::vector<Id>& ids, ControlEdge back) {
  std::vector<ControlEdge> edges = trace.control;
  for (const DataEdge& edge : trace.data) edges.push_back({edge.from, edge.to});
  std::ranges::sort(edges, {}, &ControlEdge::from);
  std::vector<Id> waiting(ids.size());
  for (const ControlEdge& edge : edges) ++waiting[edge.to];
  std::vector<Id> peeled;
  for (Id node = 0; node < trace.size(); ++node) {
    if (waiting[node] == 0) peeled.push_back(node);
  }
  for (std::size_t i = 0; i < peeled.size(); ++i) {
    for (const auto& edge : std::ranges::equal_range(edges, peeled[i], {}, &ControlEdge::from)) {
      if (--waiting[edge.to] == 0) peeled.push_back(edge.to);
    }
  }
  if (peeled.size() == ids.size()) {
    throw BadInput("the edge from node " + to_string(ids[back.from]) + " to node " +
                   to_string(ids[back.to]) + " runs backwards; nodes are listed in running order");
  }
  std::vector<Id> before(ids.size(), none);
  Id node = none;
  for (const ControlEdge& edge : edges) {
    if (waiting[edge.from] > 0) before[node = edge.to] = edge.from;
  }
  for (Id steps = 0; steps < trace.size(); ++steps) node = before[node];
  throw BadInput("the trace is cyclic: its edges form a cycle through node " +
                 to_string(ids[node]));
}

void validate_edges(Trace& trace, const std::vector<Id>& ids) {
  std::optional<ControlEdge> backwards;
  const auto settle = [&]<class Edge>(std::vector<Edge>& edges) {
    for (Edge& edge : edges) {
      edge.from = position_of(edge.from, ids);
      edge.to = position_of(edge.to, ids);
      if (edge.from >= edge.to) backwards = {edge.from, edge.to};
    }
    if (!std::ranges::is_sorted(edges, {}, &Edge::to)) std::ranges::sort(edges, {}, &Edge::to);
  };
  settle(trace.control);
  settle(trace.data);
  if (backwards) refuse_order(trace, ids, *backwards);
}

void validate_node(Trace& trace, const std::vector<Id>& ids, Id position) {
  Node& node = trace.nodes[position];
  const auto refuse = [&](const char* fault) {
    throw BadInput("node " + to_string(ids[position]) + fault);
  };
  require_listed(node.phase, trace.phases, "phase");
  require_listed(node.kernel, trace.kernels, "kernel");
  if (node.loop) require_listed(node.loop->source, trace.sources, "source");
  if (node.parent != none) {
    node.parent = position_of(node.parent, ids);
    if (node.parent >= position || !trace.nodes[node.parent].loop) {
      refuse(" has a parent that is not an earlier node with a loop");
    }
  }
  const bool sequential = trace.detail != Detail::phases || node.depth == 0;
  if (sequential ? node.depth != node.work : node.depth > node.work) {
    refuse(" has a depth that does not fit its work");
  }
  Int left = node.depth;
  for (const Share& share : trace.shares_of(position)) {
    require_listed(share.source, trace.sources, "source");
    require_listed(share.phase, trace.phases, "phase");
    left -= share.units;
    if (left < 0) break;
  }
  if (left != 0 && !trace.shares_of(position).empty()) refuse(" has lines that do not add up");
}

}  // namespace

void validate(Trace& trace, const std::vector<Id>& ids, const std::vector<Caller>& callers) {
  if (ids.empty()) throw BadInput("the trace has no nodes");
  if (const auto at = std::ranges::adjacent_find(ids, std::greater_equal<>()); at != ids.end()) {
    throw BadInput("node " + to_string(at[1]) + " is repeated or out of order; ids must increase");
  }
  validate_edges(trace, ids);
  for (Id position = 0; position < trace.size(); ++position) validate_node(trace, ids, position);
  for (Id phase = 0; phase < std::ssize(trace.phases); ++phase) {
    if (trace.phases[phase].parent >= phase) {
      throw BadInput("phase " + to_string(phase) + " has a parent that is not an earlier phase");
    }
  }
  for (const Operation& operation : trace.operations) {
    require_listed(operation.source, trace.sources, "source");
    require_listed(operation.array, trace.arrays, "array");
    require_listed(operation.layout, trace.layouts, "layout");
    if (operation.array == none &&
        (operation.reads() || operation.writes() || operation.kind == "make")) {
      throw BadInput("an operation of the kind " + operation.kind + " names no array");
    }
  }
  for (const Kernel& kernel : trace.kernels) {
    if (kernel.source == none) throw BadInput("a kernel needs the source that calls it");
    require_listed(kernel.source, trace.sources, "source");
  }
  trace.code.resize(trace.sources.size());
  trace.source_kernels.resize(trace.sources.size(), none);
  for (const auto [source, kernel] : callers) {
    if (source == none) throw BadInput("each of the callers needs a source");
    require_listed(source, trace.sources, "source");
    require_listed(kernel, trace.kernels, "kernel");
    trace.source_kernels[source] = kernel;
  }
  if (!trace.stop) return;
  require_listed(trace.stop->array, trace.arrays, "array");
  for (const auto& party : trace.stop->parties)
    require_listed(party.source, trace.sources, "source");
}

}  // namespace pram::traces::detail
