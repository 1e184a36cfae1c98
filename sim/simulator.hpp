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

  template <class Body>
  PRAM_INLINE void on_loop(LoopKind, Index k, const Body& body, Site) {
    count_loop(k, [&](Index i) {
      // Already so. Saying it lets the compiler drop the test for a step from each write.
      detail::strand.step = nullptr;
      body(i);
    });
  }

  template <class Body>
  void on_step(Index k, const Body& body, Site) {
    detail::WriteLog log;
    {
      const detail::StepScope scope(log);
      count_loop(k, body);
    }
    log.land();
  }

  PRAM_INLINE static void on_turn(Site) {
    if (detail::strand.place == nullptr) detail::refuse("m.turns");
    ++detail::strand.work;
    detail::poll_if_due();
  }

  template <class T>
  void on_make(detail::Storage& storage, const char*, Site) {
    charge_array(storage);
  }
  static void on_free(detail::Storage* storage) { free_array(storage); }
  PRAM_INLINE static void on_index(const detail::Storage*, Index, const detail::At&) {}
  PRAM_INLINE static void on_slice(const detail::Storage*, Index, Index, Index, Site) {}

  template <class T>
  static void on_load(const detail::CellRef<T>&) {}
  template <class T>
  PRAM_INLINE static void on_read(const detail::CellRef<T>&, AccessKind) {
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

 private:
  template <class Body>
  PRAM_INLINE static void count_loop(Index k, const Body& body) {
    detail::LoopMeter meter;
    {
      detail::LoopPlace place;
      for (Index i = 0; i < k; ++i) meter.iterate(place, i, body);
    }
    meter.finish(k);
    detail::poll_if_due();
  }
};

}  // namespace pram
