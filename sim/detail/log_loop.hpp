// The logarithmic loops of docs/cost-model.md.
#pragma once

#include <type_traits>

#include <pram/sim/detail/strand.hpp>
#include <pram/sim/site.hpp>

namespace pram::detail {

enum class LoopOrder { sequential, parallel };

// Lowers the soft cost of a loop to that of its dearest turn, and stops it if it runs too long.
class LogLoopMeter {
 public:
  LogLoopMeter(Index size, Site site, LoopOrder order);
  LogLoopMeter(const LogLoopMeter&) = delete;
  LogLoopMeter& operator=(const LogLoopMeter&) = delete;
  ~LogLoopMeter();

  void begin_turn();
  // Does nothing between turns.
  void end_turn();

 private:
  struct Moment {
    Count soft_work;
    Count soft_depth;
    Count shares;
    Count work_shares;
  };

  Moment now() const;

  Books* books_;
  Index size_;
  Index record_;
  LoopOrder order_;
  bool was_open_;
  bool charged_in_full_;
  bool in_turn_ = false;
  Count outer_first_share_;
  Count outer_first_work_share_;
  Moment start_;
  Moment turn_start_{};
  Count turns_ = 0;
  Count dearest_ = 0;
  Count deepest_ = 0;
};

struct NoLogLoopMeter {
  PRAM_INLINE NoLogLoopMeter(Index, Site, LoopOrder) {}
  PRAM_INLINE static void begin_turn() {}
  PRAM_INLINE static void end_turn() {}
};

template <class M>
using LogLoopMeterOf = std::conditional_t<M::counts, LogLoopMeter, NoLogLoopMeter>;

enum class TurnValue { number, power_of_two };

// The range behind m.doubling() and m.log_turns().
template <class M, TurnValue value>
class LogTurns {
 public:
  struct End {};
  struct Turn {
    LogTurns* loop;
    Index number = 0;

    PRAM_INLINE Index operator*() const {
      loop->meter_.begin_turn();
      return value == TurnValue::number ? number : Index{1} << number;
    }
    PRAM_INLINE void operator++() {
      loop->meter_.end_turn();
      ++number;
    }
    PRAM_INLINE bool operator!=(End) const {
      return value == TurnValue::number || number < loop->powers_;
    }
  };

  PRAM_INLINE LogTurns(Index size, Site site)
      : meter_(size, site, LoopOrder::sequential), powers_(ceil_log2(size)) {}

  PRAM_INLINE Turn begin() { return {this}; }
  PRAM_INLINE static End end() { return {}; }

 private:
  LogLoopMeterOf<M> meter_;
  Index powers_;
};

}  // namespace pram::detail
