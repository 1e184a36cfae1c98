#include <pram/lab/inputs/labels.hpp>

#include <algorithm>
#include <charconv>

namespace pram::lab {

Labels Labels::numbered(Index count, Index first) {
  Labels labels;
  labels.count_ = count;
  labels.first_ = first;
  return labels;
}

std::string Labels::operator[](Vertex v) const {
  return is_numbered() ? std::to_string(first_ + v) : std::string(stored(v));
}

std::optional<Vertex> Labels::find(std::string_view label) const {
  if (!is_numbered()) {
    const Vertex v = table_[slot_of(label)];
    return v == no_vertex ? std::nullopt : std::optional(v);
  }
  Index number = 0;
  const auto [end, error] = std::from_chars(label.begin(), label.end(), number);
  if (error != std::errc() || end != label.end()) return std::nullopt;
  if (number < first_ || number >= first_ + count_) return std::nullopt;
  return static_cast<Vertex>(number - first_);
}

Vertex Labels::intern(std::string_view label) {
  if (2 * ends_.size() >= table_.size()) grow_table();
  Vertex& v = table_[slot_of(label)];
  if (v == no_vertex) {
    text_ += label;
    ends_.push_back(text_.size());
    v = static_cast<Vertex>(count_++);
  }
  return v;
}

std::string_view Labels::stored(Vertex v) const {
  const std::size_t begin = v == 0 ? 0 : ends_[v - 1];
  return {text_.data() + begin, ends_[v] - begin};
}

std::size_t Labels::slot_of(std::string_view label) const {
  const std::size_t mask = table_.size() - 1;
  std::size_t slot = std::hash<std::string_view>()(label) & mask;
  while (table_[slot] != no_vertex && stored(table_[slot]) != label) slot = (slot + 1) & mask;
  return slot;
}

void Labels::grow_table() {
  table_.assign(std::max<std::size_t>(16, 2 * table_.size()), no_vertex);
  for (Vertex v = 0; v < count_; ++v) table_[slot_of(stored(v))] = v;
}

}  // namespace pram::lab
