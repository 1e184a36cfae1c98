#include <pram/lab/catalog/execute.hpp>

#include <algorithm>

namespace pram::lab {
namespace {

[[noreturn]] void refuse_width(const Input& input) {
  const Column& weights = input.numbers();
  throw BadInput(input.origin + ": sums of these weights need more than 128 bits; " +
                 (weights.scale() > 0
                      ? "keep fewer decimals with --round DIGITS"
                      : "give them in a larger unit (--round drops only decimals)"));
}

}  // namespace

Execution execution_of(Answer&& answer, const pram::detail::Counting& m) {
  return {.answer = std::move(answer), .report = m.report(), .seconds = m.seconds()};
}

Execution execution_of(Answer&& answer, const Threads& m) {
  return {.answer = std::move(answer), .seconds = m.seconds(), .threads = m.threads()};
}

InspectorOptions inspector_options(const Engine& engine) {
  if (const auto* options = std::get_if<SimulatorOptions>(&engine)) {
    return {.seed = options->seed, .max_work = options->max_work, .progress = options->progress};
  }
  return std::get<InspectorOptions>(engine);
}

int weight_bits(const Input& input, int headroom) {
  const Column& weights = input.numbers();
  const Int128 terms = std::max<Int128>(input.n(), 1) * headroom;
  const auto fits = [&](Int128 largest_word) {
    return weights.largest_magnitude() < largest_word / terms;
  };
  if (fits(std::numeric_limits<std::int32_t>::max())) return 32;
  if (fits(std::numeric_limits<Int>::max())) return 64;
  if (fits(std::numeric_limits<Int128>::max())) return 128;
  refuse_width(input);
}

int bits_for(const Input& input, long double largest) {
  if (largest < 0x1p62L) return 64;
  if (largest < 0x1p126L) return 128;
  refuse_width(input);
}

}  // namespace pram::lab
