// What the primitives take as input: an Array, a Slice, or values computed on demand.
#pragma once

#include <concepts>
#include <type_traits>

#include <pram/sim/dsl.hpp>

namespace pram {

template <class S>
concept Sequence = requires(const S& s, Index i) {
  { s.size() } -> std::same_as<Index>;
  { s[i] } -> std::convertible_to<typename S::value_type>;
};

template <class S>
using ValueOf = typename S::value_type;

// An associative operation.
template <class Op, class T>
concept Combiner = std::is_invocable_r_v<T, const Op&, const T&, const T&>;

// A strict weak order.
template <class Less, class T>
concept Order = std::is_invocable_r_v<bool, const Less&, const T&, const T&>;

struct Plus {
  template <class T>
  constexpr T operator()(const T& a, const T& b) const {
    return a + b;
  }
};
inline constexpr Plus plus;

struct Ascending {
  template <class T>
  constexpr bool operator()(const T& a, const T& b) const {
    return a < b;
  }
};
inline constexpr Ascending ascending;

constexpr Index lesser(Index a, Index b) {
  return a < b ? a : b;
}

constexpr Index greater(Index a, Index b) {
  return a < b ? b : a;
}

template <LoopBody F>
struct Delayed {
  using value_type = std::invoke_result_t<const F&, Index>;
  static_assert(
      CellValue<value_type> && !requires(value_type cell) { std::move(cell).read(); },
      "return a value, not a cell: write a[i].read(), or give the lambda a return type");

  Index count;
  F value;

  Index size() const { return count; }
  value_type operator[](Index i) const { return value(i); }
};

// value(0), ..., value(size - 1), computed and paid for each time that one is used.
template <LoopBody F>
Delayed<F> delayed(Index size, F value) {
  return {size, value};
}

// Work O(n), depth O(1), beside the cost of the values. The size is a template argument so that a
// generic function of elements, meant for the overload below, is never tried on an Index.
template <Machine M, std::convertible_to<Index> Size, LoopBody F>
auto tabulate(M& m, const char* name, Size&& count, const F& value, Site site = Site::here()) {
  const Index size = static_cast<Size&&>(count);
  Array<M, ValueOf<Delayed<F>>> array(m, name, size, site);
  m.foreach(
      size,
      [&](Index i) {
        array[{i, site}] = value(i);
      },
      site);
  return array;
}

template <Machine M, Sequence S>
Array<M, ValueOf<S>> copy_of(M& m, const char* name, const S& values, Site site = Site::here()) {
  return tabulate(
      m, name, values.size(), [&](Index i) -> ValueOf<S> { return values[i]; }, site);
}

namespace detail {

// choice ? yes : no. For more than a word the compiler would branch, and mispredict a comparison.
template <class T>
PRAM_INLINE T without_branch(bool choice, const T& yes, const T& no) {
  if constexpr (sizeof(T) <= 8) {
    return choice ? yes : no;
  } else {
    const T both[2] = {no, yes};
    Index which = choice ? 1 : 0;
    asm("" : "+r"(which));  // or the compiler finds its way back to the branch
    return both[which];
  }
}

// Something cheap to copy with the same values.
template <Sequence S>
PRAM_INLINE decltype(auto) view_of(const S& values) {
  if constexpr (std::is_copy_constructible_v<S>) {
    return values;
  } else {
    return values.slice();
  }
}

// Values that the caller's code computes for a kernel.
template <Machine M, Sequence S>
struct Computed {
  using value_type = ValueOf<S>;

  const S* values;
  Kernel<M>* kernel;

  Index size() const { return values->size(); }
};

template <class S>
concept IsComputed = requires(const S& input) { input.kernel->element_place(); };

template <class S>
concept KernelInput = Sequence<S> || IsComputed<S>;

// A kernel reads a run of its input on one thread, by value_in_run while it holds a place_for_run.
template <KernelInput S>
PRAM_INLINE auto place_for_run(const S& input) {
  if constexpr (IsComputed<S>) {
    return input.kernel->element_place();
  } else {
    return nullptr;
  }
}

template <KernelInput S>
PRAM_INLINE ValueOf<S> value_in_run(const S& input, auto& place, Index i) {
  if constexpr (IsComputed<S>) {
    const auto compute = [&](Index at) -> ValueOf<S> { return (*input.values)[at]; };
    return input.kernel->element(place, compute, i);
  } else {
    return input[i];
  }
}

// A kernel's input. Reading a cell is the kernel's own work, and computing a value the caller's.
template <Machine M, Sequence S>
PRAM_INLINE auto input_of(Kernel<M>& kernel, const S& values) {
  using T = ValueOf<S>;
  if constexpr (std::same_as<S, Array<M, T>> || std::convertible_to<S, Slice<M, const T>>) {
    return Slice<M, const T>(view_of(values));
  } else {
    return Computed<M, S>{&values, &kernel};
  }
}

// The leaves of a tree over n values. A sum of floating-point numbers depends on its order, so for
// them every engine takes pairs.
template <Machine M, class T>
PRAM_INLINE Index leaf_size(Index n) {
  return std::is_floating_point_v<T> && may_loop() ? 2 : sequential_block<M>(n, 2);
}

// A function of an element, which may take the element's position as a second argument.
template <class F, class S>
concept ElementFunction =
    std::invocable<const F&, ValueOf<S>> || std::invocable<const F&, ValueOf<S>, Index>;

// The read of a cell counts as made at `site`.
template <Sequence S>
PRAM_INLINE ValueOf<S> element_at(const S& values, Index i, Site site) {
  if constexpr (requires { typename S::Reader; }) {
    return values[At(i, site)];
  } else {
    return values[i];
  }
}

template <Sequence S, class F>
PRAM_INLINE auto with_element(const S& values, Index i, const F& f, Site site) {
  if constexpr (std::invocable<const F&, ValueOf<S>>) {
    return f(element_at(values, i, site));
  } else {
    return f(element_at(values, i, site), i);
  }
}

}  // namespace detail

// f of each element, as an array.
template <Machine M, Sequence S, detail::ElementFunction<S> F>
auto tabulate(M& m, const char* name, const S& values, const F& f, Site site = Site::here()) {
  return tabulate(
      m, name, values.size(), [&](Index i) { return detail::with_element(values, i, f, site); },
      site);
}

// Functions over elements. Their names are common ones, so they stand in a namespace of their own,
// where argument-dependent lookup does not set them against a program's own functions.
namespace elements {

// f of each element, computed and paid for each time that one is used.
template <Sequence S, detail::ElementFunction<S> F>
PRAM_INLINE auto mapped(const S& values, const F& f, Site site = Site::here()) {
  return delayed(values.size(), [view = detail::view_of(values), f, site](Index i) {
    return detail::with_element(view, i, f, site);
  });
}

// Its cells would be gone before they are read.
template <Machine M, CellValue T, class F>
void mapped(Array<M, T>&& values, const F& f) = delete;

// A foreach over the elements.
template <Machine M, Sequence S, detail::ElementFunction<S> Body>
PRAM_INLINE void for_each(M& m, const S& values, const Body& body, Site site = Site::here()) {
  m.foreach(
      values.size(), [&](Index i) { detail::with_element(values, i, body, site); }, site);
}

}  // namespace elements

using namespace elements;
}  // namespace pram
