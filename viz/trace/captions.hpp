// What the boxes of a trace's picture say.
#pragma once

#include <pram/viz/canvas.hpp>
#include <pram/viz/trace/folding.hpp>

namespace pram::viz {

class Captions {
 public:
  Captions(const Outline& outline, const Cells& cells);

  // For a piece without parts.
  std::vector<Text> of_box(const Piece& piece) const;
  // The line with most of the piece's critical path, or nothing.
  std::string deepest_line(const Piece& piece) const;
  double share_of_depth(const Piece& piece) const;
  bool holds_culprit(const Piece& piece) const;
  // "a[3]"
  std::string cell(const traces::Operation& operation) const;

 private:
  std::span<const traces::Operation> operations_of(Id node) const;
  std::vector<Text> deeds(Id node) const;
  std::vector<Text> of_strand(Id id) const;
  std::vector<Text> changes(const Piece& piece) const;
  const std::string& calls(NodeRange nodes) const;
  std::string arrays_written(NodeRange nodes) const;

  const Outline& outline_;
  const traces::Trace& trace_;
  const Cells& cells_;
  std::vector<traces::Culprit> culprits_;
  std::vector<std::string> arrays_;
  mutable std::map<std::pair<Id, Id>, std::string> calls_;
};

// The arrays' names, with subscripts to tell apart those that share one.
std::vector<std::string> array_labels(const traces::Trace& trace, int characters);

// "work 12 · depth 3"
std::string work_and_depth(const Extent& extent);

// The trace's title, and its figures.
std::string title_of(const traces::Trace& trace);
std::string figures_of(const traces::Timing& timing);

}  // namespace pram::viz
