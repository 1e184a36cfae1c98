#include <pram/viz/trace/captions.hpp>

#include <algorithm>
#include <map>
#include <utility>

#include <fmt/core.h>

#include <pram/viz/wording.hpp>

namespace pram::viz {
namespace {

using traces::Operation;

constexpr int longest_value = 60;

Text small(std::string words) {
  return {std::move(words), 10, colour::muted};
}

}  // namespace

Captions::Captions(const Outline& outline, const Cells& cells)
    : outline_(outline),
      trace_(outline.trace),
      cells_(cells),
      culprits_(traces::culprits_of(trace_)),
      arrays_(array_labels(trace_, 16)) {}

std::span<const Operation> Captions::operations_of(Id node) const {
  return cells_.operations_of({node, node + 1});
}

std::string Captions::cell(const Operation& operation) const {
  return fmt::format("{}[{}]", arrays_[operation.array], cells_.index(operation));
}

std::string Captions::deepest_line(const Piece& piece) const {
  const Id line = outline_.deepest_line(piece.nodes);
  const std::string kernel = trace_.kernel_name(line);
  return shortened(last_part(trace_.source_name(line)), 32) +
         (kernel.empty() ? "" : " (" + shortened(kernel, 16) + ')');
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
  const News& news = cells_.news({node, node + 1});
  for (const Operation& operation : all) {
    const std::string value = shortened(cells_.value(operation, operation.value),
                                        operation.layout == none ? 14 : longest_value);
    if (operation.writes()) {
      if (news.interest > 0 &&
          trace_.arrays[operation.array].name != trace_.arrays[news.array].name)
        continue;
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
                        operation.layout == none ? 13. : 12.});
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

// "sort × 4, filter, …", for the dearest kernels; or all that one call does.
const std::string& Captions::calls(NodeRange nodes) const {
  constexpr std::size_t most = 3;
  const auto [known, is_new] = calls_.try_emplace({nodes.begin, nodes.end});
  std::string& text = known->second;
  if (!is_new) return text;
  struct Use {
    const traces::Kernel* kernel = nullptr;
    Int calls = 0;
    Int work = 0;
  };
  std::vector<Use> uses;
  for (Id node = nodes.begin; node < nodes.end; ++node) {
    if (trace_.closed_kernel(node) == none) continue;
    const traces::Kernel& kernel = trace_.kernels[trace_.nodes[node].kernel];
    auto use =
        std::ranges::find_if(uses, [&](const Use& own) { return own.kernel->name == kernel.name; });
    if (use == uses.end()) use = uses.insert(use, {&kernel});
    use->calls += trace_.nodes[node].calls ? 1 : 0;
    use->work += trace_.nodes[node].work;
  }
  const bool has_more = uses.size() > most;
  while (uses.size() > most) uses.erase(std::ranges::min_element(uses, {}, &Use::work));
  for (const Use& use : uses) {
    text += text.empty() ? "" : ", ";
    text += use.calls > 1 ? shortened(use.kernel->name, 24) + " × " + grouped(use.calls)
                          : shortened(use.kernel->does, 32);
  }
  return text += has_more ? ", …" : "";
}

// For a trace without values: the arrays from which the next code reads what these nodes wrote.
std::string Captions::arrays_written(NodeRange nodes) const {
  constexpr Index horizon = 20'000;
  constexpr std::size_t most = 3;
  std::vector<Id> names;
  auto edge = std::ranges::lower_bound(trace_.data, nodes.end, {}, &traces::DataEdge::to);
  const auto end = edge + std::min<Index>(trace_.data.end() - edge, horizon);
  for (; edge != end && names.size() < most; ++edge) {
    if (nodes.contains(edge->from) && trace_.closed_kernel(edge->from) == none &&
        std::ranges::count(names, edge->name) == 0) {
      names.push_back(edge->name);
    }
  }
  std::string text;
  for (const Id name : names) {
    text += (text.empty() ? "writes " : ", ") + shortened(trace_.array_names[name], 16);
  }
  return text;
}

std::vector<Text> Captions::changes(const Piece& piece) const {
  if (piece.cells == 0) return {};
  if (trace_.operations.empty()) {
    const std::string written = arrays_written(piece.nodes);
    return written.empty() ? std::vector<Text>() : std::vector<Text>{{written, 11}};
  }
  const News& news = cells_.news(piece.nodes);
  if (news.array == none) return {};
  const std::string name = shortened(trace_.arrays[news.array].name, 16);
  const std::vector<const Operation*>& all = news.changes;
  if (all.empty()) return {{"no change in " + name, 12}};
  if (news.interest == 0 && all.size() > 2) {
    std::string values;
    for (std::size_t i = 0; i < std::min<std::size_t>(all.size(), 20); ++i) {
      values += (i == 0 ? "" : ", ") + cells_.outcome(*all[i]);
    }
    return {{name + ": " + shortened(values, 32), 12}};
  }
  std::vector<Text> lines;
  const bool narrow = piece.kind == Piece::Kind::column;
  const Index shown =
      std::ssize(all) > piece.cells ? std::max(piece.cells - 1, 1) : std::ssize(all);
  for (const Operation* write : std::span(all).first(shown)) {
    const std::string cell = fmt::format("{}[{}]", name, cells_.index(*write));
    const std::string value = shortened(cells_.outcome(*write), longest_value);
    if (narrow && value.size() > 12) {
      lines.insert(lines.end(), {{cell + " =", 12}, {value, 12}});
    } else {
      lines.push_back({fmt::format("{} = {}", cell, value), 12});
    }
  }
  if (shown < std::ssize(all))
    lines.push_back(small("and " + grouped(std::ssize(all) - shown) + " more"));
  return lines;
}

std::vector<Text> Captions::of_box(const Piece& piece) const {
  using enum Piece::Kind;
  if (piece.kind == strand) return of_strand(piece.nodes.begin);
  std::vector<Text> lines;
  const auto add = [&](const std::string& words) {
    const bool leads = lines.empty() && piece.kind != column;
    if (!words.empty()) lines.push_back({words, leads ? 13. : 11., colour::ink, leads});
  };
  add(piece.title);
  if (piece.kind == others) add(piece.note);
  if (piece.kind != kernel && piece.kind != others) {
    add(calls(piece.nodes));
    for (const Text& line : changes(piece)) lines.push_back(line);
  }
  const std::string lead = piece.kind == column
                               ? fmt::format("i = {}", trace_.nodes[piece.nodes.begin].iteration)
                           : piece.kind == others ? ""
                                                  : shortened(piece.note, 32);
  lines.push_back(small(lead + (lead.empty() ? "" : " · ") + work_and_depth(piece.extent)));
  return lines;
}

std::vector<Text> Captions::of_strand(Id id) const {
  const traces::Node& node = trace_.nodes[id];
  std::vector<Text> lines = deeds(id);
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
