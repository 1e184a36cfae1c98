#include <pram/lab/grader/harness/stack_watch.hpp>

#include <utility>

namespace pram::lab::grading {
namespace {

// Two results of the largest size that a cell may have, with their flags.
constexpr Index most_bytes_from_a_fork = 2 * (128 + 16);

// Each branch of a fork may hand back a result, but not in the same place as the other.
bool branches_overstep(const std::vector<std::uint64_t>& before,
                       const std::vector<std::uint64_t>& between,
                       const std::vector<std::uint64_t>& after) {
  Index changed = 0;
  for (std::size_t i = 0; i < before.size(); ++i) {
    std::uint64_t first = before[i] ^ between[i];
    std::uint64_t second = between[i] ^ after[i];
    for (; (first | second) != 0; first >>= 8, second >>= 8) {
      if ((first & 0xff) != 0 && (second & 0xff) != 0) return true;
      if (((first | second) & 0xff) != 0) ++changed;
    }
  }
  return changed > most_bytes_from_a_fork;
}

}  // namespace

void StackWatch::enter(Body code, Index argument) {
  const void* outer = std::exchange(entry_, __builtin_frame_address(0));
  code(argument);
  entry_ = outer;
}

void StackWatch::around(const Loop& loop, Body body, pram::detail::FunctionRef<void(Body)> run) {
  if (culprit_ || words_left_ <= 0) return run(body);
  frames_.push_back(
      {static_cast<const std::uint64_t*>(loop.caller), static_cast<const std::uint64_t*>(entry_)});
  const Words before = snapshot();
  Words between;
  run([&](Index i) {
    enter(body, i);
    if (loop.kind == LoopKind::fork && between.empty()) between = snapshot();
  });
  const Words after = snapshot();
  frames_.pop_back();
  const bool changed =
      loop.kind == LoopKind::fork ? branches_overstep(before, between, after) : before != after;
  if (changed && !culprit_) culprit_ = loop;
}

StackWatch::Words StackWatch::snapshot() {
  Words words;
  for (const Frames& frames : frames_) words.insert(words.end(), frames.low, frames.high);
  words_left_ -= std::ssize(words);
  return words;
}

}  // namespace pram::lab::grading
