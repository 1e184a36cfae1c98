#include <pram/viz/trace/outline.hpp>

#include <algorithm>

namespace pram::viz {

Outline::Outline(const traces::Trace& whole, const traces::Timing& times)
    : trace(whole),
      timing(times),
      join_(whole.nodes.size(), none),
      work_before_{0},
      alike_(whole.first_alike()) {
  for (const traces::Node& node : trace.nodes)
    work_before_.push_back(work_before_.back() + node.work);
  nested_ = find_joins() && edges_follow_loops();
}

bool Outline::find_joins() {
  constexpr std::size_t deepest_nest = 10'000;
  std::vector<Id> open{none};
  for (Id id = 0; id < trace.size(); ++id) {
    const traces::Node& node = trace.nodes[id];
    if (node.parent != open.back()) {
      const Id fork = open.back();
      open.pop_back();
      if (fork == none || fork + 1 == id || node.parent != open.back() ||
          node.iteration != trace.nodes[fork].iteration) {
        return false;
      }
      join_[fork] = id;
    } else if (node.parent != none && node.parent + 1 != id &&
               node.iteration != trace.nodes[id - 1].iteration) {
      ++forked_;
    }
    if (node.loop) open.push_back(id);
    if (open.size() > deepest_nest) return false;
  }
  return open.size() == 1;
}

bool Outline::edges_follow_loops() const {
  const auto continues = [&](Id before, Id after) {
    const traces::Node& a = trace.nodes[before];
    const traces::Node& b = trace.nodes[after];
    return a.parent == b.parent && a.iteration == b.iteration;
  };
  const auto expected = [&](const traces::ControlEdge& edge) {
    const Id fork = trace.nodes[edge.from].parent;
    return (edge.to == edge.from + 1 && continues(edge.from, edge.to)) ||
           trace.nodes[edge.to].parent == edge.from || (fork != none && join_[fork] == edge.to);
  };
  return std::ssize(trace.control) == trace.size() - 1 + forked_ &&
         std::ranges::all_of(trace.control, expected);
}

// The phase directly inside `phase` that holds the node, or none.
Id Outline::inner_phase(Id phase, Id node) const {
  Id inner = trace.nodes[node].phase;
  while (inner != none && trace.phases[inner].parent != phase) inner = trace.phases[inner].parent;
  return inner;
}

bool Outline::enters(Id node, Id phase) const {
  Id entered = trace.nodes[node].phase;
  for (int left = trace.nodes[node].enters; left > 0 && entered != none; --left) {
    if (entered == phase) return true;
    entered = trace.phases[entered].parent;
  }
  return false;
}

std::vector<Item> Outline::items(NodeRange range, Id phase) const {
  std::vector<Item> found;
  for (Id node = range.begin; node < range.end;) {
    Id end = next(node);
    if (const Id inner = inner_phase(phase, node); inner != none) {
      while (end < range.end && inner_phase(phase, end) == inner && !enters(end, inner)) {
        end = next(end);
      }
      found.push_back({Item::Kind::phase, {node, end}, inner});
    } else if (const Id kernel = trace.closed_kernel(node); kernel != none) {
      while (end < range.end && trace.nodes[end].kernel == kernel && !trace.nodes[end].calls) {
        end = next(end);
      }
      found.push_back({Item::Kind::kernel, {node, end}, trace.kernels[kernel].source});
    } else {
      if (trace.nodes[node].work > 0) found.push_back({Item::Kind::strand, {node, node + 1}});
      if (const auto& loop = trace.nodes[node].loop) {
        found.push_back({Item::Kind::loop, {node + 1, end}, loop->source});
      }
    }
    node = end;
  }
  return found;
}

std::vector<NodeRange> Outline::iterations(NodeRange loop) const {
  std::vector<NodeRange> found;
  for (Id node = loop.begin; node < loop.end; node = found.back().end) {
    if (found.empty() || trace.nodes[node].iteration != trace.nodes[found.back().begin].iteration) {
      found.push_back({node, node});
    }
    found.back().end = next(node);
  }
  return found;
}

std::string Outline::own_name(Id phase) const {
  const traces::Phase& own = trace.phases[phase];
  const std::size_t outer = own.parent == none ? 0 : trace.phases[own.parent].name.size() + 1;
  return own.name.substr(std::min(outer, own.name.size()));
}

Extent Outline::extent(NodeRange range) const {
  Extent extent{.work = work_before_[range.end] - work_before_[range.begin],
                .start = timing.start[range.begin]};
  for (Id node = range.begin; node < range.end; node = next(node)) {
    const traces::Node& own = trace.nodes[node];
    const bool whole_loop = own.loop && join_[node] <= range.end;
    const Int finish = whole_loop ? timing.start[join_[node]] : timing.start[node] + own.depth;
    extent.finish = std::max(extent.finish, finish);
    extent.critical |= timing.critical[node];
  }
  return extent;
}

Id Outline::deepest_line(NodeRange range) const {
  std::vector<Int> units(trace.sources.size());
  for (Id node = range.begin; node < range.end; ++node) {
    if (!timing.critical[node]) continue;
    for (const traces::Share& share : trace.shares_of(node)) {
      if (share.source != none) units[alike_[share.source]] += share.units;
    }
  }
  const auto most = std::ranges::max_element(units);
  return most == units.end() || *most == 0 ? none : static_cast<Id>(most - units.begin());
}

}  // namespace pram::viz
