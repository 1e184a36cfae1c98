// Choosing what a picture shows of a trace that is too large to show whole.
#pragma once

#include <limits>

#include <pram/viz/trace/outline.hpp>

namespace pram::viz {

struct Piece;
using Sequence = std::vector<Piece>;

struct Piece {
  enum class Kind {
    strand,   // one node
    dot,      // one node of one operation, without a caption
    summary,  // a box for several
    stack,    // a box for many iterations or rounds
    loop,     // `parts` side by side
    phase,    // a frame around `parts[0]`
    round     // the same, for the one round that stands for a repetition
  };

  Kind kind = Kind::strand;
  NodeRange nodes;
  Extent extent;
  std::string title;
  std::string note;
  std::vector<Sequence> parts;
};

inline constexpr int unlimited = std::numeric_limits<int>::max();

struct Folding {
  int iterations = unlimited;  // a wider loop shows its deepest iteration and a stack of the rest
  int loop_levels = unlimited;
  bool rounds = false;    // a repetition shows its deepest round between two stacks
  int minor_percent = 0;  // neighbours that each have less of the work and depth share a summary
  bool phases_only = false;
  int phase_levels = unlimited;
  int rows = unlimited;  // a longer sequence is cut into so many summaries
};

// From none at all to one that leaves a dozen boxes of any trace.
std::span<const Folding> foldings();

// Empty if that leaves more than a page's worth of pieces.
std::optional<Sequence> fold(const Outline& outline, const Folding& folding);

}  // namespace pram::viz
