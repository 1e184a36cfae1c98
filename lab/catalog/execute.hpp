// From a job to a template: choosing the engine, and the width of the weights.
#pragma once

#include <pram/lab/catalog/catalog.hpp>
#include <pram/sim/engines.hpp>

namespace pram::lab {

// The sanitizers and clang-tidy take the catalog on one engine, in a third of the time.
#ifdef PRAM_THREADS_ONLY
inline constexpr bool threads_only = true;
#else
inline constexpr bool threads_only = false;
#endif

// A module with the guards' probes runs only on the Inspector.
#ifdef PRAM_PROBED
inline constexpr bool probed = true;
#else
inline constexpr bool probed = false;
#endif

Execution execution_of(Answer&& answer, const pram::detail::Counting& m);
Execution execution_of(Answer&& answer, const Threads& m);

// Calls program(m), which loads its input, calls m.run once, and returns the Answer.
template <Machine M, class Options, class Program>
Execution execute_on(const Options& options, const Program& program) {
  if constexpr (threads_only && M::counts) {
    throw BadInput("this pram was built with PRAM_THREADS_ONLY; use --engine native");
  } else if constexpr (probed && !M::observable) {
    throw BadInput("a probed module runs only on the Inspector");
  } else {
    M m(options);
    return execution_of(program(m), m);
  }
}

// The same counts, on the Inspector.
InspectorOptions inspector_options(const Engine& engine);

template <class Program>
Execution execute(const Engine& engine, const Program& program) {
  if (const auto* options = std::get_if<SimulatorOptions>(&engine)) {
    return execute_on<Simulator>(*options, program);
  }
  if (const auto* options = std::get_if<ThreadsOptions>(&engine)) {
    return execute_on<Threads>(*options, program);
  }
  return execute_on<Inspector>(inspector_options(engine), program);
}

// What an algorithm asks of its weights' width.
struct Width {
  int headroom = 1;  // its sums stay within headroom · n · the largest weight
  // The narrowest weights that it is compiled for on threads: 32, 64 or 128. Each costs build time,
  // so less than 128 is for algorithms that people run for their speed.
  int on_threads = 128;
};

// 32, 64 or 128. Throws BadInput when not even 128 bits hold the sums.
int weight_bits(const Input& input, int headroom);

// 64 or 128, for an algorithm whose numbers reach `largest` in magnitude. Throws BadInput as above.
int bits_for(const Input& input, long double largest);

// As execute, with program(m, Word{}) for an integer Word of at least so many bits. Neither answers
// nor counts depend on the Word, so only the fast paths have a narrow one.
template <Width width = Width{}, class Program>
Execution execute_with_bits(int bits, const Engine& engine, const Program& program) {
  const auto with = [&](auto word) {
    return [&program, word](auto& m) { return program(m, word); };
  };
  if (const auto* options = std::get_if<ThreadsOptions>(&engine)) {
    if constexpr (width.on_threads <= 32) {
      if (bits <= 32) return execute_on<Threads>(*options, with(std::int32_t{}));
    }
    if constexpr (width.on_threads <= 64) {
      if (bits <= 64) return execute_on<Threads>(*options, with(Int{}));
    }
    return execute_on<Threads>(*options, with(Int128{}));
  }
  if (const auto* options = std::get_if<SimulatorOptions>(&engine);
      options != nullptr && bits <= 64) {
    return execute_on<Simulator>(*options, with(Int{}));
  }
  return execute_on<Inspector>(inspector_options(engine), with(Int128{}));
}

// The same, with the bits that hold every sum.
template <Width width = Width{}, class Program>
Execution execute_weighted(const Job& job, const Engine& engine, const Program& program) {
  return execute_with_bits<width>(weight_bits(job.input, width.headroom), engine, program);
}

}  // namespace pram::lab
