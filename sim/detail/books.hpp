// The simulator's records beyond the counters: phases, observed quantities and the work limit.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <pram/sim/detail/strand.hpp>
#include <pram/sim/report.hpp>

namespace pram {

// Told of the work done so far, about once per million units.
class Progress {
 public:
  virtual ~Progress() = default;
  virtual void reached(Int work) = 0;
};

namespace detail {

class Books {
 public:
  struct OpenPhase {
    Index phase;  // negative when a phase of this name is open already
    Count work;
    Count depth;
  };

  Books(Int max_work, Progress* progress) : max_work_(max_work), progress_(progress) {}

  OpenPhase open_phase(std::string_view name);
  void close_phase(const OpenPhase& open);
  std::string_view path_of(const OpenPhase& open) const { return phases_[open.phase].cost.name; }
  void observe(std::string_view name, Int value);

  // The phases on the critical path so far form a stack of shares, with a segment per open
  // iteration. A loop keeps the segment of its deepest iteration only.
  void replace_shares(Count loop_start, Count iteration_start);
  void merge_shares(Count into, Count from);

  // Enforces the work limit and reports progress.
  void poll();
  Report report() const;

 private:
  struct Phase {
    Index parent;
    std::string name;
    PhaseCost cost;
  };
  struct Share {
    Index phase;
    Count depth;
  };

  void add_share(Count segment, Share share);

  Int max_work_;
  Progress* progress_;
  std::vector<Phase> phases_;
  Index current_ = -1;
  std::vector<Share> shares_;  // strand.shares of them are in use
  std::vector<Observed> observed_;
};

PRAM_INLINE void poll_if_due() {
  if (strand.work >= strand.next_poll) [[unlikely]] {
    strand.books->poll();
  }
}

}  // namespace detail
}  // namespace pram
