// The engine that counts, and does nothing else.
#pragma once

#include <pram/sim/detail/cell.hpp>
#include <pram/sim/detail/counting.hpp>
#include <pram/sim/detail/loop_meter.hpp>

namespace pram {

struct SimulatorOptions {
  std::uint64_t seed = 1;
  Int max_work = no_limit;  // a run that passes it throws LimitReached
  Progress* progress = nullptr;
};

class Simulator : public detail::Constructs<Simulator>, public detail::Counting {
 public:
  static constexpr bool observable = false;

  explicit Simulator(const SimulatorOptions& options = {})
      : Counting(options.seed, options.max_work, options.progress) {}

  template <Block Body>
  auto phase(std::string_view name, const Body& body) {
    const PhaseScope scope(name);
    return body();
  }

  using Constructs::foreach;
  using Constructs::step;

  template <LoopBody Body>
  static void foreach(Index k, const Body& body, Site = {}) {
    if (!detail::opens_loop(k)) return;
    detail::LoopMeter meter(k);
    detail::Count deepest = 0;
    for (Index i = 0; i < k; ++i) {
      const detail::Count start = meter.begin(i);
      body(i);
      const detail::Count depth = meter.end(start);
      deepest = deepest < depth ? depth : deepest;
    }
    meter.finish(deepest);
  }

  template <LoopBody Body>
  static void step(Index k, const Body& body, Site = {}) {
    detail::WriteLog log;
    foreach(k, [&](Index i) { detail::run_in_step(log, [&] { body(i); }); });
    log.land();
  }

  static void on_fork(detail::FunctionRef<void(Index)> branch, Site) { foreach(2, branch); }

  static void on_drain(detail::FunctionRef<bool()> round, Site) {
    while (round()) {
    }
  }

  PRAM_INLINE static void on_turn(Site) {
    if (detail::strand.place == nullptr) detail::refuse("m.turns");
    ++detail::strand.work;
    detail::poll_if_due();
  }

  detail::Storage* on_make(const char* name, Index size, detail::CellType type, Site) {
    return make_array(name, size, type.bytes);
  }
  static void on_free(detail::Storage* storage) {
    if (storage != nullptr) free_array(storage);
  }
  PRAM_INLINE static void on_slice(const detail::Storage*, Index, Index, Index, Site) {}

  template <class T>
  static void on_load(const detail::CellRef<T>&) {}
  template <class T>
  PRAM_INLINE static void on_read(const detail::CellRef<T>&) {
    ++detail::strand.work;
  }
  template <class T>
  PRAM_INLINE static void on_relaxed_read(const detail::CellRef<T>&) {
    ++detail::strand.work;
  }
  template <AccessKind kind, class T, class Effect>
  PRAM_INLINE static void on_write(const detail::CellRef<T>& ref, const T& value, Effect effect) {
    ++detail::strand.work;
    detail::commit_write<kind>(ref, value, effect);
  }
  template <class T>
  PRAM_INLINE static void on_relaxed_write(const detail::CellRef<T>&, const T&) {
    ++detail::strand.work;
  }
  template <class T>
  static void on_relaxed_landing(const detail::CellRef<T>&) {}
};

}  // namespace pram
