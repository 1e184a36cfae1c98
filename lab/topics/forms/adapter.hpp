// From a user's function to Algorithm::run.
#pragma once

#include <concepts>
#include <utility>

#include <pram/lab/topics/forms/meanings.hpp>
#include <pram/lab/topics/forms/plain.hpp>
#include <pram/lab/topics/primitives/jobs.hpp>
#include <pram/lab/topics/sssp/jobs.hpp>

namespace pram::lab {

// The adapters take a lambda that captures nothing.
template <class F>
concept Stateless = std::is_empty_v<F> && std::default_initializable<F>;

// A form is a way to hand one kind of input to a function. Its load(m, Word{}, input, name) puts
// the input into the machine, where Word is wide enough for sums of a graph's weights.
template <class Form>
concept InputForm = std::same_as<decltype(Form::kind), const InputKind>;

namespace forms {

struct numbers {
  static constexpr InputKind kind = InputKind::sequence;
  static auto load(Machine auto& m, auto, const Input& input, const char* name) {
    return pram::load(m, name, numbers_of(input));
  }
};

struct graph {
  static constexpr InputKind kind = InputKind::graph;
  template <Machine M, class Word>
  static auto load(M& m, Word, const Input& input, const char*) {
    return load_graph<Weight<M, Word>>(m, *input.graph);
  }
};

}  // namespace forms

namespace registry_detail {

template <class T>
concept WholeOrWeight = std::integral<T> || requires(T value) { value.word(); };
template <class T>
concept EdgeLike = requires(T edge) { edge.tail, edge.head, edge.weight; };
template <class T>
concept PointLike = requires(T point) { point.x, point.y; };
template <class T>
concept ResultItem = WholeOrWeight<T> || EdgeLike<T> || PointLike<T>;

template <ResultItem T>
constexpr Returned::Items items_of() {
  using enum Returned::Items;
  if (std::same_as<T, bool>) return flags;
  if (std::same_as<T, char32_t>) return letters;
  return std::integral<T> ? integers : EdgeLike<T> ? edges : PointLike<T> ? points : weights;
}

template <class T>
void add_item(std::vector<Int>& values, const T& item) {
  if constexpr (std::integral<T>) {
    const Int128 word = item;
    if (word != static_cast<Int>(word)) throw BadInput("the answer has a value beyond 64 bits");
    values.push_back(static_cast<Int>(word));
  } else if constexpr (EdgeLike<T>) {
    add_item(values, item.tail);
    add_item(values, item.head);
    add_item(values, item.weight);
  } else if constexpr (PointLike<T>) {
    add_item(values, item.x);
    add_item(values, item.y);
  } else {
    static_assert(WholeOrWeight<T>, "an answer is made of whole numbers and weights");
    add_item(values, item.word());
  }
}

template <class Result>
Returned returned(const Result& result) {
  Returned plain;
  if constexpr (ResultItem<Result>) {
    plain.items = items_of<Result>();
    add_item(plain.values, result);
  } else if constexpr (requires { result.cells(), result.columns(); }) {
    plain = returned(result.cells());
    plain.columns = result.columns();
  } else if constexpr (requires {
                         requires ResultItem<typename Result::value_type>;
                         unload(result);
                       }) {
    using T = typename Result::value_type;
    plain.items = items_of<T>();
    for (const T item : unload(result)) add_item(plain.values, item);
  } else {
    static_assert(sizeof(Result) == 0,
                  "return a whole number, weight, edge or point, an Array of those or of letters, "
                  "a DenseMatrix, or ShortestPaths");
  }
  return plain;
}

template <class Result>
Answer answer_of_result(const Job& job, const Result& result) {
  if constexpr (requires { result.tree; }) {
    return answer_of(result, [](auto distance) -> Int128 { return distance.word(); });
  } else {
    return answer_from(job, returned(result));
  }
}

template <InputForm Form>
inline constexpr bool is_weighted = Form::kind == InputKind::graph || Form::kind == InputKind::tree;

// Calls program(m, Word{}).
template <InputForm... Forms, class Program>
Execution execute_forms(const Job& job, const Engine& engine, const Program& program) {
  if constexpr ((is_weighted<Forms> || ...)) {
    const int bits = weight_bits(job.input, 1);
    const int other = job.input.second ? weight_bits(job.second(), 1) : 0;
    return execute_with_bits(bits < other ? other : bits, engine, program);
  } else {
    return execute(engine, [&](auto& m) { return program(m, Int{}); });
  }
}

}  // namespace registry_detail

// For Algorithm::run: solve(m, input, job).
template <InputForm Form, Stateless Solve>
auto on_input(Solve) {
  return +[](const Job& job, const Engine& engine) {
    return registry_detail::execute_forms<Form>(job, engine, [&](auto& m, auto word) {
      using Loaded = decltype(Form::load(m, word, job.input, ""));
      std::conditional_t<std::same_as<Form, forms::graph>, const Loaded, Loaded> input =
          Form::load(m, word, job.input, "input");
      return registry_detail::answer_of_result(job, m.run([&] { return Solve{}(m, input, job); }));
    });
  };
}

// The same for solve(m, first, second, job).
template <InputForm First, InputForm Second, Stateless Solve>
auto on_pair(Solve) {
  return +[](const Job& job, const Engine& engine) {
    return registry_detail::execute_forms<First, Second>(job, engine, [&](auto& m, auto word) {
      auto first = First::load(m, word, job.input, "first");
      auto second = Second::load(m, word, job.second(), "second");
      return registry_detail::answer_of_result(
          job, m.run([&] { return Solve{}(m, first, second, job); }));
    });
  };
}

}  // namespace pram::lab
