// The nesting of a trace: its loops, iterations and phase calls. Nodes are listed in running order,
// so each of these, and each run of them, is a range of nodes.
#pragma once

#include <pram/traces/analysis.hpp>

namespace pram::viz {

using traces::Id;
using traces::none;

struct NodeRange {
  Id begin = 0;
  Id end = 0;

  bool contains(Id node) const { return begin <= node && node < end; }
};

// One thing in a sequence. A loop's nodes are those of its iterations; its fork comes just before.
struct Item {
  enum class Kind { strand, loop, phase, kernel };

  Kind kind = Kind::strand;
  NodeRange nodes;
  Id name = none;  // a loop's source, a phase, or the line that calls a kernel
};

struct Extent {
  Int work = 0;
  Int start = 0;
  Int finish = 0;
  bool critical = false;

  Int depth() const { return finish - start; }
};

class Outline {
 public:
  Outline(const traces::Trace& whole, const traces::Timing& times);

  // Whether the control edges are exactly those that the loops imply. Nothing else holds otherwise.
  bool is_nested() const { return nested_; }

  // Of a range that runs in sequence inside `phase`. Strands without work are left out, and a
  // closed kernel is one item.
  std::vector<Item> items(NodeRange range, Id phase) const;
  std::vector<NodeRange> iterations(NodeRange loop) const;
  // Without those of the phases around it.
  std::string own_name(Id phase) const;
  // Of consecutive items or iterations.
  Extent extent(NodeRange range) const;
  // The line with most of the critical path in the range, or none.
  Id deepest_line(NodeRange range) const;

  const traces::Trace& trace;
  const traces::Timing& timing;

 private:
  bool find_joins();
  bool edges_follow_loops() const;
  Id next(Id node) const { return trace.nodes[node].loop ? join_[node] : node + 1; }
  Id inner_phase(Id phase, Id node) const;
  bool enters(Id node, Id phase) const;

  std::vector<Id> join_;  // by fork
  std::vector<Int> work_before_;
  std::vector<Id> alike_;  // by source
  Int forked_ = 0;         // iterations, less one for each loop
  bool nested_;
};

}  // namespace pram::viz
