// Kernels: the few primitives of the library whose logarithms the soft counts leave out.
// docs/cost-model.md lists them. Each has a claim on its real counts.
#pragma once

#include <type_traits>

#include <pram/sim/machine.hpp>

namespace pram::detail {

// While it lives, it lowers the soft cost of a kernel on k elements to k work and depth 1, plus the
// caller's code: the depth of its deepest call, and its work up to k times the dearest call.
// Where nothing is counted the clock stands still, and all of this compiles away.
class KernelMeter {
 public:
  PRAM_INLINE explicit KernelMeter(Index k)
      : elements_(k < 1 ? 1 : k),
        work_(strand.work),
        depth_(strand.depth()),
        soft_work_(strand.soft_work()),
        soft_depth_(strand.soft_depth()) {
    ++strand.open_kernels;
  }
  KernelMeter(const KernelMeter&) = delete;
  KernelMeter& operator=(const KernelMeter&) = delete;
  PRAM_INLINE ~KernelMeter() {
    // The caller's code may use kernels in turn, but each would hide one more logarithm.
    constexpr Count most_nested = 4;
    if (--strand.open_kernels >= most_nested || strand.work == work_) return;
    const Count called = least(calls_, elements_ * dearest_call_);
    const Count work = least(strand.work - work_, elements_ + called);
    const Count depth = least(strand.depth() - depth_, 1 + deepest_call_);
    strand.hidden_soft_work = strand.work - (soft_work_ + work);
    strand.hidden_soft_depth = strand.work - (soft_depth_ + depth);
    strand.eventful = 1;
  }

  // Calls the caller's code.
  template <class F, class... Arguments>
  PRAM_INLINE auto call(const F& f, const Arguments&... arguments) {
    const Count work = strand.soft_work();
    const Count depth = strand.soft_depth();
    auto result = f(arguments...);
    if (const Count spent = strand.soft_work() - work; spent != 0) {
      calls_ += spent;
      keep_greater(dearest_call_, spent);
      keep_greater(deepest_call_, strand.soft_depth() - depth);
    }
    return result;
  }

 private:
  PRAM_INLINE static Count least(Count a, Count b) { return b < a ? b : a; }

  Count elements_;
  Count work_;
  Count depth_;
  Count soft_work_;
  Count soft_depth_;
  Count calls_ = 0;
  Count dearest_call_ = 0;
  Count deepest_call_ = 0;
};

// An operation or an order of the caller's, whose cost goes to a kernel's meter.
template <class F>
struct Charged {
  const F* f;
  KernelMeter* meter;

  template <class T>
  PRAM_INLINE auto operator()(const T& a, const T& b) const {
    return meter->call([&] {
      using Result = std::remove_cvref_t<decltype((*f)(a, b))>;
      return static_cast<Result>((*f)(a, b));
    });
  }
};

template <class F>
inline constexpr bool is_charged = false;
template <class F>
inline constexpr bool is_charged<Charged<F>> = true;

PRAM_INLINE bool may_loop() {
  return step_log == nullptr && strand.place != nullptr;
}

// How many of n values a kernel takes in sequence. The counting engines run the textbook's tree,
// except where no loop may start. Threads take Θ(log n) values, which hides the price of a loop.
template <Machine M>
PRAM_INLINE Index sequential_block(Index n, Index textbook) {
  if constexpr (M::counts) {
    return may_loop() ? textbook : 7;
  } else {
    if (n < 8) return 8;
    if (n <= 16) return 2;
    const Index log = ceil_log2(n);
    return log * (log < 7 ? 1 : log < 13 ? log - 5 : 8);
  }
}

// That number again, inside a kernel's loops. Where it is a constant, they compile to less.
template <Machine M>
PRAM_INLINE Index block_in_loops(Index block) {
  return M::counts ? 2 : block;
}

// An argument of a kernel's tree. Threads seldom call that, and a copy lets the caller keep its own
// in registers. The counting engines nearly always do, and would wait for the copy.
template <Machine M, class T>
using TreeArgument = std::conditional_t<M::counts, const T&, std::decay_t<T>>;

// While it lives, the code on this thread stands one level below `parent` in the loop nest.
template <Machine M>
class PlaceBelow {
 public:
  PRAM_INLINE explicit PlaceBelow(Place* parent) : outer_(strand.place), place_{.parent = parent} {
    if constexpr (M::counts) place_.first_share = outer_ == nullptr ? 0 : outer_->first_share;
    // Stored either way, so that the compiler can drop a place that nothing looks at.
    strand.place = outer_ == nullptr ? nullptr : &place_;
  }
  PlaceBelow(const PlaceBelow&) = delete;
  PlaceBelow& operator=(const PlaceBelow&) = delete;
  PRAM_INLINE ~PlaceBelow() { strand.place = outer_; }

  PRAM_INLINE Place* parent() const { return place_.parent; }
  PRAM_INLINE void enter(Index iteration) {
    place_.iteration = iteration;
    place_.events = 0;
  }

 private:
  Place* outer_;
  Place place_;
};

// The scope of a kernel on k elements. Engines run different loops inside it, while random draws
// and contested writes depend on their place in the loop nest. So to its caller a kernel is one
// loop, in which element i is computed by iteration i.
template <Machine M>
class Kernel {
 public:
  PRAM_INLINE explicit Kernel(Index k) : place_(strand.place), meter_(k) {
    if (place_.parent() != nullptr) ++place_.parent()->events;
  }
  Kernel(const Kernel&) = delete;
  Kernel& operator=(const Kernel&) = delete;
  PRAM_INLINE ~Kernel() {
    if constexpr (M::counts) strand.eventful = 1;
  }

  // What an enclosing kernel charges already stays with that one.
  template <class F>
  PRAM_INLINE decltype(auto) charging(const F& f) {
    if constexpr (M::counts && !is_charged<F>) {
      return Charged<F>{&f, &meter_};
    } else {
      return f;
    }
  }

  // Where a run of elements is computed.
  PRAM_INLINE PlaceBelow<M> element_place() const { return PlaceBelow<M>(place_.parent()); }

  // The caller's compute(i).
  template <LoopBody Compute>
  PRAM_INLINE auto element(PlaceBelow<M>& place, const Compute& compute, Index i) {
    place.enter(i);
    if constexpr (M::counts) {
      return meter_.call(compute, i);
    } else {
      return compute(i);
    }
  }

 private:
  struct NoMeter {
    PRAM_INLINE explicit NoMeter(Index) {}
  };

  mutable PlaceBelow<M> place_;  // the loops inside count their events here
  std::conditional_t<M::counts, KernelMeter, NoMeter> meter_;
  [[no_unique_address]] EngineState<M> own_{this};
};

}  // namespace pram::detail
