// Takes an algorithm through the guards, one input after another.
#pragma once

#include <filesystem>
#include <functional>

#include <pram/lab/catalog/catalog.hpp>
#include <pram/lab/guards/findings.hpp>
#include <pram/lab/guards/watch/block_meter.hpp>

namespace pram::lab::guards {

struct Trial {
  const Job& job;
  std::uint64_t seed;
  std::string name;  // of the input, for messages
  std::string size;  // "n = 64"
  Int most_work;
  // A randomised algorithm may fail on an input smaller than any that its claim speaks of.
  bool must_be_right;
};

// The algorithm may crash, so use it in a child process. It cannot unload a module, either.
class Examiner {
 public:
  // Told before each step what to report should the process die in it.
  using LastWords = std::function<void(const Findings&)>;

  // `probed` is a module that holds the algorithm compiled with probes, or empty.
  Examiner(const Algorithm& algorithm, const std::filesystem::path& probed, LastWords last_words);

  bool has_probes() const { return probed_run_ != nullptr; }
  // Whether more inputs would tell nothing new.
  bool finished() const;

  // Starts a series of growing inputs.
  void begin_series() { meter_ = {}; }
  // Returns the effort that it took, in units of work; nothing if the run was refused or stopped.
  // Throws LimitReached past the trial's most work.
  std::optional<Int> examine(const Trial& trial);
  // Looks only for captured variables, in as much of the run as the most work allows.
  void watch_only(const Trial& trial);

  Findings findings() const;

 private:
  bool alarmed(Guard guard) const;
  void raise(const Alarm& alarm);
  void about_to(Guard guard, const char* step, const Trial& trial) const;

  std::optional<Execution> check_model(const Trial& trial);
  std::optional<Cost> watch(const Trial& trial, BlockMeter* meter);
  void compare_engines(const Trial& trial, const Execution& checked);
  void check_answer(const Trial& trial, const Answer& answer);

  Algorithm algorithm_;
  decltype(Algorithm::run) probed_run_ = nullptr;
  std::string why_no_probes_;
  LastWords last_words_;
  BlockMeter meter_;
  Findings findings_;
  std::map<Guard, bool> ran_;
  bool warmed_up_ = false;
};

// Where the algorithm's probed module would be. A user's file is compiled for it.
std::filesystem::path probed_module_of(const Algorithm& algorithm);

}  // namespace pram::lab::guards
