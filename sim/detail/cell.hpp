// What a[i] is: one access to one shared cell.
#pragma once

#include <concepts>
#include <type_traits>

#include <pram/sim/detail/contest.hpp>
#include <pram/sim/detail/storage.hpp>
#include <pram/sim/detail/write_log.hpp>
#include <pram/sim/site.hpp>

namespace pram::detail {

// For a static_assert that fires only where a template is used.
template <class>
inline constexpr bool never = false;

// An index, with the line that uses it.
struct At {
  Index index;
  Site site;

  template <class I>
    requires std::convertible_to<I, Index>
  PRAM_INLINE At(I&& i, Site where = Site::here()) : index(static_cast<I&&>(i)), site(where) {}
};

// Only the Inspector looks at more than the address; elsewhere the rest compiles away.
template <class T>
struct CellRef {
  Stored<T>* address;
  Storage* storage;
  Index index;  // in the slice
  Index size;   // of the slice
  Site site;
};

// Every member takes an rvalue, so a cell kept in an `auto` variable cannot be used: it would look
// like a private copy and be a shared cell.
template <class M, class Qualified>
class Cell {
  using T = std::remove_const_t<Qualified>;
  static constexpr bool writable = !std::is_const_v<Qualified>;

 public:
  PRAM_INLINE explicit Cell(CellRef<T> ref) : ref_(ref) {}
  Cell(const Cell&) = delete;

  PRAM_INLINE T read() && {
    M::on_read(ref_);
    return decode<T>(*ref_.address);
  }
  PRAM_INLINE operator T() && { return static_cast<Cell&&>(*this).read(); }

  // a[i]->field reads the whole cell once. The field is a copy's, and cannot be assigned.
  struct Copy {
    T value;
    PRAM_INLINE const T* operator->() const { return &value; }
  };
  PRAM_INLINE Copy operator->() && { return {static_cast<Cell&&>(*this).read()}; }

  // These only explain a mistake.
  Copy operator->() const& { return {static_cast<T>(*this)}; }
  operator T() const& {
    static_assert(never<T>,
                  "a[i] is a shared cell, not a value: write `T x = a[i]` or `a[i].read()`, not "
                  "`auto x = a[i]` or `std::max(a[i], a[j])`");
  }
  void operator=(const Cell& other) &&
        requires writable
  {
    static_cast<Cell&&>(*this) = static_cast<T>(other);
  }
  void operator=(const T&) &&
        requires(!writable)
  {
    static_assert(
        never<T>,
        "this array is const here: take it by non-const reference, and capture it with [&]");
  }

  // Free, and without effect on any result: asks the processor to fetch the cell.
  PRAM_INLINE void prefetch() && {
    if constexpr (!M::counts) __builtin_prefetch(ref_.address);
  }

  PRAM_INLINE void operator=(const T& value) &&
        requires writable
  {
    write<AccessKind::write>(
        value, [](const CellRef<T>& ref, const T& offered) { *ref.address = encode(offered); });
  }
  PRAM_INLINE void operator+=(const T& value) &&
        requires writable
  {
    static_cast<Cell&&>(*this) = static_cast<T>(Cell(ref_).read() + value);
  }
  PRAM_INLINE void operator-=(const T& value) &&
        requires writable
  {
    static_cast<Cell&&>(*this) = static_cast<T>(Cell(ref_).read() - value);
  }
  // A read and a write, like +=, and like it without a value.
  PRAM_INLINE void operator++() && { static_cast<Cell&&>(*this) += T{1}; }
  PRAM_INLINE void operator--() && { static_cast<Cell&&>(*this) -= T{1}; }
  PRAM_INLINE void operator++(int) && { ++static_cast<Cell&&>(*this); }
  PRAM_INLINE void operator--(int) && { --static_cast<Cell&&>(*this); }
  // NOLINTNEXTLINE(performance-noexcept-move-constructor): it copies a value, and may be refused.
  PRAM_INLINE void operator=(Cell&& other) &&
        requires writable
  {
    static_cast<Cell&&>(*this) = static_cast<Cell&&>(other).read();
  }

  // Concurrent writers must all offer the same value.
  void write_common(const T& value) &&
        requires writable && std::has_unique_object_representations_v<T>
  {
    write<AccessKind::write_common>(value, [](const CellRef<T>& ref, const T& offered) {
      M::on_shared_store(ref.address, encode(offered));
    });
  }
  // The seed and the place choose one of the concurrent writers.
  void write_arbitrary(const T& value) &&
        requires writable
  {
    contest<AccessKind::write_arbitrary>(value);
  }
  // The lowest iteration wins, outer loops first.
  void write_priority(const T& value) &&
        requires writable
  {
    contest<AccessKind::write_priority>(value);
  }
  // These three combine with the cell's own value too, so the cell must be set.
  PRAM_INLINE void write_min(const T& value) &&
        requires writable
  {
    combine<AccessKind::write_min>(value, [](const T& a, const T& b) { return b < a ? b : a; });
  }
  PRAM_INLINE void write_max(const T& value) &&
        requires writable
  {
    combine<AccessKind::write_max>(value, [](const T& a, const T& b) { return a < b ? b : a; });
  }
  // Not for floating point, whose sums depend on their order.
  PRAM_INLINE void write_add(const T& value) &&
      requires(writable && !std::floating_point<T>) {
        combine<AccessKind::write_add>(
            value, [](const T& a, const T& b) { return static_cast<T>(a + b); });
      }

      private : template <AccessKind kind, class Effect>
                PRAM_INLINE void write(const T& value, Effect effect) const {
    M::template on_write<kind>(ref_, value, effect);
  }

  template <AccessKind kind, class Combine>
  PRAM_INLINE void combine(const T& value, Combine) const {
    write<kind>(value, [](const CellRef<T>& ref, const T& offered) {
      M::on_combine(ref.address, offered, Combine{});
    });
  }

  template <AccessKind kind>
  void contest(const T& value) const {
    enter_contest(*ref_.storage, ref_.address, kind, &value, sizeof(T));
    write<kind>(value,
                [](const CellRef<T>& ref, const T&) { land_winner(*ref.storage, ref.address); });
  }

  CellRef<T> ref_;
};

// An unwatched write, now or at the end of the step. Only contested writes need the array.
template <AccessKind kind, class T, class Effect>
PRAM_INLINE void commit_write(const CellRef<T>& ref, const T& value, Effect) {
  if constexpr (kind == AccessKind::write_arbitrary || kind == AccessKind::write_priority) {
    commit([ref, value] { Effect{}(ref, value); });
  } else {
    commit([address = ref.address, value] { Effect{}(CellRef<T>{.address = address}, value); });
  }
}

}  // namespace pram::detail
