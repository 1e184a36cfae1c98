#include <pram/viz/trace/cells.hpp>

#include <algorithm>
#include <tuple>

#include <pram/viz/wording.hpp>

namespace pram::viz {
namespace {

using traces::Operation;

constexpr int longest_label = 20;

const std::string& left_by(const Operation& write) {
  return write.result.empty() ? write.value : write.result;
}

// "-0.25" for "-250" with three decimals.
std::string with_point(std::string_view integer, std::size_t decimals) {
  const bool negative = integer.starts_with('-');
  std::string digits(integer.substr(negative ? 1 : 0));
  if (decimals == 0) return std::string(integer);
  if (digits.size() <= decimals) digits.insert(0, decimals + 1 - digits.size(), '0');
  digits.insert(digits.size() - decimals, ".");
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.ends_with('.')) digits.pop_back();
  return negative ? '-' + digits : digits;
}

}  // namespace

Cells::Cells(const traces::Trace& trace)
    : trace_(trace), uses_(vertex_uses(trace)), first_operation_{0}, lives_(trace.arrays.size()) {
  if (trace.operations.empty()) return;
  for (const traces::Node& node : trace.nodes) {
    first_operation_.push_back(first_operation_.back() + node.work);
  }
  // Arrays of one name and size count as one, so that a copy into a second buffer is no change.
  std::map<std::tuple<std::string_view, Index, Index>, std::string_view> held;
  for (const Operation& operation : trace.operations) {
    const Int now = std::ssize(changes_);
    changes_.push_back(false);
    if (operation.array == none) continue;
    Life& life = lives_[operation.array];
    (operation.kind == "make" ? life.made : life.last_use) = now;
    if (!operation.writes()) continue;
    const traces::TracedArray& array = trace.arrays[operation.array];
    const auto [cell, is_new] = held.try_emplace({array.name, array.size, operation.index});
    changes_.back() = is_new || cell->second != left_by(operation);
    cell->second = left_by(operation);
  }
}

std::span<const Operation> Cells::operations_of(NodeRange nodes) const {
  if (trace_.operations.empty()) return {};
  return std::span(trace_.operations)
      .first(first_operation_[nodes.end])
      .subspan(first_operation_[nodes.begin]);
}

std::string Cells::index(const Operation& access) const {
  const bool named = is_by_vertex(access.array) && access.index < std::ssize(trace_.labels);
  return named ? shortened(trace_.labels[access.index], longest_label)
               : std::to_string(access.index);
}

bool Cells::is_vertex(const Operation& access, const traces::Field& field) const {
  return field.kind == "vertex" || (field.kind == "id" && uses_[access.array].holds_ids &&
                                    trace_.layouts[access.layout].size() == 1);
}

std::string Cells::field_text(const Operation& access, const traces::Field& field,
                              std::string_view text) const {
  if (field.kind == "flag") return text == "0" ? "false" : "true";
  if (field.kind == "weight") return with_point(text, trace_.decimals);
  if (!is_vertex(access, field)) return std::string(text);
  if (text.starts_with('-')) return "none";
  if (trace_.labels.empty()) return std::string(text);
  const Index vertex = whole_number(text);
  if (uses_[access.array].foreign || vertex < 0 || vertex >= std::ssize(trace_.labels)) {
    return '#' + std::string(text);
  }
  return shortened(trace_.labels[vertex], longest_label);
}

std::string Cells::value(const Operation& access, std::string_view text,
                         std::string_view separator) const {
  const std::vector<std::string_view> parts = parts_of(text);
  if (access.layout == none || access.array == none ||
      trace_.layouts[access.layout].size() != parts.size()) {
    return std::string(text);
  }
  const std::vector<traces::Field>& fields = trace_.layouts[access.layout];
  const bool several = fields.size() > 1;
  const bool is_tuple =
      several && std::ranges::all_of(fields, [](const auto& field) { return field.name.empty(); });
  std::string words;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (i > 0) words += is_tuple ? ", " : separator;
    if (several && !fields[i].name.empty()) words += fields[i].name + ' ';
    words += field_text(access, fields[i], parts[i]);
  }
  return is_tuple ? '(' + words + ')' : words;
}

std::string Cells::outcome(const Operation& write) const {
  return value(write, left_by(write));
}

// Structs say more than numbers, and more so if they speak of vertices. "unreached" says nothing.
int Cells::interest(const Operation& write) const {
  const int place = is_by_vertex(write.array) ? 1 : 0;
  if (write.layout == none) return write.value.empty() ? -1 : 2 * place;
  const std::vector<traces::Field>& fields = trace_.layouts[write.layout];
  if (fields.empty() || fields[0].kind == "word") return -1;
  const auto names_vertex = [&](const traces::Field& field) {
    return is_vertex(write, field) && !uses_[write.array].foreign;
  };
  if (fields.size() == 1 && fields[0].kind == "id" && !names_vertex(fields[0])) return 0;
  const bool is_measure = fields.size() > 1 || fields[0].kind == "weight";
  return place + (is_measure ? 2 : 0) + (std::ranges::any_of(fields, names_vertex) ? 2 : 0);
}

const News& Cells::news(NodeRange nodes) const {
  const auto [known, is_new] = news_.try_emplace({nodes.begin, nodes.end});
  if (is_new && !trace_.operations.empty()) known->second = find_news(nodes);
  return known->second;
}

News Cells::find_news(NodeRange nodes) const {
  struct Candidate {
    std::pair<int, Int> rank;  // of equally telling arrays, the last to be written is the result
    Id array = none;
    std::map<Index, const Operation*> changes;
  };
  const Int begin = first_operation_[nodes.begin];
  const Int end = first_operation_[nodes.end];
  std::map<std::string_view, Candidate> by_name;
  for (Id node = nodes.begin; node < nodes.end; ++node) {
    if (trace_.closed_kernel(node) != none) continue;
    for (Int at = first_operation_[node]; at < first_operation_[node + 1]; ++at) {
      const Operation& write = trace_.operations[at];
      if (!write.writes() || interest(write) < 0) continue;
      const Life& life = lives_[write.array];
      if (life.made >= begin && life.last_use < end && end < std::ssize(changes_)) continue;
      Candidate& own = by_name[trace_.arrays[write.array].name];
      if (own.array != none && trace_.arrays[own.array].size != trace_.arrays[write.array].size) {
        own.changes.clear();
      }
      own.array = write.array;
      own.rank = {std::max(own.rank.first, interest(write)), at};
      // A list that is made here is new as a whole.
      const bool is_new = life.made >= begin && !is_by_vertex(write.array);
      if (changes_[at] || is_new) own.changes[write.index] = &write;
    }
  }
  if (by_name.empty()) return {};
  const Candidate& best = std::ranges::max_element(by_name, {}, [](const auto& named) {
                            return named.second.rank;
                          })->second;
  News found{best.array, best.rank.first, lives_[best.array].made >= begin};
  for (const auto& [position, write] : best.changes) found.changes.push_back(write);
  return found;
}

}  // namespace pram::viz
