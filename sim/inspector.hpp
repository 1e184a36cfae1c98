// The simulator with its instruments on: the same counts, and it can also check the memory model,
// shuffle the iterations, and tell an observer of every event.
#pragma once

#include <optional>

#include <pram/sim/detail/cell.hpp>
#include <pram/sim/detail/cell_text.hpp>
#include <pram/sim/detail/counting.hpp>
#include <pram/sim/model.hpp>

namespace pram {

class Observer;

namespace detail {
class Checker;
}

struct InspectorOptions {
  std::uint64_t seed = 1;
  Int max_work = no_limit;
  Progress* progress = nullptr;
  std::optional<Model> model;  // checks for conflicts and unset cells; indices are always checked
  std::optional<std::uint64_t> shuffle;  // the seed of the order in which iterations run
  Observer* observer = nullptr;          // must outlive the machine's arrays
};

// A broken rule throws CheckFailed.
class Inspector : public detail::Constructs<Inspector>, public detail::Counting {
 public:
  static constexpr bool observable = true;

  explicit Inspector(const InspectorOptions& options = {});
  ~Inspector();

  template <Block Body>
  auto phase(std::string_view name, const Body& body) {
    detail::Outcome<Body> outcome;
    run_phase(name, [&] { outcome.fill(body); });
    return outcome.take();
  }

  void on_loop(LoopKind kind, Index k, detail::FunctionRef<void(Index)> body, Site site);
  void on_step(Index k, detail::FunctionRef<void(Index)> body, Site site);
  void on_turn(Site site);

  template <class T>
  void on_make(detail::Storage& storage, const char* name, Site site) {
    make(storage, name, sizeof(T), &detail::cell_text<T>, site);
  }
  static void on_free(detail::Storage* storage);
  PRAM_INLINE static void on_index(const detail::Storage* storage, Index size,
                                   const detail::At& at) {
    if (static_cast<std::uint64_t>(at.index) >= static_cast<std::uint64_t>(size)) [[unlikely]] {
      refuse_index(storage, size, at.index, at.site);
    }
  }
  static void on_slice(const detail::Storage* storage, Index size, Index begin, Index end,
                       Site site);

  template <class T>
  static void on_load(const detail::CellRef<T>& ref) {
    load(*ref.storage, index_of(ref));
  }
  template <class T>
  PRAM_INLINE static void on_read(const detail::CellRef<T>& ref, AccessKind kind) {
    read(*ref.storage, index_of(ref), kind, ref.site);
  }
  template <AccessKind kind, class T, class Effect>
  PRAM_INLINE static void on_write(const detail::CellRef<T>& ref, const T& value, Effect effect) {
    if constexpr (kind == AccessKind::write) {
      const detail::Stored<T> stored = detail::encode(value);
      if (admit_write(*ref.storage, index_of(ref), ref.site)) {
        *ref.address = stored;
        return;
      }
    }
    write_in_full<kind>(ref, value, effect);
  }
  template <class T>
  static void on_relaxed_write(const detail::CellRef<T>& ref, const T& value) {
    const detail::Stored<T> stored = detail::encode(value);
    charge_write(*ref.storage, index_of(ref), AccessKind::relaxed_write, &stored, ref.site);
  }
  template <class T>
  static void on_relaxed_landing(const detail::CellRef<T>& ref) {
    announce_landing(*ref.storage, index_of(ref), AccessKind::relaxed_write, ref.site);
  }

 private:
  template <class T>
  PRAM_INLINE static Index index_of(const detail::CellRef<T>& ref) {
    return ref.address - static_cast<detail::Stored<T>*>(ref.storage->cells());
  }

  template <AccessKind kind, class T, class Effect>
  [[gnu::noinline]] static void write_in_full(detail::CellRef<T> ref, T value, Effect) {
    const detail::Stored<T> stored = detail::encode(value);
    charge_write(*ref.storage, index_of(ref), kind, &stored, ref.site);
    detail::commit([ref, stored] {
      check_write(*ref.storage, index_of(ref), kind, &stored, ref.site);
      Effect{}(ref, detail::decode<T>(stored));
      announce_landing(*ref.storage, index_of(ref), kind, ref.site);
    });
  }

  void run_phase(std::string_view name, detail::FunctionRef<void()> body);
  template <class Body>
  void iterate(LoopKind kind, Index k, const Body& body, Site site);
  void make(detail::Storage& storage, const char* name, std::size_t cell_bytes,
            std::string (*format)(const void*), Site site);
  [[noreturn]] static void refuse_index(const detail::Storage* storage, Index size, Index index,
                                        Site site);
  static void load(detail::Storage& storage, Index index);
  static void read(detail::Storage& storage, Index index, AccessKind kind, Site site);
  // Charges and checks a plain write that can land at once with nobody watching; else false.
  static bool admit_write(detail::Storage& storage, Index index, Site site);
  static void charge_write(detail::Storage& storage, Index index, AccessKind kind,
                           const void* value, Site site);
  static void check_write(detail::Storage& storage, Index index, AccessKind kind, const void* value,
                          Site site);
  static void announce_landing(detail::Storage& storage, Index index, AccessKind kind, Site site);

  detail::Checker* checker_;
  Observer* observer_;
  std::optional<std::uint64_t> shuffle_;
  Index arrays_made_ = 0;
};

}  // namespace pram
