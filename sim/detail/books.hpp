// The simulator's records beyond the counters: phases, observed quantities, logarithmic loops and
// the work limit.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <pram/sim/detail/strand.hpp>
#include <pram/sim/report.hpp>
#include <pram/sim/site.hpp>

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
    Count soft_work;
    Count soft_depth;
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
  friend class LogLoopMeter;

  struct Phase {
    Index parent;
    std::string name;
    PhaseCost cost;
  };
  // Of a phase's depth, or of its work.
  struct Share {
    Index phase;
    Count real;
    Count soft;
  };
  struct LoopRecord {
    Site site;
    Count calls = 0;
    Count size = 0;
    Count turns = 0;
    bool open = false;
  };

  // In a logarithmic loop, a phase's soft count is that of the turn in which it is greatest.
  enum class Soft { add, keep_greatest };

  // Merges the shares [from, end) into the segment [into, from), and returns its new end.
  static Count merge(std::vector<Share>& shares, Count into, Count from, Count end, Soft soft);
  void merge_work(Count into, Count from, Soft soft);
  Index record_of(Site site);

  Int max_work_;
  Progress* progress_;
  std::vector<Phase> phases_;
  Index current_ = -1;
  std::vector<Share> shares_;  // strand.shares of them are in use
  // A stack too, with a segment for each open logarithmic loop and one for its current turn.
  std::vector<Share> work_shares_;
  Count first_work_share_ = 0;
  std::vector<Observed> observed_;
  std::vector<LoopRecord> log_loops_;
  Count open_log_loops_ = 0;
};

// file:line
std::string place_of(Site site);

PRAM_INLINE void poll_if_due() {
  if (strand.work >= strand.next_poll) [[unlikely]] {
    strand.books->poll();
  }
}

}  // namespace detail
}  // namespace pram
