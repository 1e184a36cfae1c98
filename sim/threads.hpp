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

// A loop's body, and the function that runs its iterations begin, ..., end - 1. That returns where
// it stopped, which is early once `patience` nested iterations have started.
struct RangeBody {
  Index (*run)(const void* body, Index begin, Index end, Count patience);
  const void* body;
};

// So many nested iterations show that a loop is heavier than its last timing said.
inline constexpr Count patience = 1 << 15;
inline constexpr Count endless_patience = std::numeric_limits<Count>::max() / 2;

}  // namespace detail

class Threads : public detail::Constructs<Threads> {
 public:
  static constexpr bool counts = false;
  static constexpr bool observable = false;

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

  using Constructs::foreach;
  using Constructs::step;

  // A loop that was short when last timed runs in place, for the price of one subtraction.
  template <LoopBody Body>
  void foreach(Index k, const Body& body, Site = {}) {
    if (!detail::opens_loop(k)) return;
    detail::Grain& grain = detail::grain_of<Body>;
    Index done = 0;
    grain.credit -= k;
    if (grain.credit >= detail::strand.least_credit) [[likely]] {
      done = run_range<Body>(&body, 0, k, detail::patience);
      if (done == k) return;
      grain = {};
    }
    share_loop(grain, done, k, {&run_range<Body>, &body});
  }

  template <LoopBody Body>
  void step(Index k, const Body& body, Site = {}) {
    if (!detail::opens_loop(k)) return;
    share_step(detail::grain_of<Body>, k, [&](Index begin, Index end) {
      detail::LoopPlace place;
      for (Index i = begin; i < end; ++i) {
        place.enter(i);
        body(i);
      }
    });
  }

  template <LoopBody Branch>
  PRAM_INLINE void on_fork(const Branch& branch, Site) {
    foreach(2, branch);
  }

  detail::Team& on_team() { return *team_; }

  PRAM_INLINE static void on_turn(Site) {}
  PRAM_INLINE static void on_addition() {}
  PRAM_INLINE static void on_comparison() {}

  static detail::Storage* on_make(const char* name, Index size, detail::CellType type, Site) {
    return detail::allocate(name, size, type.bytes);
  }
  static void on_free(detail::Storage* storage) { detail::release(storage); }
  PRAM_INLINE static void on_slice(const detail::Storage*, Index, Index, Index, Site) {}

  template <class T>
  static void on_load(const detail::CellRef<T>&) {}
  template <class T>
  PRAM_INLINE static void on_read(const detail::CellRef<T>&) {}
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
  [[gnu::noinline]] static Index run_range(const void* erased, Index begin, Index end,
                                           detail::Count patience) {
    const Body& body = *static_cast<const Body*>(erased);
    if (detail::step_log != nullptr) detail::refuse("a parallel loop");
    detail::strand.pulse += end - begin;
    const detail::Count pulse = detail::strand.pulse;
    detail::LoopPlace place;
    for (Index i = begin; i < end; ++i) {
      place.enter(i);
      body(i);
      const detail::Count nested = detail::strand.pulse - pulse;
      if (nested > 0 && nested > patience) return i + 1;
    }
    return end;
  }

  void run_timed(detail::FunctionRef<void()> program);
  void share_loop(detail::Grain& grain, Index begin, Index end, detail::RangeBody body);
  void share_step(detail::Grain& grain, Index k, detail::FunctionRef<void(Index, Index)> chunk);

  detail::Team* team_;
  detail::Place root_;
  double seconds_ = 0;
};

}  // namespace pram
