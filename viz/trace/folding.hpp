// Choosing what a picture shows of a trace that is too large to show whole.
#pragma once

#include <limits>

#include <pram/viz/trace/cells.hpp>

namespace pram::viz {

struct Piece;
using Sequence = std::vector<Piece>;

struct Piece {
  enum class Kind {
    strand,   // one node
    dot,      // one node of one operation, without a caption
    kernel,   // one call of a closed kernel
    summary,  // a box for several
    column,   // a narrow box for all of one iteration
    stack,    // a box for many iterations or rounds
    others,   // the same, for the iterations of a loop that are not drawn
    loop,     // `parts` side by side
    phase,    // a frame around `parts[0]`
    round     // the same, for a round
  };

  Kind kind = Kind::strand;
  NodeRange nodes;
  Extent extent;
  std::string title;
  std::string note;
  std::vector<Sequence> parts;
  int cells = 0;  // how many of the cells that it changes a box may list
};

inline constexpr int unlimited = std::numeric_limits<int>::max();

// What is drawn in detail of the rounds that make up the algorithm: all, the deepest, only the
// phases of each, or nothing. Any other round is one box, and of more than a dozen most share a
// stack.
enum class Opened { all, deepest, phases, nothing };

// How much room there is for what comes before and after those rounds.
enum class SetUp { like_rounds, outlined, brief };

struct Folding {
  int iterations = unlimited;  // a wider loop shows its deepest iteration and a stack of the rest
  int loop_levels = unlimited;
  bool columns = false;   // an iteration is one box
  bool rounds = false;    // a repetition may show one round between two stacks
  int minor_percent = 0;  // neighbours that each have less of the work and depth share a summary
  bool phases_only = false;
  int phase_levels = unlimited;
  int rows = unlimited;  // a longer sequence is cut into so many summaries
  Opened opened = Opened::all;
  SetUp set_up = SetUp::like_rounds;
  int cells = 4;
};

// From none at all to one that leaves a dozen boxes of any trace.
std::span<const Folding> foldings();

// Empty if that leaves more than a page's worth of pieces.
std::optional<Sequence> fold(const Outline& outline, const Cells& cells, const Folding& folding);

}  // namespace pram::viz
