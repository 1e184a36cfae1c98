// What the entries of the ratio cycle algorithms share.
#pragma once

#include <pram/algorithms/ratio/ratio_cycle.hpp>
#include <pram/lab/catalog/execute.hpp>
#include <pram/lab/topics/ratio/reference.hpp>
#include <pram/sim/load.hpp>

namespace pram::lab {

// Throws BadInput unless every transit time is positive and, with costs within ±C and times up to
// T, factor · (C + 1) · T² fits in 128 bits.
void require_timed_arcs(const Input& input, long double factor);

TimedArc timed_arc(const InputGraph& graph, Index id);

// As execute. A parametric search compiles its whole parallel algorithm anew for each engine, so
// the Inspector does the Simulator's counting too.
template <class Program>
Execution execute_parametric(const Engine& engine, const Program& program) {
  if (const auto* options = std::get_if<ThreadsOptions>(&engine)) {
    return execute_on<Threads>(*options, program);
  }
  return execute_on<Inspector>(inspector_options(engine), program);
}

template <Machine M>
RatioCycleAnswer ratio_answer(const RatioCycle<M>& best) {
  if (!best.ratio.finite()) return {};
  RatioCycleAnswer answer{.totals = {best.ratio.numerator, best.ratio.denominator},
                          .cycle = unload(best.cycle)};
  for (const auto height : unload(best.potential)) answer.potential.push_back(height.word());
  return answer;
}

}  // namespace pram::lab
