// Finds uncounted work in code compiled with -fsanitize-coverage=trace-pc. For each basic block it
// records the most times that the block ran while the engine's work counter stood still. If that is
// bounded for every block, the running time is at most a constant times the counted work.
#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>

#include <pram/lab/guards/watch/source_line.hpp>
#include <pram/sim/report.hpp>

namespace pram::lab::guards {

// One meter serves a series of runs on growing inputs.
class BlockMeter {
 public:
  // So many runs tell growth from a constant.
  static constexpr Index least_runs = 3;

  // `frame` is the low end of the block's stack frame.
  void count(const void* block, const void* frame, Int times);

  void begin_run();
  // For a run that came to its end. `size` is its input, as in "n = 64".
  void end_run(const Cost& cost, std::string size);

  Index runs() const { return std::ssize(sizes_); }
  // Of the last run, with each repeat.
  Int blocks_run() const { return blocks_run_; }
  // Judges the runs so far: "the code at mine.cpp:9 repeats ...", if there is uncounted work.
  std::optional<std::string> finding() const;

 private:
  // Of one block, over the stretches of one run in which it ran.
  struct Repeats {
    Index run = 0;
    Int most = 0;
    Int stretches = 0;
    Int sum = 0;
    double squares = 0;

    double mean() const { return static_cast<double>(sum) / static_cast<double>(stretches); }
    // Whether the mean has risen by more than chance explains.
    bool surely_above(const Repeats& earlier) const;
  };
  struct Block {
    Int stretch = -1;  // the last in which it ran
    Int repeats = 0;   // in that stretch
    Repeats now;
    std::vector<Repeats> history;
    CallStack stack;  // as of a long stretch
    const void* frame = nullptr;
    Int next_stack = 4;
  };

  bool grows(const Block& block) const;

  std::unordered_map<const void*, Block> blocks_;
  Int stretch_ = 0;
  Int work_ = -1;
  const void* highest_frame_ = nullptr;
  Int blocks_run_ = 0;
  Cost cost_;
  std::vector<std::string> sizes_;
};

}  // namespace pram::lab::guards
