// Awkward lists of numbers, and changes to them: values, weights and letters alike.
#pragma once

#include <pram/lab/hunt/dice.hpp>

namespace pram::lab::hunt {

// What new numbers keep to.
struct NumberRange {
  Int largest = 0;  // in magnitude
  bool may_be_negative = true;
};

// Draws numbers in one of many styles: all equal, few, rising, signed, huge and so on.
std::vector<Int> styled_numbers(Index count, const NumberRange& range, Dice& dice);

// One that ties with some of these, or nearly, or is special.
Int related_number(const std::vector<Int>& numbers, const NumberRange& range, Dice& dice);

// One just beyond them all, of which there must be some.
Int extreme_number(const std::vector<Int>& numbers, const NumberRange& range, Dice& dice);

// Changes some values, or their order.
void mutate_numbers(std::vector<Int>& numbers, const NumberRange& range, Dice& dice);

// The distinct ones, ascending.
std::vector<Int> distinct(std::vector<Int> numbers);
Index rank_among(const std::vector<Int>& ascending, Int number);

}  // namespace pram::lab::hunt
