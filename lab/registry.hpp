// All that a program needs to add its own algorithm to the commands. See docs/tutorial.md.
#pragma once

#include <pram/lab/catalog/sequences.hpp>
#include <pram/lab/catalog/single_source.hpp>

namespace pram::lab {

// The functions below take a lambda that captures nothing.
template <class F>
concept Stateless = std::is_empty_v<F> && std::default_initializable<F>;

// For Algorithm::run. solve(m, numbers, job) gets the input as an Array<M, Int>, and returns one.
template <Stateless Solve>
auto on_numbers(Solve) {
  return +[](const Job& job, const Engine& engine) {
    return run_on_numbers(job, engine, [&](auto& m, const std::vector<Int>& numbers) {
      auto input = load(m, "input", numbers);
      return unload(m.run([&] { return Solve{}(m, input, job); }));
    });
  };
}

// For Algorithm::run. solve(m, graph, job) gets a Graph of Weights that hold n times the largest.
// It returns ShortestPaths, or an Array of whole numbers.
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
        const auto values = unload(result);
        return SequenceAnswer{{values.begin(), values.end()}};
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
