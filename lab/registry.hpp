// All that a program needs to add its own algorithm to the commands. See docs/registry.md.
#pragma once

#include <pram/lab/topics/apsp/reference.hpp>
#include <pram/lab/topics/forms/adapter.hpp>
#include <pram/lab/variant_access.hpp>

namespace pram::lab {

// For Algorithm::run. solve(m, numbers, job) gets the input as an Array<M, Int>. Whole numbers that
// it returns are on the input's scale, unless Algorithm::answer says otherwise.
template <Stateless Solve>
auto on_numbers(Solve solve) {
  return on_input<forms::numbers>(solve);
}

// For Algorithm::run. solve(m, graph, job) gets a Graph of Weights that hold n times the largest.
template <Stateless Solve>
auto on_graph(Solve solve) {
  return on_input<forms::graph>(solve);
}

// For Algorithm::verify. expected(job) computes the right answer in plain C++: a whole number, a
// std::vector<Int>, a vector of such rows, or a std::u32string.
template <Stateless Expected>
auto same_as(Expected) {
  return +[](const Job& job, const Answer& answer) {
    registry_detail::require_same(answer, Expected{}(job));
  };
}

// For Algorithm::verify, where several answers are right. is_right(job, answer) says whether this
// one is.
template <Stateless Predicate>
auto such_that(Predicate, Site site = Site::here()) {
  static const Site place = site;
  return +[](const Job& job, const Answer& answer) {
    if (Predicate{}(job, answer)) return;
    throw CheckFailed("the answer fails the check at " + std::string(place.file) + ":" +
                      std::to_string(place.line));
  };
}

}  // namespace pram::lab
