// The engine that runs a program on real threads. Nothing is counted.
#pragma once

#include <string_view>

#include <pram/sim/detail/atomics.hpp>
#include <pram/sim/detail/cell.hpp>
#include <pram/sim/detail/function_ref.hpp>
#include <pram/sim/machine.hpp>

namespace pram {

enum class Scheduler {
  adaptive,  // oneTBB, sharing a loop only when it is long enough to gain
  finest,    // oneTBB, sharing every iteration of every loop; for tests
  plain,     // new threads for every loop, which ThreadSanitizer can follow; for small tests
};

struct ThreadsOptions {
  std::uint64_t seed = 1;
  int threads = 0;  // 0 means one per core
  Scheduler scheduler = Scheduler::adaptive;
};

namespace detail {

class Team;

// What one thread has learnt about one loop of the source by timing it.
struct Grain {
  Count credit = 0;     // iterations that may still run unshared before the next timing
  float seconds = 0.F;  // per iteration; 0 when unknown
};

template <class Body>
inline constinit thread_local Grain grain_of;

// Runs the iterations begin, ..., end - 1 and returns where it stopped: early, if the pulse passed
// the alarm.
using RangeBody = FunctionRef<Index(Index begin, Index end, Count patience)>;

// So many nested iterations show that a loop is heavier than its last timing said.
inline constexpr Count patience = 1 << 15;
inline constexpr Count endless_patience = std::numeric_limits<Count>::max() / 2;

}  // namespace detail

class Threads : public detail::Constructs<Threads> {
 public:
  static constexpr bool counts = false;

  explicit Threads(const ThreadsOptions& options = {});
  ~Threads();

  template <Block Body>
  auto run(const Body& body) {
    detail::Outcome<Body> outcome;
    run_timed([&] { outcome.fill(body); });
    return outcome.take();
  }

  // Of the last run that finished.
  double seconds() const { return seconds_; }
  int threads() const;

  template <Block Body>
  PRAM_INLINE auto phase(std::string_view, const Body& body) {
    return body();
  }
  PRAM_INLINE static void observe(std::string_view, Int) {}

  // A loop that was short when last timed runs in place, for the price of one subtraction.
  template <class Body>
  PRAM_INLINE void on_loop(LoopKind, Index k, const Body& body, Site) {
    detail::Grain& grain = detail::grain_of<Body>;
    Index done = 0;
    grain.credit -= k;
    if (grain.credit >= detail::strand.least_credit) [[likely]] {
      done = run_range(body, 0, k, detail::patience);
      if (done == k) [[likely]] {
        return;
      }
      grain = {};
    }
    share(grain, done, k, body);
  }

  template <class Body>
  void on_step(Index k, const Body& body, Site) {
    share_step(detail::grain_of<Body>, k, [&](Index begin, Index end, detail::Count) {
      detail::LoopPlace place;
      for (Index i = begin; i < end; ++i) {
        place.enter(i);
        body(i);
      }
      return end;
    });
  }

  detail::Team& on_team() { return *team_; }

  PRAM_INLINE static void on_turn(Site) {}
  PRAM_INLINE static void on_addition() {}
  PRAM_INLINE static void on_comparison() {}

  template <class T>
  void on_make(detail::Storage&, const char*, Site) {}
  static void on_free(detail::Storage* storage) { detail::release(storage); }
  PRAM_INLINE static void on_index(const detail::Storage*, Index, const detail::At&) {}
  PRAM_INLINE static void on_slice(const detail::Storage*, Index, Index, Index, Site) {}

  template <class T>
  static void on_load(const detail::CellRef<T>&) {}
  template <class T>
  PRAM_INLINE static void on_read(const detail::CellRef<T>&, AccessKind) {}
  template <AccessKind kind, class T, class Effect>
  PRAM_INLINE static void on_write(const detail::CellRef<T>& ref, const T& value, Effect effect) {
    detail::commit_write<kind>(ref, value, effect);
  }
  template <class Word>
  PRAM_INLINE static void on_shared_store(Word* cell, const Word& value) {
    detail::store_shared(cell, value);
  }
  template <class T, class Combine>
  PRAM_INLINE static void on_combine(detail::Stored<T>* cell, const T& value, Combine combine) {
    detail::combine_shared(cell, value, combine);
  }

 private:
  template <class Body>
  static Index run_range(const Body& body, Index begin, Index end, detail::Count patience) {
    detail::strand.pulse += end - begin;
    const detail::Count pulse = detail::strand.pulse;
    detail::LoopPlace place;
    for (Index i = begin; i < end; ++i) {
      place.enter(i);
      // Already so. Saying it lets the compiler drop the test for a step from each write.
      detail::strand.step = nullptr;
      body(i);
      const detail::Count nested = detail::strand.pulse - pulse;
      if (nested > 0 && nested > patience) return i + 1;
    }
    return end;
  }

  // Takes a copy, so that the usual path need not keep the closure in memory.
  template <class Body>
  [[gnu::noinline]] void share(detail::Grain& grain, Index begin, Index end, Body body) {
    share_loop(grain, begin, end, [&body](Index from, Index to, detail::Count patience) {
      return run_range(body, from, to, patience);
    });
  }

  void run_timed(detail::FunctionRef<void()> program);
  void share_loop(detail::Grain& grain, Index begin, Index end, detail::RangeBody body);
  void share_step(detail::Grain& grain, Index k, detail::RangeBody body);

  detail::Team* team_;
  detail::Place root_;
  double seconds_ = 0;
};

}  // namespace pram
