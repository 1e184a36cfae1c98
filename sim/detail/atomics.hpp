// Concurrent writes on real threads.
#pragma once

#include <pram/sim/detail/storage.hpp>

namespace pram::detail {

// Lets another thread run while this one waits for a lock.
void give_way();

// Guards a cell that is too wide for one atomic instruction. Cells share a table of locks.
class CellLock {
 public:
  explicit CellLock(const void* cell);
  CellLock(const CellLock&) = delete;
  CellLock& operator=(const CellLock&) = delete;
  ~CellLock();

 private:
  bool* taken_;
};

// Relaxed order is enough throughout, because the end of a loop synchronises its iterations.
template <class Word>
PRAM_INLINE Word load_word(const Word* cell) {
  Word word;
  __atomic_load(cell, &word, __ATOMIC_RELAXED);
  return word;
}

// On failure `seen` becomes what the cell holds.
template <class Word>
PRAM_INLINE bool swap_word(Word* cell, Word& seen, Word wanted) {
  return __atomic_compare_exchange(cell, &seen, &wanted, false, __ATOMIC_RELAXED, __ATOMIC_RELAXED);
}

template <class Word>
PRAM_INLINE void store_shared(Word* cell, Word value) {
  if constexpr (std::is_enum_v<Word> && sizeof(Word) <= 8) {
    __atomic_store(cell, &value, __ATOMIC_RELAXED);
  } else {
    const CellLock lock(cell);
    *cell = value;
  }
}

// Swaps only when the cell would change, so a write_min that loses costs one load.
template <class T, class Combine>
PRAM_INLINE void combine_shared(Stored<T>* cell, const T& value, Combine combine) {
  if constexpr (fits_a_word<T>) {
    for (Stored<T> seen = load_word(cell);;) {
      const Stored<T> wanted = encode<T>(combine(decode<T>(seen), value));
      if (wanted == seen || swap_word(cell, seen, wanted)) return;
    }
  } else {
    const CellLock lock(cell);
    *cell = combine(*cell, value);
  }
}

}  // namespace pram::detail
