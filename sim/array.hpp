// Shared memory: named arrays, and slices of them.
#pragma once

#include <iterator>
#include <type_traits>
#include <utility>

#include <pram/sim/detail/cell.hpp>
#include <pram/sim/detail/cell_text.hpp>
#include <pram/sim/machine.hpp>

// Keeps one copy of a function that the compiler would paste into each caller. On a member of a
// class template, it is also what lets `extern template` leave the member to another file.
#define PRAM_COMPILE_ONCE [[gnu::noinline]]

namespace pram {

// A cell holds a constant number of words.
template <class T>
concept CellValue = std::is_trivially_copyable_v<T> && sizeof(T) <= 128 && alignof(T) <= 16;

namespace detail {
struct Backstage;
}

// A window on an array, free to make and to copy. With a const T it is read-only.
template <Machine M, CellValue T>
class Slice {
 public:
  using value_type = std::remove_const_t<T>;

  Slice() = default;
  PRAM_INLINE operator Slice<M, const T>() const
    requires(!std::is_const_v<T>)
  {
    return {first_, size_, storage_};
  }

  PRAM_INLINE Index size() const { return size_; }
  PRAM_INLINE bool empty() const { return size_ == 0; }

  PRAM_INLINE detail::Cell<M, T> operator[](detail::At at) const {
    return detail::Cell<M, T>(ref(at));
  }

  // Serves range-for, where each element is one read, and nothing else.
  class Reader;
  PRAM_INLINE Reader begin(Site site = Site::here()) const { return Reader(*this, 0, site); }
  PRAM_INLINE Reader end() const { return Reader(*this, size_, {}); }

  // The cells begin, ..., end - 1.
  PRAM_INLINE Slice slice(Index begin, Index end, Site site = Site::here()) const {
    M::on_slice(storage_, size_, begin, end, site);
    return {first_ + begin, end - begin, storage_};
  }

 private:
  template <Machine, CellValue>
  friend class Slice;
  template <Machine, CellValue>
  friend class Array;
  friend struct detail::Backstage;

  PRAM_INLINE Slice(detail::Stored<T>* first, Index size, detail::Storage* storage)
      : first_(first), size_(size), storage_(storage) {}

  PRAM_INLINE detail::CellRef<value_type> ref(detail::At at) const {
    return {first_ + at.index, storage_, at.index, size_, at.site};
  }

  detail::Stored<T>* first_ = nullptr;
  Index size_ = 0;
  detail::Storage* storage_ = nullptr;
};

template <Machine M, CellValue T>
class Slice<M, T>::Reader {
 public:
  PRAM_INLINE Reader(Slice cells, Index index, Site site) : cells_(cells), at_(index, site) {}

  // A struct is const, since an assignment to the copy would be lost.
  PRAM_INLINE std::conditional_t<std::is_class_v<T>, const T, std::remove_const_t<T>> operator*()
      const {
    return cells_[at_].read();
  }
  PRAM_INLINE void operator++() { ++at_.index; }
  PRAM_INLINE bool operator!=(const Reader& end) const { return at_.index != end.at_.index; }

  // These only explain a mistake. The types let a standard algorithm get as far as copying its
  // iterators, which range-for never does.
  using iterator_category = std::random_access_iterator_tag;
  using value_type = std::remove_const_t<T>;
  using difference_type = Index;
  using reference = value_type;
  Reader(const Reader& other) : at_(other.at_) {
    static_assert(detail::never<T>,
                  "an array has no iterators for std::sort and its kind, whose work would not be "
                  "counted: use pram's primitives, m.foreach, or for (T x : a)");
  }

 private:
  Slice cells_;
  detail::At at_;
};

// Owns its cells, moves but never copies, and must not outlive its machine.
template <Machine M, CellValue T>
class Array {
 public:
  using value_type = T;
  using Reader = typename Slice<M, const T>::Reader;

  // No cells, at no cost.
  Array() = default;

  // Unset cells; costs 1.
  template <class = void>  // so that a fourth argument of {} means a value
  Array(M& m, const char* name, Index size, Site site = Site::here()) {
    detail::CellType type{sizeof(T), nullptr};
    if constexpr (M::observable) type.format = &detail::format_cell<T>;
    detail::Storage* storage = m.on_make(name, size, type, site);
    all_ = {static_cast<detail::Stored<T>*>(storage->cells()), size, storage};
  }

  // Costs 1, and the foreach that fills it.
  Array(M& m, const char* name, Index size, T value, Site site = Site::here())
      : Array(m, name, size, site) {
    m.foreach(
        size,
        [all = all_, value, site](Index i) {
          all[{i, site}] = value;
        },
        site);
  }

  // Only explains a mistake.
  Array(M&, Index) {
    static_assert(detail::never<T>,
                  "an array has a name, for messages and traces: Array<M, T> a(m, \"a\", n)");
  }

  Array(Array&& other) noexcept : all_(other.all_) { other.all_ = {}; }
  Array& operator=(Array&& other) noexcept {
    const Slice<M, T> taken = other.all_;
    other.all_ = {};
    M::on_free(all_.storage_);
    all_ = taken;
    return *this;
  }
  ~Array() { M::on_free(all_.storage_); }

  PRAM_INLINE Index size() const { return all_.size(); }
  PRAM_INLINE bool empty() const { return all_.empty(); }

  PRAM_INLINE detail::Cell<M, T> operator[](detail::At at) { return all_[at]; }
  PRAM_INLINE detail::Cell<M, const T> operator[](detail::At at) const { return slice()[at]; }

  PRAM_INLINE Reader begin(Site site = Site::here()) const { return slice().begin(site); }
  PRAM_INLINE Reader end() const { return slice().end(); }

  PRAM_INLINE Slice<M, T> slice() { return all_; }
  PRAM_INLINE Slice<M, const T> slice() const { return {all_.first_, all_.size_, all_.storage_}; }
  PRAM_INLINE Slice<M, T> slice(Index begin, Index end, Site site = Site::here()) {
    return all_.slice(begin, end, site);
  }
  PRAM_INLINE Slice<M, const T> slice(Index begin, Index end, Site site = Site::here()) const {
    return slice().slice(begin, end, site);
  }

 private:
  Slice<M, T> all_;
};

namespace detail {

// The way to a cell for the rest of the engine: loading, and the relaxed constructs.
struct Backstage {
  template <Machine M, class T>
  PRAM_INLINE static auto ref(const Slice<M, T>& slice, At at) {
    return slice.ref(at);
  }
};

}  // namespace detail
}  // namespace pram
