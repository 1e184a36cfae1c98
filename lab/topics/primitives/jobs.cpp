#include <pram/lab/topics/primitives/jobs.hpp>

#include <algorithm>
#include <numeric>

namespace pram::lab {

std::vector<Int> numbers_of(const Job& job) {
  const Column& column = job.input.sequence;
  if (column.largest_magnitude() >
      std::numeric_limits<Int>::max() / std::max<Index>(column.size(), 1)) {
    throw BadInput(job.input.origin +
                   ": a sequence's sums must fit in 64 bits; use smaller numbers, or keep fewer "
                   "decimals with --round DIGITS");
  }
  std::vector<Int> numbers(column.size());
  for (Index i = 0; i < column.size(); ++i) numbers[i] = static_cast<Int>(column[i]);
  return numbers;
}

void require_whole_numbers(const Job& job) {
  if (job.input.sequence.scale() == 0) return;
  throw BadInput(job.input.origin +
                 ": this job takes remainders, so it needs whole numbers; --round 0 makes them so");
}

std::vector<Index> segment_offsets(const std::vector<Int>& numbers) {
  std::vector<Index> offsets;
  for (Index i = 0; i <= std::ssize(numbers); ++i) {
    if (i == 0 || i == std::ssize(numbers) || numbers[i] % 8 == 0) offsets.push_back(i);
  }
  return offsets;
}

std::vector<Index> successors_by_value(const std::vector<Int>& numbers) {
  std::vector<Index> order(numbers.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](Index i) { return numbers[i]; });
  std::vector<Index> next(numbers.size(), -1);
  for (std::size_t i = 1; i < order.size(); ++i) next[order[i - 1]] = order[i];
  return next;
}

std::vector<Int> with_sorted_halves(std::vector<Int> numbers) {
  const auto middle = numbers.begin() + std::ssize(numbers) / 2;
  std::sort(numbers.begin(), middle);
  std::sort(middle, numbers.end());
  return numbers;
}

}  // namespace pram::lab
