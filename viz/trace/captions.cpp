#include <pram/viz/trace/captions.hpp>

#include <algorithm>
#include <map>
#include <utility>

#include <fmt/core.h>

#include <pram/viz/wording.hpp>

namespace pram::viz {
namespace {

using traces::Operation;

Text small(std::string words) {
  return {std::move(words), 10, colour::muted};
}

}  // namespace

Captions::Captions(const Outline& outline)
    : outline_(outline), trace_(outline.trace), culprits_(traces::culprits_of(trace_)) {
  if (trace_.operations.empty()) return;
  arrays_ = array_labels(trace_, 16);
  Int work = 0;
  for (const traces::Node& node : trace_.nodes)
    first_operation_.push_back(std::exchange(work, work + node.work));
}

std::span<const Operation> Captions::operations_of(Id node) const {
  if (trace_.operations.empty()) return {};
  return std::span(trace_.operations).subspan(first_operation_[node], trace_.nodes[node].work);
}

std::string Captions::cell(const Operation& operation) const {
  return fmt::format("{}[{}]", arrays_[operation.array], operation.index);
}

std::string Captions::deepest_line(const Piece& piece) const {
  return shortened(last_part(trace_.source_name(outline_.deepest_line(piece.nodes))), 32);
}

double Captions::share_of_depth(const Piece& piece) const {
  return static_cast<double>(piece.extent.depth()) /
         static_cast<double>(std::max<Int>(outline_.timing.depth, 1));
}

bool Captions::holds_culprit(const Piece& piece) const {
  return piece.kind == Piece::Kind::strand &&
         std::ranges::count(culprits_, piece.nodes.begin, &traces::Culprit::node) > 0;
}

// What a strand leaves in memory; failing that, what it makes; failing that, what it reads.
std::vector<Text> Captions::deeds(Id node) const {
  constexpr std::size_t most = 3;
  std::vector<Text> writes;
  std::vector<Text> makes;
  std::vector<Text> reads;
  const std::span<const Operation> all = operations_of(node);
  for (const Operation& operation : all) {
    const std::string value = shortened(operation.value, 14);
    if (operation.writes()) {
      const auto overwrites = [&](const Operation& later) {
        return later.array == operation.array && later.index == operation.index &&
               later.kind == "write";
      };
      if (std::any_of(&operation + 1, all.data() + all.size(), overwrites)) continue;
      const std::string& kind = operation.kind;
      const char* sign = kind == "write_add"   ? "+="
                         : kind == "write_min" ? "min="
                         : kind == "write_max" ? "max="
                                               : "=";
      writes.push_back({value.empty() ? "write " + cell(operation)
                                      : fmt::format("{} {} {}", cell(operation), sign, value),
                        13});
    } else if (operation.reads()) {
      reads.push_back({"read " + cell(operation), 11});
    } else if (operation.kind == "make") {
      const traces::TracedArray& array = trace_.arrays[operation.array];
      makes.push_back({fmt::format("new {}[{}]", arrays_[operation.array], array.size), 10});
    }
  }
  std::vector<Text> lines = !writes.empty() ? writes : !makes.empty() ? makes : reads;
  if (lines.size() > most) {
    lines[most - 1] = small(fmt::format("and {} more", lines.size() - most + 1));
    lines.resize(most);
  }
  return lines;
}

std::vector<Text> Captions::of_box(const Piece& piece) const {
  const Id id = piece.nodes.begin;
  const traces::Node& node = trace_.nodes[id];
  std::vector<Text> lines;
  if (piece.kind != Piece::Kind::strand) {
    if (!piece.title.empty()) lines.push_back({piece.title, 13, colour::ink, true});
    if (!piece.note.empty()) lines.push_back({piece.note, 11});
    lines.push_back(small(work_and_depth(piece.extent)));
    return lines;
  }
  lines = deeds(id);
  for (const traces::Culprit& culprit : culprits_) {
    if (culprit.node != id) continue;
    const Operation& operation = trace_.operations[culprit.operation];
    const Text line{fmt::format("conflict: {} {}", operation.kind, cell(operation)), 11,
                    colour::ink, true};
    lines.push_back(line);
  }
  if (lines.empty() && !operations_of(id).empty() && node.work == 1) {
    lines.push_back({shortened(operations_of(id)[0].kind, 16), 10});
  } else if (lines.empty()) {
    const std::string source = last_part(trace_.source_name(trace_.main_source(id)));
    lines.push_back(
        {source.empty() ? "work 1" : shortened(source, 32), node.work == 1 ? 10. : 12.});
    if (source.empty() && node.work != 1) lines.clear();
  }
  const bool starts = node.parent != none &&
                      (node.parent == id - 1 || (trace_.nodes[id - 1].parent == node.parent &&
                                                 trace_.nodes[id - 1].iteration != node.iteration));
  std::string footer = starts ? fmt::format("i = {}", node.iteration) : "";
  if (node.work > 1) footer += (starts ? " · work " : "work ") + grouped(node.work);
  if (!footer.empty()) lines.push_back(small(footer));
  return lines;
}

std::vector<std::string> array_labels(const traces::Trace& trace, int characters) {
  std::map<std::string, int> total;
  for (const traces::TracedArray& array : trace.arrays) ++total[array.name];
  std::map<std::string, int> seen;
  std::vector<std::string> labels;
  for (const traces::TracedArray& array : trace.arrays) {
    std::string& label = labels.emplace_back(shortened(array.name, characters));
    if (total[array.name] == 1) continue;
    for (const char digit : std::to_string(++seen[array.name])) {
      label += std::string_view("₀₁₂₃₄₅₆₇₈₉").substr(3 * (digit - '0'), 3);
    }
  }
  return labels;
}

std::string work_and_depth(const Extent& extent) {
  return fmt::format("work {} · depth {}", grouped(extent.work), grouped(extent.depth()));
}

std::string title_of(const traces::Trace& trace) {
  return (trace.title.empty() ? "Trace" : trace.title) +
         (trace.only_phase.empty() ? "" : ", phase " + trace.only_phase);
}

std::string figures_of(const traces::Timing& timing) {
  return fmt::format("work {} · depth {} · parallelism {:.1f}", grouped(timing.work),
                     grouped(timing.depth), timing.parallelism());
}

}  // namespace pram::viz
