// What the catalog entries of the primitives share.
#pragma once

#include <vector>

#include <pram/lab/catalog/execute.hpp>
#include <pram/lab/topics/primitives/instances.hpp>
#include <pram/lab/topics/primitives/reference.hpp>

namespace pram::lab {

// The input's numbers, on its decimal scale. Throws BadInput unless their sums fit in 64 bits.
std::vector<Int> numbers_of(const Job& job);

// Throws BadInput unless they are whole, for the jobs that take remainders.
void require_whole_numbers(const Job& job);

// Calls solve(m, numbers), which loads what it needs, runs, and returns the values of the answer.
template <class Solve>
Execution run_on_numbers(const Job& job, const Engine& engine, const Solve& solve) {
  const std::vector<Int> numbers = numbers_of(job);
  return execute(engine, [&](auto& m) -> Answer {
    return SequenceAnswer{solve(m, numbers), job.input.sequence.scale()};
  });
}

// The same for an answer of counts, which have no decimals.
template <class Solve>
Execution run_counting(const Job& job, const Engine& engine, const Solve& solve) {
  Execution execution = run_on_numbers(job, engine, solve);
  execution.answer = SequenceAnswer{execution.answer.as<SequenceAnswer>().values};
  return execution;
}

// Where the segments begin, and then n: a segment starts at 0 and at every multiple of 8.
std::vector<Index> segment_offsets(const std::vector<Int>& numbers);

// The positions linked into one list by increasing value: the next of each, or -1 for the last.
std::vector<Index> successors_by_value(const std::vector<Int>& numbers);

// Both halves sorted, each on its own.
std::vector<Int> with_sorted_halves(std::vector<Int> numbers);

}  // namespace pram::lab
