// The receiving end of m.story.
#pragma once

#include <string>
#include <vector>

#include <pram/sim/story.hpp>

namespace pram::detail {

// One call on a StoryItem. Vertices have the input's numbers.
struct Stroke {
  enum class Target { vertex, arc, input_arc };
  enum class Kind { mark, group, write };

  Target target = Target::vertex;
  Index first = 0;  // the vertex, the tail, or the arc's number
  Index head = 0;
  Kind kind = Kind::mark;
  StoryLook look = StoryLook::done;
  Index group = 0;
  std::string text;  // the meaning, or what is written
};

struct OfferedFrame {
  Int work = 0;  // so far
  Int depth = 0;
  std::string sentence;
  std::vector<Stroke> strokes;
  std::vector<std::string> explanations;
  bool hides_weights = false;
  bool keeps_notes = false;
};

// While one lives, it gets the frames that an Inspector on this thread is offered about its input.
class Audience {
 public:
  Audience() { audience = this; }
  Audience(const Audience&) = delete;
  Audience& operator=(const Audience&) = delete;
  virtual ~Audience() { audience = nullptr; }

  virtual void take(const OfferedFrame& frame) = 0;
  // For a name, a weight or an amount.
  virtual std::string text_of(StoryWords::Kind kind, Int128 number) const = 0;

  // Frames that were not taken, and why.
  Index in_parallel_loops = 0;
  Index on_other_graphs = 0;

  struct StandIn {
    Index whole;  // array ids
    Index derived;
    FunctionRef<Index(Index)> owner;
  };
  std::vector<StandIn> stand_ins;
};

}  // namespace pram::detail
