// All that an algorithm in one file needs: the DSL, the common primitives, and a line that adds a
// function to the commands. See docs/one-file.md.
#pragma once

#include <pram/algorithms/primitives/pack.hpp>
#include <pram/algorithms/primitives/reduce.hpp>
#include <pram/algorithms/primitives/scan.hpp>
#include <pram/algorithms/primitives/search.hpp>
#include <pram/algorithms/primitives/sort.hpp>
#include <pram/lab/registry.hpp>

namespace pram::lab::registry_detail {

inline Algorithm completed(Algorithm algorithm, std::string_view function, Problem usual,
                           decltype(Algorithm::run) run) {
  if (algorithm.name.empty()) {
    for (const char c : function.substr(function.rfind(':') + 1)) {
      algorithm.name += c == '_' ? '-' : c;
    }
  }
  if (algorithm.problem == Algorithm{}.problem) algorithm.problem = usual;
  algorithm.run = run;
  return algorithm;
}

}  // namespace pram::lab::registry_detail

// Each registers function(m, input) or function(m, input, job) under the function's name, with
// hyphens for underscores. Fields of Algorithm may follow: PRAM_ON_NUMBERS(f, .model =
// Model::erew);
#define PRAM_ON_NUMBERS(function, ...) \
  PRAM_DETAIL_REGISTER(__COUNTER__, on_numbers, sequence, function, __VA_ARGS__)
#define PRAM_ON_GRAPH(function, ...) \
  PRAM_DETAIL_REGISTER(__COUNTER__, on_graph, other_on_graphs, function, __VA_ARGS__)

// The call is qualified, so that a user's `sort` or `scan` is never taken for the library's.
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names.
#define PRAM_DETAIL_REGISTER(number, adapter, problem, function, ...)                        \
  static const ::pram::lab::Registration PRAM_DETAIL_ENTRY(number)([] {                      \
    const auto pram_run = ::pram::lab::adapter([](auto& m, auto& input, const auto& job) {   \
      if constexpr (requires { ::function(m, input, job); }) {                               \
        return ::function(m, input, job);                                                    \
      } else {                                                                               \
        return ::function(m, input);                                                         \
      }                                                                                      \
    });                                                                                      \
    using namespace ::pram;                                                                  \
    using namespace ::pram::lab;                                                             \
    return registry_detail::completed({__VA_ARGS__}, #function, Problem::problem, pram_run); \
  }())
#define PRAM_DETAIL_ENTRY(number) pram_entry_##number
// NOLINTEND(bugprone-macro-parentheses)
