// All that an algorithm in one file needs: the DSL, the common primitives, and a line that adds a
// function to the commands. See docs/one-file.md and docs/registry.md.
#pragma once

#include <pram/algorithms/primitives/pack.hpp>
#include <pram/algorithms/primitives/reduce.hpp>
#include <pram/algorithms/primitives/scan.hpp>
#include <pram/algorithms/primitives/search.hpp>
#include <pram/algorithms/primitives/sort.hpp>
#include <pram/lab/registry.hpp>
#include <pram/lab/topics/forms/forms.hpp>

namespace pram::lab::registry_detail {

// call(m, job, inputs...) is the user's function.
template <InputForm First, InputForm... Second, Stateless Call>
Algorithm completed(Algorithm algorithm, std::string_view function, Call) {
  InputKind input = First::kind;
  if constexpr (sizeof...(Second) == 0) {
    algorithm.run =
        on_input<First>([](auto& m, auto& only, const Job& job) { return Call{}(m, job, only); });
  } else {
    input = input.paired_with(Second::kind...);
    algorithm.run =
        on_pair<First, Second...>([](auto& m, auto& first, auto& second, const Job& job) {
          return Call{}(m, job, first, second);
        });
  }
  if (algorithm.name.empty()) {
    for (const char c : function.substr(function.rfind(':') + 1)) {
      algorithm.name += c == '_' ? '-' : c;
    }
  }
  if (input == InputKind::sequence) {
    if (algorithm.remark == nullptr) algorithm.remark = remark_on_units;
  } else if (algorithm.problem == Problem::sequence) {
    algorithm.problem = input == InputKind::graph
                            ? Problem::other_on_graphs
                            : Problem{.name = "other problems", .family = input.family};
  }
  algorithm.problem.input = input;
  if (is_weighted<First> && algorithm.marker() == nullptr) algorithm.draw = draw_any_answer;
  return algorithm;
}

}  // namespace pram::lab::registry_detail

// Registers function(m, input) or function(m, input, job) under the function's name, with hyphens
// for underscores. `form` is one of pram::lab::forms, and fields of Algorithm may follow:
//   PRAM_ON(string, f, .model = Model::erew);
#define PRAM_ON(form, function, ...) \
  PRAM_DETAIL_REGISTER(__COUNTER__, (::pram::lab::forms::form), function, __VA_ARGS__)
// The same for function(m, first, second).
#define PRAM_ON_PAIR(first, second, function, ...)                                           \
  PRAM_DETAIL_REGISTER(__COUNTER__, (::pram::lab::forms::first, ::pram::lab::forms::second), \
                       function, __VA_ARGS__)
#define PRAM_ON_NUMBERS(...) PRAM_ON(numbers, __VA_ARGS__)
#define PRAM_ON_GRAPH(...) PRAM_ON(graph, __VA_ARGS__)

// The call is qualified, so that a user's `sort` or `scan` is never taken for the library's.
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names.
#define PRAM_DETAIL_REGISTER(number, inputs_as, function, ...)                              \
  static const ::pram::lab::Registration PRAM_DETAIL_ENTRY(number)([] {                     \
    const auto pram_call = [](auto& m, const auto& job, auto&... inputs) {                  \
      if constexpr (requires { ::function(m, inputs..., job); }) {                          \
        return ::function(m, inputs..., job);                                               \
      } else {                                                                              \
        return ::function(m, inputs...);                                                    \
      }                                                                                     \
    };                                                                                      \
    using namespace ::pram;                                                                 \
    using namespace ::pram::lab;                                                            \
    return registry_detail::completed<PRAM_DETAIL_LIST inputs_as>({__VA_ARGS__}, #function, \
                                                                  pram_call);               \
  }())
#define PRAM_DETAIL_LIST(...) __VA_ARGS__
#define PRAM_DETAIL_ENTRY(number) pram_entry_##number
// NOLINTEND(bugprone-macro-parentheses)
