// What an algorithm asks of an engine. docs/dsl.md describes each construct.
#pragma once

#include <concepts>
#include <limits>
#include <optional>
#include <type_traits>
#include <utility>

#include <pram/sim/detail/log_loop.hpp>
#include <pram/sim/detail/strand.hpp>
#include <pram/sim/detail/watch.hpp>
#include <pram/sim/errors.hpp>
#include <pram/sim/site.hpp>

namespace pram {

// A body is called as const: it may not keep state from one iteration to the next.
template <class Body>
concept LoopBody = std::invocable<const Body&, Index>;

template <class Body>
concept Block = std::invocable<const Body&>;

// What the two branches of a fork returned.
template <class Left, class Right>
struct Forked {
  Left left;
  Right right;
};

namespace detail {

// Carries a block's result out of code that returns nothing.
template <Block Body>
class Outcome {
  using Result = std::invoke_result_t<const Body&>;
  static constexpr bool is_void = std::is_void_v<Result>;

 public:
  void fill(const Body& body) {
    if constexpr (is_void) {
      body();
    } else {
      result_.emplace(body());
    }
  }

  Result take() {
    if constexpr (!is_void) return std::move(*result_);
  }

 private:
  std::optional<std::conditional_t<is_void, bool, Result>> result_;
};

// The range behind m.turns(): each turn that starts is paid for.
template <class M>
class Turns {
 public:
  PRAM_INLINE Turns(M& m, Index count, Site site) : m_(&m), count_(count), site_(site) {}

  PRAM_INLINE Turns begin() const { return *this; }
  PRAM_INLINE Index end() const { return count_; }
  PRAM_INLINE Index operator*() const {
    m_->on_turn(site_);
    return turn_;
  }
  PRAM_INLINE void operator++() { ++turn_; }
  PRAM_INLINE bool operator!=(Index count) const { return turn_ < count; }

 private:
  M* m_;
  Index count_;
  Site site_;
  Index turn_ = 0;
};

// The constructs that are the same on every engine. An engine's members that begin with
// `on_` are for arrays and weights, not for algorithms.
template <class M>
class Constructs {
 public:
  Constructs() = default;
  Constructs(const Constructs&) = delete;
  Constructs& operator=(const Constructs&) = delete;

  // These only explain a mistake; the engines have the real loops.
  template <class Body>
    requires(!LoopBody<Body>)
  static void foreach(Index, const Body&) {
    static_assert(LoopBody<Body>,
                  "a loop's body takes the index and is not mutable: [&](pram::Index i) { ... }");
  }
  template <class Body>
    requires(!LoopBody<Body>)
  static void step(Index k, const Body& body) {
    foreach(k, body);
  }

  // A two-way foreach. Returns a Forked when the branches return values.
  template <Block Left, Block Right>
  auto fork(const Left& left, const Right& right, Site site = Site::here()) {
    Outcome<Left> first;
    Outcome<Right> second;
    const auto branch = [&](Index i) { i == 0 ? first.fill(left) : second.fill(right); };
    self().on_fork(branch, site);
    using LeftResult = decltype(first.take());
    using RightResult = decltype(second.take());
    static_assert(std::is_void_v<LeftResult> == std::is_void_v<RightResult>,
                  "either both branches of a fork return a value, or neither does");
    if constexpr (!std::is_void_v<LeftResult>) {
      return Forked<LeftResult, RightResult>{first.take(), second.take()};
    }
  }

  // for (Index i : m.turns(k)): a sequential loop that costs 1 per turn. Without k, until `break`.
  PRAM_INLINE Turns<M> turns(Index k = std::numeric_limits<Index>::max(),
                             Site site = Site::here()) {
    return {self(), k, site};
  }

  // Logarithmic loops. Each has the real cost of the plain loop and the soft cost of its dearest
  // turn. The counting engines stop one that takes more than 8 (⌈log₂ size⌉ + 4) turns.

  // for (Index gap : m.doubling(size)): the powers of two below `size`.
  PRAM_INLINE auto doubling(Index size, Site site = Site::here()) {
    return LogTurns<M, TurnValue::power_of_two>(size, site);
  }
  // for (Index turn : m.log_turns(size)): 0, 1, 2, ... until `break`.
  PRAM_INLINE auto log_turns(Index size, Site site = Site::here()) {
    return LogTurns<M, TurnValue::number>(size, site);
  }
  // A foreach of k = O(log size) iterations.
  template <LoopBody Body>
  void log_foreach(Index size, Index k, const Body& body, Site site = Site::here()) {
    LogLoopMeterOf<M> meter(size, site, LoopOrder::parallel);
    const EngineState<M> own(&meter);
    self().foreach(
        k,
        [&](Index i) {
          meter.begin_turn();
          body(i);
          meter.end_turn();
        },
        site);
  }

  // Offers a frame about this graph, which tell(frame) fills in at no cost; see story.hpp.
  template <class Subject, class Tell>
  PRAM_INLINE static void story(const Subject& graph, const Tell& tell);

  // Uniform in [0, bound), and a function of the seed and the place in the loop nest alone.
  Index random(Index bound) {
    if (bound <= 0) throw CheckFailed("m.random needs a positive bound");
    return scale_down(draw_bits(), bound);
  }

 private:
  PRAM_INLINE M& self() { return static_cast<M&>(*this); }
};

}  // namespace detail

// Simulator, Inspector or Threads. Beside the constructs above, each has
//   m.foreach(k, body)      runs body(0), ..., body(k - 1) as independent iterations;
//   m.step(k, body)         the same as one synchronous step, whose writes land at its end;
//   m.run(block)            runs a program and returns its result;
//   m.phase(name, block)    a labelled region, which returns the block's result;
//   m.observe(name, value)  records a quantity.
template <class M>
concept Machine = std::derived_from<M, detail::Constructs<M>>;

}  // namespace pram
