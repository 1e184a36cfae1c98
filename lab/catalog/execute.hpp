// From a job to a template: choosing the engine, and the width of the weights.
#pragma once

#include <pram/lab/catalog/algorithm.hpp>
#include <pram/sim/engines.hpp>

namespace pram::lab {

// Calls program(m), which loads its input, calls m.run once, and returns the Answer.
template <Machine M, class Options, class Program>
Execution execute_on(const Options& options, const Program& program) {
  M m(options);
  Execution execution{.answer = program(m)};
  execution.seconds = m.seconds();
  if constexpr (M::counts) {
    execution.report = m.report();
  } else {
    execution.threads = m.threads();
  }
  return execution;
}

// The same counts, on the Inspector, which compiles fastest.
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
  int headroom = 1;    // its sums stay within headroom · n · the largest weight
  int narrowest = 64;  // 32, for one that gains enough from it to be compiled twice more
};

// 32, 64 or 128. Throws BadInput when not even 128 bits hold the sums.
int weight_bits(const Input& input, int headroom);

// As execute, with program(m, Word{}) for the narrowest integer Word that holds every sum.
template <Width width, class Program>
Execution execute_weighted(const Job& job, const Engine& engine, const Program& program) {
  const int bits = weight_bits(job.input, width.headroom);
  const auto* threads = std::get_if<ThreadsOptions>(&engine);
  if (bits == 128) {
    const auto wide = [&](auto& m) { return program(m, Int128{}); };
    return threads != nullptr ? execute_on<Threads>(*threads, wide)
                              : execute_on<Inspector>(inspector_options(engine), wide);
  }
  if constexpr (width.narrowest == 32) {
    const auto narrow = [&](auto& m) { return program(m, std::int32_t{}); };
    if (bits == 32 && threads != nullptr) return execute_on<Threads>(*threads, narrow);
  }
  return execute(engine, [&](auto& m) { return program(m, Int{}); });
}

}  // namespace pram::lab
