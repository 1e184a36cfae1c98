#include <pram/lab/inputs/draft.hpp>

#include <numeric>

#include <fmt/core.h>

#include <pram/lab/inputs/limits.hpp>
#include <pram/lab/support/whole_number.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab {

std::uint64_t InputRandom::next() {
  std::uint64_t mixed = state_ += 0x9e3779b97f4a7c15;
  mixed = (mixed ^ (mixed >> 30)) * 0xbf58476d1ce4e5b9;
  mixed = (mixed ^ (mixed >> 27)) * 0x94d049bb133111eb;
  return mixed ^ (mixed >> 31);
}

Int InputRandom::between(Int least, Int most) {
  const auto base = static_cast<std::uint64_t>(least);
  const std::uint64_t count = static_cast<std::uint64_t>(most) - base + 1;
  if (count == 0) return static_cast<Int>(next());
  // Draws below 2^64 mod count would favour the small values.
  std::uint64_t draw = next();
  while (draw < count && draw < -count % count) draw = next();
  return static_cast<Int>(base + draw % count);
}

std::vector<Vertex> InputRandom::permutation(Index n) {
  std::vector<Vertex> order(n);
  std::iota(order.begin(), order.end(), 0);
  for (Index i = n - 1; i > 0; --i) std::swap(order[i], order[vertex(i + 1)]);
  return order;
}

Draft::Draft(const Recipe& recipe, std::uint64_t seed)
    : recipe_(recipe),
      shape_(seed),
      weights_(shape_.next()),
      n_(value("n", {.least = 1})),
      min_weight_(value("min_weight", {.fallback = 1})),
      max_weight_(value("max_weight", {.fallback = 1000})),
      input_{.origin = recipe.text()} {
  if (n_ == 0)
    throw BadInput(fmt::format("the recipe needs a size, as in {}:n=1000", recipe.family));
  if (n_ > max_vertices) {
    throw BadInput(fmt::format("{}: n is more than the limit of {}", input_.origin, max_vertices));
  }
  if (min_weight_ > max_weight_) {
    throw BadInput(fmt::format("{}: min_weight ({}) is above max_weight ({}); set both",
                               input_.origin, min_weight_, max_weight_));
  }
}

Int Draft::value(const std::string& key, const Range& range) const {
  const auto entry = recipe_.values.find(key);
  if (entry == recipe_.values.end()) return range.fallback;
  const Int number = parse_whole_number(entry->second, key);
  if (number < range.least) {
    throw BadInput(fmt::format("{}: {} must be at least {}", recipe_.text(), key, range.least));
  }
  return number;
}

InputGraph& Draft::start_graph(Index vertices, Index arcs) {
  if (const auto why = why_too_large(vertices, arcs)) {
    throw TooLarge(fmt::format("{}: {}; choose a smaller size", input_.origin, *why));
  }
  input_.graph = InputGraph{.labels = Labels::numbered(vertices, 1)};
  InputGraph& graph = *input_.graph;
  graph.tails.reserve(arcs);
  graph.heads.reserve(arcs);
  graph.weights.reserve(arcs);
  return graph;
}

Column& Draft::start_sequence(Index length) {
  if (why_too_large(length, 0)) {
    throw TooLarge(fmt::format("{}: {} values do not fit in memory; choose a smaller size",
                               input_.origin, length));
  }
  input_.sequence.reserve(length);
  return input_.sequence;
}

void Draft::add_arc(Index tail, Index head, Int weight) {
  input_.graph->tails.push_back(static_cast<Vertex>(tail));
  input_.graph->heads.push_back(static_cast<Vertex>(head));
  input_.graph->weights.push_back(weight);
}

Input Draft::finish() {
  for (Index arc = 0; arc < input_.m() && input_.first_negative_weight.empty(); ++arc) {
    if (input_.graph->weights[arc] < 0) {
      input_.first_negative_weight = fmt::format("{}, arc {}", input_.origin, arc + 1);
    }
  }
  return std::move(input_);
}

}  // namespace pram::lab
