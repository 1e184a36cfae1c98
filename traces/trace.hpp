// A trace in memory. docs/traces.md describes the file, and trace.schema.json defines it.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <pram/sim/site.hpp>
#include <pram/sim/types.hpp>

namespace pram::traces {

// A position in one of the trace's lists.
using Id = std::int32_t;
inline constexpr Id none = -1;

// Up to this much work, a run counts as small and its strands list their operations.
inline constexpr Int small_run = 20'000;

enum class Detail { operations, strands, phases };

const char* name_of(Detail detail);
// Throws BadInput, listing the levels.
Detail parse_detail(std::string_view name);

// The part of a node's depth that one line causes in one phase.
struct Share {
  Id source = none;
  Id phase = none;
  Int units = 0;
};

// One unit of work.
struct Operation {
  std::string kind;  // start, turn, make, or the name of an AccessKind
  Id source = none;
  Id array = none;
  Index index = 0;
  std::string value;   // read or offered
  std::string result;  // the cell after a concurrent write

  bool reads() const { return kind.ends_with("read"); }
  bool writes() const { return kind.find("write") != std::string::npos; }
};

struct Loop {
  LoopKind kind = LoopKind::foreach;
  Id source = none;
  Index iterations = 0;  // a stopped run, or one phase, may hold fewer
};

struct Node {
  Int work = 0;
  Int depth = 0;  // equal to the work, unless the node stands for a whole phase
  Id phase = none;
  std::int32_t enters = 0;  // how many phase calls begin with this node
  Id parent = none;         // the node that forked the iteration that this one is part of
  Index iteration = 0;
  std::optional<Loop> loop;  // forked after this node's work
  std::uint32_t first_share = 0;
};

struct ControlEdge {
  Id from = none;
  Id to = none;
};

struct DataEdge {
  Id from = none;
  Id to = none;
  Id name = none;  // in Trace::array_names
  Index index = 0;
};

struct Phase {
  std::string name;  // with the enclosing phases, as "outer/inner"
  Id parent = none;
};

struct TracedArray {
  std::string name;
  Index size = 0;
};

// What stopped a checked run.
struct Stop {
  struct Party {
    std::string kind;
    Id source = none;
    std::vector<Index> iterations;
  };

  std::string message;
  Id array = none;
  Index index = 0;
  std::vector<Party> parties;
};

// Every edge runs from an earlier node to a later one, and edges are sorted by their head.
struct Trace {
  std::string title;
  Detail detail = Detail::strands;
  std::string only_phase;
  std::optional<Int> stated_work;
  std::optional<Int> stated_depth;
  std::vector<Node> nodes;
  std::vector<Share> shares;
  std::vector<ControlEdge> control;
  std::vector<DataEdge> data;
  std::vector<Operation> operations;  // all of them, node by node, or none
  std::vector<std::string> sources;
  std::vector<std::string> array_names;
  std::vector<Phase> phases;
  std::vector<TracedArray> arrays;
  std::optional<Stop> stop;

  Id size() const { return static_cast<Id>(nodes.size()); }
  std::span<const Share> shares_of(Id node) const;
  // Both are empty for `none`.
  std::string phase_name(Id phase) const;
  std::string source_name(Id source) const;
  // The line where most of the node's depth arises.
  Id main_source(Id node) const;
  // Its iteration numbers from the outermost loop in, as "3 › 0".
  std::string iteration_path(Id node) const;
};

// Throws BadInput, naming `origin` and the cause, for a truncated, cyclic or foreign file.
Trace read_trace(std::istream& in, const std::string& origin);

}  // namespace pram::traces
