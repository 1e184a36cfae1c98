// What the Simulator and the Inspector share: runs, phases and the price of each operation.
#pragma once

#include <limits>
#include <string_view>

#include <pram/sim/detail/books.hpp>
#include <pram/sim/detail/function_ref.hpp>
#include <pram/sim/detail/storage.hpp>
#include <pram/sim/machine.hpp>

namespace pram {

inline constexpr Int no_limit = std::numeric_limits<Int>::max();

namespace detail {

class Counting {
 public:
  static constexpr bool counts = true;

  // Runs a program from zeroed counters and returns its result.
  template <Block Body>
  auto run(const Body& body) {
    Outcome<Body> outcome;
    run_counted([&] { outcome.fill(body); });
    return outcome.take();
  }

  // Of the last run that finished.
  const Report& report() const { return report_; }
  double seconds() const { return seconds_; }

  static void observe(std::string_view name, Int value);

  PRAM_INLINE static void on_addition() { ++strand.additions; }
  PRAM_INLINE static void on_comparison() { ++strand.comparisons; }

  template <class Word>
  PRAM_INLINE static void on_shared_store(Word* cell, const Word& value) {
    *cell = value;
  }
  template <class T, class Combine>
  PRAM_INLINE static void on_combine(Stored<T>* cell, const T& value, Combine combine) {
    *cell = encode<T>(combine(decode<T>(*cell), value));
  }

  // Cells come alive, or go when the change is negative.
  void on_cells(Index change);

 protected:
  Counting(std::uint64_t seed, Int max_work, Progress* progress);
  ~Counting();

  Storage* make_array(const char* name, Index size, std::size_t cell_bytes);
  static void free_array(Storage* storage) noexcept;
  bool running() const { return running_; }

  class PhaseScope {
   public:
    explicit PhaseScope(std::string_view name);
    PhaseScope(const PhaseScope&) = delete;
    PhaseScope& operator=(const PhaseScope&) = delete;
    ~PhaseScope();

    // Empty when the phase is re-entered, which only continues it.
    std::string_view path() const;

   private:
    Books::OpenPhase open_;
  };

 private:
  void run_counted(FunctionRef<void()> program);

  Place root_;
  Int max_work_;
  Progress* progress_;
  Count resident_cells_ = 0;
  bool running_ = false;
  Report report_;
  double seconds_ = 0;
};

}  // namespace detail
}  // namespace pram
