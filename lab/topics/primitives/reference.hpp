// The primitives' answers, worked out again with the standard library. Each throws CheckFailed.
#pragma once

#include <pram/lab/catalog/job.hpp>
#include <pram/lab/topics/primitives/answers.hpp>

namespace pram::lab {

void verify_values(const Answer& answer, const std::vector<Int>& wanted);

void verify_sum(const Job& job, const Answer& answer);
void verify_prefix_sums(const Job& job, const Answer& answer);
void verify_segment_sums(const Job& job, const Answer& answer);
void verify_segment_prefix_sums(const Job& job, const Answer& answer);
void verify_even_values(const Job& job, const Answer& answer);
void verify_repeated_values(const Job& job, const Answer& answer);
void verify_sorted(const Job& job, const Answer& answer);
void verify_smallest(const Job& job, const Answer& answer);
void verify_group_sizes(const Job& job, const Answer& answer);
void verify_list_ranks(const Job& job, const Answer& answer);
void verify_set_difference(const Job& job, const Answer& answer);

}  // namespace pram::lab
