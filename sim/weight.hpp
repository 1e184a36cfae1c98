// An exact weight whose additions and comparisons the simulator counts.
#pragma once

#include <compare>
#include <concepts>

#include <pram/sim/machine.hpp>

namespace pram {

template <class Word>
concept WeightWord = std::signed_integral<Word> || std::same_as<Word, Int128>;

// A subtraction counts as an addition, and a three-way comparison as one comparison. The caller
// picks a Word that holds every sum.
template <Machine M, WeightWord Word = Int>
class Weight {
 public:
  Weight() = default;
  PRAM_INLINE constexpr explicit Weight(Word word) : word_(word) {}

  // For algorithms that leave the comparison-addition model.
  PRAM_INLINE constexpr Word word() const { return word_; }

  PRAM_INLINE friend Weight operator+(Weight a, Weight b) {
    M::on_addition();
    return Weight(a.word_ + b.word_);
  }
  PRAM_INLINE friend Weight operator-(Weight a, Weight b) {
    M::on_addition();
    return Weight(a.word_ - b.word_);
  }
  PRAM_INLINE friend std::strong_ordering operator<=>(Weight a, Weight b) {
    M::on_comparison();
    return a.word_ <=> b.word_;
  }
  PRAM_INLINE friend bool operator==(Weight a, Weight b) {
    M::on_comparison();
    return a.word_ == b.word_;
  }
  // Spelled out because a loop that goes through <=> does not vectorise.
  PRAM_INLINE friend bool operator<(Weight a, Weight b) {
    M::on_comparison();
    return a.word_ < b.word_;
  }

 private:
  Word word_ = 0;
};

}  // namespace pram
