#include <pram/lab/topics/primitives/reference.hpp>

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include <fmt/core.h>

#include <pram/lab/topics/primitives/jobs.hpp>

namespace pram::lab {
namespace {

std::vector<Int> sorted_numbers(const Job& job) {
  std::vector<Int> numbers = numbers_of(job);
  std::sort(numbers.begin(), numbers.end());
  return numbers;
}

}  // namespace

void verify_values(const Answer& answer, const std::vector<Int>& wanted) {
  const std::vector<Int>& values = answer.as<SequenceAnswer>().values;
  if (values == wanted) return;
  const auto [given, right] = std::ranges::mismatch(values, wanted);
  if (given == values.end() || right == wanted.end()) {
    throw CheckFailed(fmt::format("the answer has {} values, and the reference {}", values.size(),
                                  wanted.size()));
  }
  const int scale = answer.as<SequenceAnswer>().scale;
  throw CheckFailed(fmt::format(
      "the answer differs from the reference at position {}: it has {}, not {}",
      given - values.begin(), decimal_text(*given, scale), decimal_text(*right, scale)));
}

void verify_sum(const Job& job, const Answer& answer) {
  const std::vector<Int> numbers = numbers_of(job);
  verify_values(answer, {std::accumulate(numbers.begin(), numbers.end(), Int{0})});
}

void verify_prefix_sums(const Job& job, const Answer& answer) {
  std::vector<Int> sums = numbers_of(job);
  std::partial_sum(sums.begin(), sums.end(), sums.begin());
  verify_values(answer, sums);
}

void verify_segment_sums(const Job& job, const Answer& answer) {
  std::vector<Int> sums;
  for (const Int number : numbers_of(job)) {
    if (sums.empty() || number % 8 == 0) sums.push_back(0);
    sums.back() += number;
  }
  verify_values(answer, sums);
}

void verify_segment_prefix_sums(const Job& job, const Answer& answer) {
  std::vector<Int> sums;
  for (const Int number : numbers_of(job)) {
    sums.push_back(sums.empty() || number % 8 == 0 ? number : sums.back() + number);
  }
  verify_values(answer, sums);
}

void verify_even_values(const Job& job, const Answer& answer) {
  std::vector<Int> even = numbers_of(job);
  std::erase_if(even, [](Int number) { return number % 2 != 0; });
  verify_values(answer, even);
}

void verify_repeated_values(const Job& job, const Answer& answer) {
  std::vector<Int> repeated;
  for (const Int number : numbers_of(job)) {
    repeated.insert(repeated.end(), (number % 4 + 4) % 4, number);
  }
  verify_values(answer, repeated);
}

void verify_sorted(const Job& job, const Answer& answer) {
  verify_values(answer, sorted_numbers(job));
}

void verify_smallest(const Job& job, const Answer& answer) {
  std::vector<Int> smallest = sorted_numbers(job);
  smallest.resize(std::min(job.parameter("k"), std::ssize(smallest)));
  verify_values(answer, smallest);
}

void verify_group_sizes(const Job& job, const Answer& answer) {
  std::map<Int, Int> counts;
  for (const Int number : numbers_of(job)) ++counts[number];
  std::vector<Int> sizes;
  sizes.reserve(counts.size());
  for (const auto& [number, count] : counts) sizes.push_back(count);
  verify_values(answer, sizes);
}

// By counting, so that it does not rest on the links that the algorithm was given.
void verify_list_ranks(const Job& job, const Answer& answer) {
  const std::vector<Int> in_order = sorted_numbers(job);
  std::map<Int, Int> seen;
  std::vector<Int> ranks;
  for (const Int number : numbers_of(job)) {
    ranks.push_back(in_order.end() - std::ranges::lower_bound(in_order, number) - ++seen[number]);
  }
  verify_values(answer, ranks);
}

void verify_set_difference(const Job& job, const Answer& answer) {
  const std::vector<Int> numbers = numbers_of(job);
  std::set<Int> set(numbers.begin(), numbers.end());
  for (std::size_t i = 0; i < numbers.size() / 2; ++i) set.erase(numbers[i]);
  verify_values(answer, {set.begin(), set.end()});
}

}  // namespace pram::lab
