// The memory behind an array: a header, then its cells.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <type_traits>

#include <pram/sim/detail/strand.hpp>

namespace pram::detail {

class CellText;
class Contest;
struct Shadow;

struct alignas(16) Storage {
  Index size;
  void* machine;
  Shadow* shadow;    // the Inspector's
  Contest* contest;  // made by the first priority or arbitrary write

  void* cells() { return this + 1; }
};

struct CellType {
  std::size_t bytes;
  void (*format)(CellText&, const void*);  // only for the Inspector
};

// Huge pages spare a large block most of its page faults and address translations.
void prefer_huge_pages(void* memory, std::size_t bytes);

Storage* allocate(const char* name, Index size, std::size_t cell_bytes);
void release(Storage* storage) noexcept;

template <class T>
inline constexpr bool fits_a_word =
    std::has_unique_object_representations_v<T> && std::has_single_bit(sizeof(T)) && sizeof(T) <= 8;

template <class T>
struct StoredAs {
  using Type = T;
};

// A type of its own for each word-sized cell. A store to it cannot alias a loop's variables, which
// lets the compiler vectorise, and threads can update it with one atomic instruction.
template <class T>
  requires fits_a_word<T>
struct StoredAs<T> {
  using Bits = std::conditional_t<
      sizeof(T) == 1, std::uint8_t,
      std::conditional_t<sizeof(T) == 2, std::uint16_t,
                         std::conditional_t<sizeof(T) == 4, std::int32_t, std::int64_t>>>;
  enum class Type : Bits {};
};

template <class T>
using Stored = typename StoredAs<std::remove_const_t<T>>::Type;

template <class T>
PRAM_INLINE T decode(const Stored<T>& stored) {
  if constexpr (fits_a_word<T>) {
    // A cast straight from memory would read it as bytes, which alias everything.
    const auto bits = static_cast<std::underlying_type_t<Stored<T>>>(stored);
    return __builtin_bit_cast(T, bits);
  } else {
    return stored;
  }
}

template <class T>
PRAM_INLINE Stored<T> encode(const T& value) {
  if constexpr (fits_a_word<T>) {
    return __builtin_bit_cast(Stored<T>, value);
  } else {
    return value;
  }
}

}  // namespace pram::detail
