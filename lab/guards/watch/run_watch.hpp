// Watches one run on the Inspector for what the engine cannot see. It finds a loop body that
// changes a variable from outside by comparing the program's memory before and after each
// iteration, so it needs no threads and no luck. It also tells a BlockMeter when the program's own
// code runs.
#pragma once

#include <map>
#include <set>

#include <pram/lab/guards/watch/block_meter.hpp>
#include <pram/sim/detail/watch.hpp>

namespace pram::lab::guards {

struct CapturedWrite {
  bool conflict = false;  // two iterations changed the same byte
  std::string what;       // "the foreach at mine.cpp:9 changes ..."
};

class RunWatch final : pram::detail::Watch {
 public:
  // Without a module it sees the stack only. `module` is code in a probed module, whose globals and
  // heap it then sees too.
  explicit RunWatch(BlockMeter* meter = nullptr, const void* module = nullptr);

  // Under AddressSanitizer the stack may not be read.
  static bool sees_variables();

  // Calls `program`, which makes an Inspector and runs on it.
  void run(pram::detail::FunctionRef<void()> program);

  // The first conflict, or else the first change.
  std::optional<CapturedWrite> captured_write() const;

  // For the functions that probed code calls.
  static void on_blocks(const void* block, const void* frame, Int times);
  static void on_new(void* block, std::size_t bytes);
  static void on_delete(const void* block);

 private:
  struct Region {
    const char* begin;
    std::size_t bytes;
  };
  struct OpenLoop {
    const Loop& loop;
    std::vector<Region> regions;
    std::vector<std::string> contents;
    std::set<const char*> changed;
    Index iterations = 0;  // so far
  };
  struct Culprit {
    Loop loop;
    bool conflict;
    CallStack stack;
  };

  void around(const Loop& loop, Body body, pram::detail::FunctionRef<void(Body)> run) override;
  void exempt(const void* object, std::size_t bytes) override;
  void end_exemption(const void* object) override;

  // Calls into the program. The stack frames below this call are its own.
  [[gnu::noinline]] void enter(Body code, Index argument);
  void compare(OpenLoop& open);
  bool is_the_engines(const char* byte, const Loop& loop) const;

  BlockMeter* meter_;
  const void* module_;
  std::vector<Region> globals_;
  std::vector<Region> frames_;  // the engine's own lie between these, and do change
  std::vector<Region> exempt_;
  std::vector<OpenLoop*> open_;
  const void* entry_ = nullptr;
  bool in_program_ = false;
  std::map<std::pair<const char*, int>, Int> bytes_compared_;  // by the loop's site
  std::optional<Culprit> culprit_;
};

}  // namespace pram::lab::guards
