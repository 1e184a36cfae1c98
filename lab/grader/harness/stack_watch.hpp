// Finds a loop body that changes a variable from outside, which the checker cannot see. It compares
// the submission's stack frames before and after the loop, so it needs no threads and no luck.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include <pram/sim/detail/function_ref.hpp>
#include <pram/sim/site.hpp>
#include <pram/sim/types.hpp>

namespace pram::lab::grading {

class StackWatch {
 public:
  using Body = pram::detail::FunctionRef<void(Index)>;

  struct Loop {
    LoopKind kind;
    Site site;
    const void* caller;  // the low end of the frame that starts the loop
  };

  // Calls into the submission. The frames below this call are its own.
  [[gnu::noinline]] void enter(Body code, Index argument);

  // Has `run` carry out the loop, with the body that it is passed.
  void around(const Loop& loop, Body body, pram::detail::FunctionRef<void(Body)> run);

  // The first loop that changed a variable from outside.
  const std::optional<Loop>& culprit() const { return culprit_; }

 private:
  using Words = std::vector<std::uint64_t>;

  // The engine's own frames lie between these, and do change.
  struct Frames {
    const std::uint64_t* low;
    const std::uint64_t* high;
  };

  Words snapshot();

  const void* entry_ = nullptr;
  std::vector<Frames> frames_;
  Index words_left_ = 1 << 16;  // later loops of a run go unwatched, which keeps it quick
  std::optional<Loop> culprit_;
};

}  // namespace pram::lab::grading
