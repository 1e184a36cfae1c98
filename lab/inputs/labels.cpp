#include <pram/lab/inputs/labels.hpp>

#include <charconv>

namespace pram::lab {

Labels Labels::numbered(Index count, Index first) {
  Labels labels;
  labels.count_ = count;
  labels.first_ = first;
  return labels;
}

std::string Labels::operator[](Vertex v) const {
  return std::to_string(first_ + v);
}

std::optional<Vertex> Labels::find(std::string_view label) const {
  Index number = 0;
  const auto [end, error] = std::from_chars(label.begin(), label.end(), number);
  if (error != std::errc() || end != label.end()) return std::nullopt;
  if (number < first_ || number >= first_ + count_) return std::nullopt;
  return static_cast<Vertex>(number - first_);
}

}  // namespace pram::lab
