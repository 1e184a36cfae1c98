// What the boxes of a trace's picture say.
#pragma once

#include <pram/viz/canvas.hpp>
#include <pram/viz/trace/folding.hpp>

namespace pram::viz {

class Captions {
 public:
  explicit Captions(const Outline& outline);

  // For a strand, a summary or a stack.
  std::vector<Text> of_box(const Piece& piece) const;
  // The line with most of the piece's critical path, or nothing.
  std::string deepest_line(const Piece& piece) const;
  double share_of_depth(const Piece& piece) const;
  bool holds_culprit(const Piece& piece) const;
  std::span<const traces::Operation> operations_of(Id node) const;
  // "a[3]"
  std::string cell(const traces::Operation& operation) const;

 private:
  std::vector<Text> deeds(Id node) const;

  const Outline& outline_;
  const traces::Trace& trace_;
  std::vector<traces::Culprit> culprits_;
  std::vector<Int> first_operation_;
  std::vector<std::string> arrays_;
};

// The arrays' names, with subscripts to tell apart those that share one.
std::vector<std::string> array_labels(const traces::Trace& trace, int characters);

// "work 12 · depth 3"
std::string work_and_depth(const Extent& extent);

// The trace's title, and its figures.
std::string title_of(const traces::Trace& trace);
std::string figures_of(const traces::Timing& timing);

}  // namespace pram::viz
