#include <pram/traces/analysis.hpp>

#include <algorithm>
#include <map>
#include <tuple>

namespace pram::traces {

Timing timing_of(const Trace& trace) {
  const std::vector<Node>& nodes = trace.nodes;
  Timing timing{.start = std::vector<Int>(nodes.size()),
                .critical = std::vector<bool>(nodes.size())};
  std::vector<Id> previous(nodes.size(), none);
  std::vector<Id> last_entry(nodes.size(), none);  // the latest node on the path to enter a phase
  const auto finish = [&](Id node) { return timing.start[node] + nodes[node].depth; };
  // Of equally deep iterations, the simulator takes the lowest that has a phase.
  const auto rank = [&](Id node) {
    return std::tuple(finish(node), last_entry[node] > nodes[node].parent, -nodes[node].iteration);
  };

  Id last = 0;
  auto edge = trace.control.begin();
  for (Id node = 0; node < trace.size(); ++node) {
    Id& best = previous[node];
    for (; edge != trace.control.end() && edge->to == node; ++edge) {
      if (best == none || rank(edge->from) > rank(best)) best = edge->from;
    }
    if (best != none) {
      timing.start[node] = finish(best);
      last_entry[node] = last_entry[best];
    }
    if (nodes[node].enters > 0) last_entry[node] = node;
    if (finish(node) >= finish(last)) last = node;
    timing.work += nodes[node].work;
  }
  timing.depth = finish(last);
  for (Id node = last; node != none; node = previous[node]) timing.critical[node] = true;
  return timing;
}

std::vector<Share> critical_lines(const Trace& trace, const Timing& timing) {
  std::map<std::pair<Id, Id>, Int> units;
  const std::vector<Id> alike = trace.first_alike();
  for (Id node = 0; node < trace.size(); ++node) {
    if (!timing.critical[node] || trace.nodes[node].depth == 0) continue;
    const std::span<const Share> shares = trace.shares_of(node);
    if (shares.empty()) units[{none, trace.nodes[node].phase}] += trace.nodes[node].depth;
    for (const Share& share : shares) {
      units[{share.source == none ? none : alike[share.source], share.phase}] += share.units;
    }
  }
  std::vector<Share> lines;
  lines.reserve(units.size());
  for (const auto& [where, count] : units) lines.push_back({where.first, where.second, count});
  std::ranges::stable_sort(lines, std::greater<>(), &Share::units);
  return lines;
}

std::vector<Int> critical_phases(const Trace& trace, const Timing& timing) {
  std::vector<Int> units(trace.phases.size());
  for (const Share& line : critical_lines(trace, timing)) {
    for (Id phase = line.phase; phase != none; phase = trace.phases[phase].parent) {
      units[phase] += line.units;
    }
  }
  return units;
}

std::optional<Int> dataflow_depth(const Trace& trace) {
  if (trace.detail == Detail::phases) return std::nullopt;
  const std::vector<Node>& nodes = trace.nodes;
  const auto awaited = [&](const ControlEdge& edge) {
    const Id fork = nodes[edge.from].parent;
    const Id parent = nodes[edge.to].parent;
    const bool joins = fork != none && parent != fork && parent != edge.from;
    return joins && nodes[fork].loop->kind != LoopKind::fork ? fork : edge.from;
  };
  std::vector<Int> finish(nodes.size());
  auto control = trace.control.begin();
  auto data = trace.data.begin();
  for (Id node = 0; node < trace.size(); ++node) {
    Int start = 0;
    for (; control != trace.control.end() && control->to == node; ++control) {
      start = std::max(start, finish[awaited(*control)]);
    }
    for (; data != trace.data.end() && data->to == node; ++data) {
      start = std::max(start, finish[data->from]);
    }
    finish[node] = start + nodes[node].work;
  }
  return std::ranges::max(finish);
}

std::vector<Culprit> culprits_of(const Trace& trace) {
  std::vector<Culprit> culprits;
  if (!trace.stop || trace.operations.empty()) return culprits;
  const auto line = [&](Id source) { return source == none ? "" : trace.sources[source]; };
  for (const Stop::Party& party : trace.stop->parties) {
    std::string within;
    for (const Index i : party.iterations) within += std::to_string(i) + " › ";
    std::optional<Culprit> latest;
    Int position = 0;
    for (Id node = 0; node < trace.size(); ++node) {
      for (const Int end = position + trace.nodes[node].work; position < end; ++position) {
        const Operation& operation = trace.operations[position];
        if (operation.array == trace.stop->array && operation.index == trace.stop->index &&
            line(operation.source) == line(party.source) &&
            (party.kind.ends_with("read") ? operation.reads() : operation.writes()) &&
            (trace.iteration_path(node) + " › ").starts_with(within)) {
          latest = {node, position};
        }
      }
    }
    if (latest) culprits.push_back(*latest);
  }
  return culprits;
}

std::vector<Stretch> parallelism_profile(const Trace& trace, const Timing& timing, Int pieces) {
  pieces = std::min(pieces, timing.depth);
  const auto boundary = [&](Int i) { return static_cast<Int>(Int128{timing.depth} * i / pieces); };
  std::vector<Stretch> profile;
  for (Int i = 0; i < pieces; ++i) profile.push_back({boundary(i), boundary(i + 1)});
  for (Id id = 0; id < trace.size(); ++id) {
    const Node& node = trace.nodes[id];
    if (node.depth == 0) continue;
    const Int start = timing.start[id];
    const Int finish = start + node.depth;
    const double rate = static_cast<double>(node.work) / static_cast<double>(node.depth);
    for (auto piece = std::ranges::upper_bound(profile, start, {}, &Stretch::to);
         piece != profile.end() && piece->from < finish; ++piece) {
      const Int overlap = std::min(finish, piece->to) - std::max(start, piece->from);
      piece->parallelism += rate * static_cast<double>(overlap);
    }
  }
  for (Stretch& piece : profile) piece.parallelism /= static_cast<double>(piece.to - piece.from);
  return profile;
}

}  // namespace pram::traces
