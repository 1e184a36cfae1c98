// The simulator with its instruments on: the same counts, and it can also check the memory model,
// shuffle the iterations, and tell an observer of every event.
#pragma once

#include <optional>
#include <typeinfo>

#include <pram/sim/detail/cell.hpp>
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

  using Constructs::foreach;
  using Constructs::step;
  void foreach(Index k, detail::FunctionRef<void(Index)> body, Site site = Site::here());
  void step(Index k, detail::FunctionRef<void(Index)> body, Site site = Site::here());

  void on_fork(detail::FunctionRef<void(Index)> branch, Site site);
  void on_turn(Site site);
  void on_kernel(const char* verb, Index count, const std::type_info& type, Site site);
  void on_kernel_end() noexcept;
  // Calls round() until it returns false. Threads overlap the rounds, so they are concurrent.
  void on_drain(detail::FunctionRef<bool()> round, Site site);

  detail::Storage* on_make(const char* name, Index size, detail::CellType type, Site site);
  static void on_free(detail::Storage* storage) noexcept;
  static void on_slice(const detail::Storage* storage, Index size, Index begin, Index end,
                       Site site);

  template <class T>
  static void on_load(const detail::CellRef<T>& ref) {
    load(*ref.storage, ref.index);
  }
  template <class T>
  PRAM_INLINE static void on_read(const detail::CellRef<T>& ref) {
    read<T>(ref.address, ref.storage, ref.index, ref.size, ref.site.file, ref.site.line);
  }
  template <AccessKind kind, class T, class Effect>
  PRAM_INLINE static void on_write(const detail::CellRef<T>& ref, const T& value, Effect) {
    write<kind, T, Effect>(ref.address, ref.storage, ref.index, ref.size, ref.site.file,
                           ref.site.line, value);
  }
  template <class T>
  static void on_relaxed_read(const detail::CellRef<T>& ref) {
    relaxed_read(*ref.storage, position_of(ref, AccessKind::relaxed_read), ref.site);
  }
  template <class T>
  static void on_relaxed_write(const detail::CellRef<T>& ref, const T& value) {
    constexpr AccessKind kind = AccessKind::relaxed_write;
    const detail::Stored<T> stored = detail::encode(value);
    charge_write(*ref.storage, position_of(ref, kind), kind, &stored, ref.site);
  }
  template <class T>
  static void on_relaxed_landing(const detail::CellRef<T>& ref) {
    constexpr AccessKind kind = AccessKind::relaxed_write;
    announce_landing(*ref.storage, position_of(ref, kind), kind, ref.site);
  }

 private:
  // The index in the whole array, once that in the slice is known to be in range.
  template <class T>
  PRAM_INLINE static Index position_of(const detail::CellRef<T>& ref, AccessKind kind) {
    if (static_cast<std::uint64_t>(ref.index) >= static_cast<std::uint64_t>(ref.size))
        [[unlikely]] {
      refuse_index(ref.storage, ref.size, ref.index, kind, ref.site);
    }
    return ref.address - static_cast<detail::Stored<T>*>(ref.storage->cells());
  }

  // An access is one call, with its arguments in registers: programs compile fast that way.
  template <class T>
  [[gnu::noinline]] static void read(detail::Stored<T>* address, detail::Storage* storage,
                                     Index index, Index size, const char* file, int line) {
    const Index position =
        position_of<T>({address, storage, index, size, {file, line}}, AccessKind::read);
    plain_read(*storage, position, file, line);
  }

  template <AccessKind kind, class T, class Effect>
  [[gnu::noinline]] static void write(detail::Stored<T>* address, detail::Storage* storage,
                                      Index index, Index size, const char* file, int line,
                                      T value) {
    const Index position = position_of<T>({address, storage, index, size, {file, line}}, kind);
    if (kind == AccessKind::write && admit_write(*storage, position, file, line)) {
      *address = detail::encode(value);
      return;
    }
    const detail::Stored<T> stored = detail::encode(value);
    const Site site{file, line};
    charge_write(*storage, position, kind, &stored, site);
    detail::commit([address, storage, position, site, stored] {
      check_write(*storage, position, kind, &stored, site);
      Effect{}(detail::CellRef<T>{address, storage}, detail::decode<T>(stored));
      announce_landing(*storage, position, kind, site);
    });
  }

  void run_phase(std::string_view name, detail::FunctionRef<void()> body);
  template <class Body>
  void iterate(LoopKind kind, Index k, const Body& body, Site site);
  [[noreturn]] static void refuse_index(const detail::Storage* storage, Index size, Index index,
                                        AccessKind kind, Site site);
  static void load(detail::Storage& storage, Index index);
  static void plain_read(detail::Storage& storage, Index index, const char* file, int line);
  static void relaxed_read(detail::Storage& storage, Index index, Site site);
  // Charges and records a plain write that is plainly fine and can land at once; else false.
  static bool admit_write(detail::Storage& storage, Index index, const char* file, int line);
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
