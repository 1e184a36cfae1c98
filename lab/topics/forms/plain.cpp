#include <pram/lab/topics/forms/plain.hpp>

#include <numeric>

#include <fmt/core.h>

#include <pram/lab/topics/forms/answers.hpp>
#include <pram/lab/topics/primitives/jobs.hpp>

namespace pram::lab {
namespace {

void require_input(const Input& input, bool suits, const char* function) {
  if (suits) return;
  throw CheckFailed(fmt::format("{} does not apply to {}", function, input.kind().name));
}

const ShapedAnswer& shaped(const Answer& answer, ShapedAnswer::Shape shape, const char* what) {
  const auto* found = answer.find<ShapedAnswer>();
  if (found != nullptr && found->shape == shape) return *found;
  throw CheckFailed(fmt::format("the check expects {}, which the function did not return", what));
}

std::vector<std::vector<Int>> cut_into_rows(const std::vector<Int>& values, Index width) {
  std::vector<std::vector<Int>> rows;
  for (auto row = values.begin(); row != values.end(); row += width) {
    rows.emplace_back(row, row + width);
  }
  return rows;
}

}  // namespace

std::vector<Int> numbers_of(const Input& input) {
  require_input(input, !input.graph, "numbers_of");
  return numbers_of(Job{.input = input});
}

std::u32string letters_of(const Input& input) {
  require_input(input, input.kind().first() == InputKind::string, "letters_of");
  std::u32string letters(input.n(), U' ');
  for (Index i = 0; i < input.n(); ++i) letters[i] = static_cast<char32_t>(input.sequence[i]);
  return letters;
}

std::vector<std::vector<Int>> rows_of(const Input& input) {
  require_input(input, !input.graph, "rows_of");
  return cut_into_rows(numbers_of(input), input.width);
}

std::vector<PlainEdge> edges_of(const Input& input) {
  require_input(input, input.graph.has_value(), "edges_of");
  const InputGraph& graph = *input.graph;
  std::vector<PlainEdge> edges;
  for (ArcId arc = 0; arc < graph.arc_count(); ++arc) {
    if (!graph.twins.empty() && graph.twins[arc] < arc) continue;
    edges.push_back({graph.tails[arc], graph.heads[arc], graph.weights[arc]});
  }
  return edges;
}

std::vector<Vertex> parents_of(const Input& input) {
  require_input(input, input.kind().first() == InputKind::tree, "parents_of");
  std::vector<Vertex> parents(input.n());
  std::iota(parents.begin(), parents.end(), 0);
  for (const PlainEdge& edge : edges_of(input)) parents[edge.head] = edge.tail;
  return parents;
}

const std::vector<Int>& numbers_of(const Answer& answer) {
  const auto* found = answer.find<ShapedAnswer>();
  return found != nullptr ? found->values : answer.as<SequenceAnswer>().values;
}

std::u32string letters_of(const Answer& answer) {
  const auto& values = shaped(answer, ShapedAnswer::Shape::string, "a string").values;
  return {values.begin(), values.end()};
}

std::vector<std::vector<Int>> rows_of(const Answer& answer) {
  const auto* found = answer.find<ShapedAnswer>();
  return cut_into_rows(numbers_of(answer), found != nullptr ? found->width : 1);
}

std::vector<PlainEdge> edges_of(const Answer& answer) {
  const auto& values = shaped(answer, ShapedAnswer::Shape::edges, "edges").values;
  std::vector<PlainEdge> edges;
  for (std::size_t i = 0; i < values.size(); i += 3) {
    edges.push_back(
        {static_cast<Vertex>(values[i]), static_cast<Vertex>(values[i + 1]), values[i + 2]});
  }
  return edges;
}

void registry_detail::require_same(const Answer& answer, const std::vector<Int>& wanted) {
  const auto* found = answer.find<ShapedAnswer>();
  verify_values(found != nullptr ? SequenceAnswer{found->values, found->scale} : answer, wanted);
}

void registry_detail::require_same(const Answer& answer,
                                   const std::vector<std::vector<Int>>& wanted) {
  const std::vector<std::vector<Int>> rows = rows_of(answer);
  if (rows.size() != wanted.size()) {
    throw CheckFailed(
        fmt::format("the answer has {} rows, and the reference {}", rows.size(), wanted.size()));
  }
  const auto* found = answer.find<ShapedAnswer>();
  for (std::size_t row = 0; row < rows.size(); ++row) {
    try {
      verify_values(SequenceAnswer{rows[row], found != nullptr ? found->scale : 0}, wanted[row]);
    } catch (const CheckFailed& failure) {
      throw CheckFailed(fmt::format("in row {}, {}", row, failure.what()));
    }
  }
}

void registry_detail::require_same(const Answer& answer, const std::u32string& wanted) {
  require_same(answer, std::vector<Int>(wanted.begin(), wanted.end()));
}

void registry_detail::require_same(const Answer& answer, Int wanted) {
  require_same(answer, std::vector<Int>{wanted});
}

}  // namespace pram::lab
