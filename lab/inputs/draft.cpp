#include <pram/lab/inputs/draft.hpp>

#include <numeric>
#include <utility>

#include <fmt/core.h>

#include <pram/lab/inputs/kinds/kinds.hpp>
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
  if (least > most) {
    throw BadInput(fmt::format("a family asks for a random number from {} to {}", least, most));
  }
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
  if (number > range.most) {
    throw BadInput(fmt::format("{}: {} must be at most {}", recipe_.text(), key, range.most));
  }
  return number;
}

Int Draft::value(const std::string& key) const {
  if (recipe_.values.contains(key)) return value(key, {});
  throw BadInput(fmt::format("{0}: the recipe needs {1}, as in {0},{1}=4", recipe_.text(), key));
}

void Draft::refuse(const std::string& mistake) const {
  throw BadInput(fmt::format("{}: the family {}", recipe_.text(), mistake));
}

void Draft::start(const InputKind& kind) {
  if (input_.declared_kind) {
    if (first_) refuse("starts a third input; it may make one, or a pair");
    first_ = take_input();
  }
  input_.declared_kind = kind;
}

InputGraph& Draft::start_graph(Index vertices, Index arcs) {
  if (const auto why = why_too_large(vertices, arcs)) {
    throw TooLarge(fmt::format("{}: {}; choose a smaller size", input_.origin, *why));
  }
  if (vertices < 0 || arcs < 0) refuse("starts a graph of a negative size");
  start(InputKind::graph);
  input_.graph = InputGraph{.labels = Labels::numbered(vertices, 1)};
  InputGraph& graph = *input_.graph;
  graph.tails.reserve(arcs);
  graph.heads.reserve(arcs);
  graph.weights.reserve(arcs);
  return graph;
}

InputGraph& Draft::start_tree(Index vertices) {
  InputGraph& graph = start_graph(vertices, vertices - 1);
  input_.declared_kind = InputKind::tree;
  return graph;
}

Column& Draft::start_rows(const InputKind& kind, Index rows, Index width) {
  if (rows < 0 || width < 1) refuse(fmt::format("starts {} of a negative size", kind.name));
  if (rows > max_vertices / width || why_too_large(rows * width, 0)) {
    throw TooLarge(fmt::format("{}: {} {} do not fit in memory; choose a smaller size",
                               input_.origin, rows, kind.unit));
  }
  start(kind);
  input_.width = width;
  input_.sequence.reserve(rows * width);
  return input_.sequence;
}

Column& Draft::start_sequence(Index length) {
  return start_rows(InputKind::sequence, length, 1);
}

Column& Draft::start_string(Index length) {
  return start_rows(InputKind::string, length, 1);
}

Column& Draft::start_matrix(Index rows, Index columns) {
  return start_rows(InputKind::matrix, rows, columns);
}

Column& Draft::start_points(Index count) {
  return start_rows(InputKind::points, count, 2);
}

void Draft::add_arc(Index tail, Index head, Int weight) {
  if (!input_.graph) refuse("adds an arc before it calls start_graph or start_tree");
  if (const Index n = input_.n(); std::min(tail, head) < 0 || std::max(tail, head) >= n) {
    refuse(
        fmt::format("adds an arc from {} to {}, and its vertices are 0 to {}", tail, head, n - 1));
  }
  input_.graph->tails.push_back(static_cast<Vertex>(tail));
  input_.graph->heads.push_back(static_cast<Vertex>(head));
  input_.graph->weights.push_back(weight);
}

Input Draft::take_input() {
  if (!input_.declared_kind) refuse("makes nothing; call start_graph, start_sequence or the like");
  if (input_.sequence.size() % input_.width != 0) {
    refuse(fmt::format("adds {} numbers to rows of {}", input_.sequence.size(), input_.width));
  }
  if (input_.kind() == InputKind::tree) {
    if (const auto fault = make_tree(*input_.graph)) refuse("makes no tree: " + fault->cause);
  }
  for (Index arc = 0; arc < input_.m() && input_.first_negative_weight.empty(); ++arc) {
    if (input_.graph->weights[arc] < 0) {
      input_.first_negative_weight = fmt::format("{}, arc {}", input_.origin, arc + 1);
    }
  }
  return std::exchange(input_, {.origin = recipe_.text()});
}

Input Draft::finish(const Family& family) {
  Input input = take_input();
  if (first_) input = paired(std::move(*first_), std::move(input));
  if (!family.kind.admits(input.kind())) {
    refuse(fmt::format("makes {}, but its .kind says {}; set .kind, as in InputKind::sequence",
                       input.kind().description(), family.kind.description()));
  }
  if (!family.rounds_n && input.n() != n_) input.recipe_n = n_;
  return input;
}

}  // namespace pram::lab
