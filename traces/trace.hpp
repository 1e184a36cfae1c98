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
inline constexpr Int small_run = 50'000;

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
  Id layout = none;    // of the value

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
  Id kernel = none;    // the outermost that it is part of
  bool calls = false;  // a call of that kernel begins with this node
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

// A primitive of the library, as it was called.
struct Kernel {
  std::string name;  // "sort"
  std::string does;  // "sort 15 arcs"
  Id source = none;  // the caller's line
};

// One part of a cell's value.
struct Field {
  std::string name;
  std::string kind;  // number, flag, id, weight, vertex or word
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
  std::vector<Kernel> kernels;
  std::vector<Id> source_kernels;  // by source: the kernel that it ran in, or none
  std::vector<std::string> code;   // by source: the line's text, or nothing
  std::vector<std::vector<Field>> layouts;
  std::vector<std::string> labels;
  int decimals = 0;
  // Not part of the file. While it is false, a kernel counts as one step of its caller's line.
  bool kernels_open = false;

  Id size() const { return static_cast<Id>(nodes.size()); }
  std::span<const Share> shares_of(Id node) const;
  // The line that is charged with what happens at `source`.
  Id charged(Id source) const;
  // By source, the first that has the same `source_name` and `kernel_name`.
  std::vector<Id> first_alike() const;
  Id closed_kernel(Id node) const { return kernels_open ? none : nodes[node].kernel; }
  // These are empty for `none`. The last two name the charged line, and the closed kernel there.
  std::string phase_name(Id phase) const;
  std::string source_name(Id source) const;
  std::string kernel_name(Id source) const;
  // The line where most of the node's depth arises.
  Id main_source(Id node) const;
  // Its iteration numbers from the outermost loop in, as "3 › 0".
  std::string iteration_path(Id node) const;
};

// Throws BadInput, naming `origin` and the cause, for a truncated, cyclic or foreign file. Kernels
// are open if the run is that of one primitive, or was stopped in one.
Trace read_trace(std::istream& in, const std::string& origin);

}  // namespace pram::traces
