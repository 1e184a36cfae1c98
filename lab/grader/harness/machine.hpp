// The engine that submissions run on. It is the Inspector or Threads, chosen at run time, so that a
// submission is compiled for one engine only.
#pragma once

#include <pram/sim/dsl.hpp>
#include <pram/sim/inspector.hpp>
#include <pram/sim/threads.hpp>

namespace pram::lab::grading {

// What a cell holds until it is written, so that a wrong answer is the same in every run.
inline constexpr Int unset_cell = 0x0101010101010101;

// At most one exists at a time.
class LabMachine : public pram::detail::Constructs<LabMachine> {
  using Loop = pram::detail::FunctionRef<void(Index)>;
  using Code = pram::detail::FunctionRef<void()>;
  using Storage = pram::detail::Storage;
  template <class T>
  using Ref = pram::detail::CellRef<T>;

 public:
  static constexpr bool counts = true;
  static constexpr bool observable = true;

  explicit LabMachine(Inspector& inspector);
  explicit LabMachine(Threads& threads);

  using Constructs::foreach;
  using Constructs::step;
  void foreach(Index k, Loop body, Site site = Site::here());
  void step(Index k, Loop body, Site site = Site::here());

  template <Block Body>
  auto phase(std::string_view name, const Body& body) {
    pram::detail::Outcome<Body> outcome;
    run_phase(name, [&] { outcome.fill(body); });
    return outcome.take();
  }
  static void observe(std::string_view name, Int value);

  void on_fork(Loop branch, Site site);
  void on_turn(Site site);
  void on_kernel(const char* verb, Index count, const std::type_info& type, Site site);
  void on_kernel_end() noexcept;
  static void on_addition() { Inspector::on_addition(); }
  static void on_comparison() { Inspector::on_comparison(); }

  Storage* on_make(const char* name, Index size, pram::detail::CellType type, Site site);
  static void on_free(Storage* storage) noexcept;
  static void on_slice(const Storage* storage, Index size, Index begin, Index end, Site site);
  static void on_load(const Ref<Int>& ref);

  // Reads and plain writes of numbers are compiled once. The access itself stays in the
  // submission's code, where ThreadSanitizer sees it.
  static void on_read(const Ref<Int>& ref);
  template <class T>
  static void on_read(const Ref<T>& ref) {
    if (simulating) Inspector::on_read(ref);
  }
  template <AccessKind kind, class T, class Effect>
  static void on_write(const Ref<T>& ref, const T& value, Effect effect) {
    if (!simulating) {
      Threads::on_write<kind>(ref, value, effect);
    } else if constexpr (kind == AccessKind::write && std::same_as<T, Int>) {
      simulate_write(ref, value);
    } else {
      Inspector::on_write<kind>(ref, value, effect);
    }
  }
  template <class Word>
  static void on_shared_store(Word* cell, const Word& value) {
    Threads::on_shared_store(cell, value);
  }
  template <class T, class Combine>
  static void on_combine(pram::detail::Stored<T>* cell, const T& value, Combine combine) {
    Threads::on_combine(cell, value, combine);
  }

 private:
  static void simulate_write(const Ref<Int>& ref, Int value);
  void run_phase(std::string_view name, Code body);

  static bool simulating;

  Inspector* inspector_ = nullptr;
  Threads* threads_ = nullptr;
};

}  // namespace pram::lab::grading
