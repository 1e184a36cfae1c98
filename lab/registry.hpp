// All that a program needs to add its own algorithm to the commands. See docs/tutorial.md.
#pragma once

#include <concepts>
#include <vector>

#include <pram/lab/topics/apsp/reference.hpp>
#include <pram/lab/topics/primitives/jobs.hpp>
#include <pram/lab/topics/sssp/jobs.hpp>
#include <pram/lab/variant_access.hpp>

namespace pram::lab {

namespace registry_detail {

template <class T>
concept WholeOrWeight = std::integral<T> || requires(T value) { value.word(); };

// A user's result, which is one value or an Array of them, in plain memory.
template <class Result>
auto values_in(const Result& result) {
  if constexpr (WholeOrWeight<Result>) {
    return std::vector<Result>{result};
  } else if constexpr (requires {
                         requires WholeOrWeight<typename decltype(unload(result))::value_type>;
                       }) {
    return unload(result);
  } else {
    static_assert(sizeof(Result) == 0,
                  "return a whole number or a weight, an Array of either, or ShortestPaths");
  }
}

template <WholeOrWeight T>
std::vector<Int> as_ints(const std::vector<T>& values) {
  std::vector<Int> ints;
  for (const T value : values) {
    Int128 word = 0;
    if constexpr (std::integral<T>) {
      word = value;
    } else {
      word = value.word();
    }
    if (word != static_cast<Int>(word)) throw BadInput("the answer has a value beyond 64 bits");
    ints.push_back(static_cast<Int>(word));
  }
  return ints;
}

}  // namespace registry_detail

// The functions below take a lambda that captures nothing.
template <class F>
concept Stateless = std::is_empty_v<F> && std::default_initializable<F>;

// For Algorithm::run. solve(m, numbers, job) gets the input as an Array<M, Int>, and returns
// such an array or one Int, on the input's scale.
template <Stateless Solve>
auto on_numbers(Solve) {
  return +[](const Job& job, const Engine& engine) {
    return run_on_numbers(job, engine, [&](auto& m, const std::vector<Int>& numbers) {
      auto input = load(m, "input", numbers);
      const auto result = m.run([&] { return Solve{}(m, input, job); });
      return registry_detail::as_ints(registry_detail::values_in(result));
    });
  };
}

// For Algorithm::run. solve(m, graph, job) gets a Graph of Weights that hold n times the largest.
// It returns ShortestPaths, a whole number or a Weight, or an Array of either.
template <Stateless Solve>
auto on_graph(Solve) {
  return +[](const Job& job, const Engine& engine) {
    return execute_weighted(job, engine, [&]<Machine M, class Word>(M& m, Word) -> Answer {
      const auto graph = load_graph<Weight<M, Word>>(m, *job.input.graph);
      const auto result = m.run([&] { return Solve{}(m, graph, job); });
      if constexpr (requires { result.tree; }) {
        return answer_of(result,
                         [](Weight<M, Word> distance) -> Int128 { return distance.word(); });
      } else {
        const auto values = registry_detail::values_in(result);
        constexpr bool whole = std::integral<typename decltype(values)::value_type>;
        return SequenceAnswer{registry_detail::as_ints(values),
                              whole ? 0 : job.input.graph->weights.scale()};
      }
    });
  };
}

// For Algorithm::verify. expected(job) computes the right values in plain C++.
template <Stateless Expected>
auto same_as(Expected) {
  return +[](const Job& job, const Answer& answer) { verify_values(answer, Expected{}(job)); };
}

}  // namespace pram::lab
