#include <pram/lab/hunt/numbers.hpp>

#include <algorithm>

#include <pram/lab/hunt/edits.hpp>

namespace pram::lab::hunt {
namespace {

Int within(const NumberRange& range, Int number) {
  return std::clamp(number, range.may_be_negative ? -range.largest : 0, range.largest);
}

// Where a narrow word wraps, or a made-up infinity lies.
Int threshold(Dice& dice) {
  const Int base = dice.one_in(4) ? 1'000'000'000 : Int{1} << (8 * dice.between(1, 5));
  return (base >> dice.below(2)) + dice.between(-1, 1);
}

enum class Spread { equal, few, small, distinct, wide, powers, huge, mostly_equal, count };
enum class Order { random, rising, falling, hill, valley, sawtooth, count };

template <class Enum>
Enum any_of_enum(Dice& dice) {
  return static_cast<Enum>(dice.below(static_cast<Index>(Enum::count)));
}

std::vector<Int> drawn(Index count, Spread spread, Dice& dice) {
  const Int least = dice.below(2);
  const Int few = dice.between(1, 2);
  const Int small = dice.between(3, 12);
  const Int huge = threshold(dice);
  const std::vector<Vertex> ranks = dice.permutation(spread == Spread::distinct ? count : 0);
  std::vector<Int> numbers(count);
  for (Index i = 0; i < count; ++i) {
    numbers[i] = spread == Spread::equal      ? least
                 : spread == Spread::few      ? least + dice.between(0, few)
                 : spread == Spread::small    ? dice.between(least, small)
                 : spread == Spread::distinct ? least + ranks[i]
                 : spread == Spread::wide     ? dice.between(least, 1000)
                 : spread == Spread::powers   ? Int{1} << dice.between(0, std::min<Int>(count, 40))
                 : spread == Spread::huge     ? huge - dice.below(3)
                 : dice.one_in(6)             ? dice.scaled(4 * count)
                                              : least;
  }
  return numbers;
}

void arrange(std::vector<Int>& numbers, Order order, Dice& dice) {
  if (order == Order::random) return;
  std::sort(numbers.begin(), numbers.end());
  if (order == Order::falling || order == Order::valley) std::ranges::reverse(numbers);
  if (order == Order::rising || order == Order::falling) return;
  const Index count = std::ssize(numbers);
  const Index teeth = order == Order::sawtooth ? 1 + dice.scaled(count) : 2;
  std::vector<Int> dealt;
  for (Index tooth = 0; tooth < teeth; ++tooth) {
    for (Index i = tooth; i < count; i += teeth) dealt.push_back(numbers[i]);
  }
  if (order != Order::sawtooth) std::reverse(dealt.begin() + (count + 1) / 2, dealt.end());
  numbers = std::move(dealt);
}

// Gives one a rank of its own, and keeps the order of the others.
void rerank(std::vector<Int>& numbers, Index at, Dice& dice) {
  const auto [least, most] = std::ranges::minmax(numbers);
  const Int rank = dice.one_in(2) ? dice.one_of(numbers) : dice.one_in(2) ? least : most + 1;
  for (Int& number : numbers) number = clamped(number + (number >= rank ? 1 : 0));
  numbers[at] = clamped(rank);
}

void mutate_stretch(std::vector<Int>& numbers, const NumberRange& range, Dice& dice) {
  const Index count = std::ssize(numbers);
  const Index length = std::min(count, 1 + dice.scaled(count));
  const auto begin = numbers.begin() + dice.between(0, count - length);
  const auto end = begin + length;
  switch (dice.below(6)) {
    case 0:
      return std::reverse(begin, end);
    case 1:
      return std::sort(begin, end);
    case 2:
      return std::fill(begin, end, related_number(numbers, range, dice));
    case 3: {
      const std::vector<Int> copy(begin, end);
      std::ranges::copy(copy, numbers.begin() + dice.between(0, count - length));
      return;
    }
    case 4: {
      const Int shift = related_number(numbers, range, dice) - *begin;
      for (auto at = begin; at != end; ++at) *at = within(range, *at + shift);
      return;
    }
    default:
      std::ranges::copy(styled_numbers(length, range, dice), begin);
  }
}

}  // namespace

std::vector<Int> styled_numbers(Index count, const NumberRange& range, Dice& dice) {
  if (count == 0) return {};
  std::vector<Int> numbers = drawn(count, any_of_enum<Spread>(dice), dice);
  if (range.may_be_negative && dice.one_in(3)) {
    const Index one_in = dice.scaled(8);
    for (Int& number : numbers) number = dice.one_in(one_in) ? -number : number;
  }
  arrange(numbers, dice.one_in(2) ? Order::random : any_of_enum<Order>(dice), dice);
  for (Int& number : numbers) number = within(range, number);
  return numbers;
}

Int extreme_number(const std::vector<Int>& numbers, const NumberRange& range, Dice& dice) {
  const auto [least, most] = std::ranges::minmax(numbers);
  return within(range, dice.one_in(2) ? least - 1 : most + 1);
}

Int related_number(const std::vector<Int>& numbers, const NumberRange& range, Dice& dice) {
  if (numbers.empty()) return dice.below(3);
  const auto [least, most] = std::ranges::minmax(numbers);
  const Int one = dice.one_of(numbers);
  const Int other = dice.one_of(numbers);
  const Int step = dice.one_in(2) ? 1 : -1;
  switch (dice.weighted({8, 8, 8, 6, 2, 4, 2, 2, 2, 1})) {
    case 0:
      return one;
    case 1:
      return within(range, one + step);
    case 2:
      return dice.between(least, most);
    case 3:
      return extreme_number(numbers, range, dice);
    case 4:
      return one + (other - one) / 2;
    case 5:
      return dice.below(3);
    case 6:
      return within(range, one + step * other);
    case 7:
      return within(range, step > 0 ? 2 * one : one / 2);
    case 8:
      return within(range, -one);
    default:
      return within(range, step * threshold(dice));
  }
}

void mutate_numbers(std::vector<Int>& numbers, const NumberRange& range, Dice& dice) {
  if (numbers.empty()) return;
  const Index at = dice.below(std::ssize(numbers));
  const Index other = dice.below(std::ssize(numbers));
  switch (dice.weighted({12, 4, 6, 6, 6, 5, 1})) {
    case 0:
      numbers[at] = related_number(numbers, range, dice);
      return;
    case 1:
      numbers[at] = within(range, numbers[at] + (dice.one_in(2) ? 1 : -1) * dice.scaled(8));
      return;
    case 2:
      return std::swap(numbers[at], numbers[other]);
    case 3: {
      const Int moved = numbers[at];
      numbers.erase(numbers.begin() + at);
      numbers.insert(numbers.begin() + other, moved);
      return;
    }
    case 4:
      return rerank(numbers, at, dice);
    case 5:
      return mutate_stretch(numbers, range, dice);
    default:
      numbers = styled_numbers(std::ssize(numbers), range, dice);
  }
}

std::vector<Int> distinct(std::vector<Int> numbers) {
  std::sort(numbers.begin(), numbers.end());
  numbers.erase(std::unique(numbers.begin(), numbers.end()), numbers.end());
  return numbers;
}

Index rank_among(const std::vector<Int>& ascending, Int number) {
  return std::lower_bound(ascending.begin(), ascending.end(), number) - ascending.begin();
}

}  // namespace pram::lab::hunt
