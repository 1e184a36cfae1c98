#include <pram/viz/trace/player.hpp>

#include <algorithm>

#include <fmt/core.h>

#include <pram/sim/errors.hpp>
#include <pram/traces/json_text.hpp>
#include <pram/viz/escape.hpp>
#include <pram/viz/trace/captions.hpp>
#include <pram/viz/trace/rounds.hpp>
#include <pram/viz/wording.hpp>

#include "player_assets.hpp"

namespace pram::viz {
namespace {

using traces::append;
using traces::json_list;
using traces::Trace;

constexpr Id most_strands = 40'000;
constexpr std::size_t most_stretches = 2000;
constexpr std::size_t most_chapters = 20'000;
constexpr std::size_t most_cells_named = 6;

bool plays_values(const Trace& trace) {
  return !trace.operations.empty() && trace.size() <= most_strands;
}

// A JSON object that is still open.
std::string strand_fields(const Extent& extent, Id phase, Id source) {
  return fmt::format(R"({{"start":{},"depth":{},"work":{},"critical":{},"phase":{},"source":{})",
                     extent.start, extent.depth(), extent.work, extent.critical, phase, source);
}

std::string operation_object(const Cells& cells, const traces::Operation& operation) {
  const auto words = [&](const std::string& value) {
    return script_string(cells.value(operation, value, "\n"));
  };
  return fmt::format(R"({{"kind":{},"source":{},"array":{},"index":{},"value":{},"result":{}}})",
                     script_string(operation.kind), operation.source, operation.array,
                     operation.index, words(operation.value), words(operation.result));
}

std::string cells_read(const Trace& trace, Id node) {
  const std::span<const traces::DataEdge> edges =
      std::ranges::equal_range(trace.data, node, {}, &traces::DataEdge::to);
  std::string text;
  for (std::size_t i = 0; i < std::min(edges.size(), most_cells_named); ++i) {
    append(text, i == 0 ? "reads " : ", ", trace.array_names[edges[i].name], '[', edges[i].index,
           ']');
  }
  return edges.size() > most_cells_named ? text + ", …" : text;
}

std::vector<std::string> every_strand(const Outline& outline, const Cells& cells) {
  const Trace& trace = outline.trace;
  const traces::Timing& timing = outline.timing;
  std::vector<Int> loop_end(trace.nodes.size());
  for (Id id = 0; id < trace.size(); ++id) {
    if (const Id fork = trace.nodes[id].parent; fork != none) {
      loop_end[fork] = std::max(loop_end[fork], timing.start[id] + trace.nodes[id].depth);
    }
  }
  const auto operation = [&](const traces::Operation& own) { return operation_object(cells, own); };
  std::vector<std::string> strands;
  Index call = -1;
  for (Id id = 0; id < trace.size(); ++id) {
    const traces::Node& node = trace.nodes[id];
    call += node.calls ? 1 : 0;
    if (node.work == 0) continue;
    const Extent extent{node.work, timing.start[id], timing.start[id] + node.depth,
                        timing.critical[id]};
    const Id source =
        node.kernel == none ? trace.charged(trace.main_source(id)) : trace.main_source(id);
    std::string& text = strands.emplace_back(strand_fields(extent, node.phase, source));
    if (node.kernel != none) append(text, R"(,"call":)", call);
    append(text, R"(,"iteration":)", script_string(trace.iteration_path(id)));
    if (node.parent != none) {
      append(text, R"(,"loop":")", name_of(trace.nodes[node.parent].loop->kind), R"(","loopEnd":)",
             loop_end[node.parent]);
    }
    if (trace.operations.empty()) {
      append(text, R"(,"note":)", script_string(cells_read(trace, id)), '}');
    } else {
      append(text, R"(,"operations":)", json_list(cells.operations_of({id, id + 1}), operation),
             '}');
    }
  }
  return strands;
}

// Too many strands for a page: stretches of the outermost sequence stand for them.
std::vector<std::string> stretches(const Outline& outline) {
  if (!outline.is_nested()) {
    throw BadInput(
        "the trace is too large to play whole, and cannot be folded because its control "
        "edges do not follow its loops");
  }
  const Trace& trace = outline.trace;
  std::vector<Id> outermost;
  for (Id id = 0; id < trace.size(); ++id) {
    if (trace.nodes[id].parent == none) outermost.push_back(id);
  }
  const std::size_t count = std::min(outermost.size(), most_stretches);
  const auto cut = [&](std::size_t i) {
    return i == count ? trace.size() : outermost[outermost.size() * i / count];
  };
  std::vector<std::string> found;
  for (std::size_t i = 0; i < count; ++i) {
    const NodeRange range{cut(i), cut(i + 1)};
    const Extent extent = outline.extent(range);
    if (extent.work == 0) continue;
    Id phase = trace.nodes[range.begin].phase;
    for (Id id = range.begin; id < range.end; ++id) {
      // Inner phases are listed after outer ones, so this climbs to the one that holds both.
      for (Id other = trace.nodes[id].phase; other != phase;) {
        Id& inner = other > phase ? other : phase;
        inner = trace.phases[inner].parent;
      }
    }
    append(found.emplace_back(
               strand_fields(extent, phase, trace.charged(outline.deepest_line(range)))),
           R"(,"iteration":"","note":")", counted(range.end - range.begin, "node"), "\"}");
  }
  return found;
}

std::string call_list(const Trace& trace) {
  std::vector<std::string> calls;
  for (Id id = 0; id < trace.size() && trace.size() <= most_strands; ++id) {
    const traces::Node& node = trace.nodes[id];
    if (!node.calls || node.kernel == none) continue;
    const traces::Kernel& kernel = trace.kernels[node.kernel];
    calls.push_back(fmt::format(R"({{"does":{},"source":{},"phase":{},"iteration":{}}})",
                                script_string(kernel.does), kernel.source, node.phase,
                                script_string(trace.iteration_path(id))));
  }
  return json_list(calls, std::identity());
}

// The calls of phases and the algorithm's rounds, outside parallel loops, as spans of time.
class Chapters {
 public:
  explicit Chapters(const Outline& outline) : outline_(outline) {
    if (outline.is_nested()) add({0, outline.trace.size()}, none, 0, Search::for_rounds);
  }

  std::vector<std::string> phases;
  std::vector<std::string> rounds;

 private:
  enum class Search { for_rounds, phases_only };

  std::string span(NodeRange nodes, const std::string& name, int level) const {
    const Extent extent = outline_.extent(nodes);
    return fmt::format(R"({{"from":{},"to":{},"name":{},"level":{}}})", extent.start, extent.finish,
                       script_string(name), level);
  }

  void add(NodeRange range, Id phase, int level, Search search) {
    constexpr int deepest = 40;
    if (level > deepest) return;
    const std::vector<Item> items = outline_.items(range, phase);
    for (const Opener opener : {Opener::phase, Opener::loop_or_kernel}) {
      if (search == Search::phases_only) break;
      const Rounds found = find_rounds(outline_, items, opener);
      if (!found.major) continue;
      search = Search::phases_only;
      for (std::size_t i = 0; i < std::min(found.each.size(), most_chapters); ++i) {
        rounds.push_back(span(range_of(found.each[i]),
                              fmt::format("round {} of {}", i + 1, found.each.size()), level));
      }
    }
    for (const Item& item : items) {
      if (item.kind != Item::Kind::phase || phases.size() >= most_chapters) continue;
      phases.push_back(span(item.nodes, outline_.own_name(item.name), level));
      add(item.nodes, item.name, level + 1, search);
    }
  }

  const Outline& outline_;
};

std::string stop_object(const Trace& trace) {
  if (!trace.stop) return "null";
  const auto operation = [](const traces::Culprit& culprit) { return culprit.operation; };
  return fmt::format(R"({{"message":{},"array":{},"index":{},"operations":{}}})",
                     script_string(trace.stop->message), trace.stop->array, trace.stop->index,
                     json_list(traces::culprits_of(trace), operation));
}

std::string array_list(const Trace& trace, const Cells& cells) {
  const std::vector<std::string> labels = array_labels(trace, 200);
  return json_list(trace.arrays, [&](const traces::TracedArray& array) {
    const auto id = static_cast<Id>(&array - trace.arrays.data());
    return fmt::format(R"({{"name":{},"size":{},"byVertex":{}}})", script_string(labels[id]),
                       array.size, cells.is_by_vertex(id));
  });
}

std::string notice(const Trace& trace) {
  if (plays_values(trace)) return "";
  const char* holds =
      trace.size() > most_strands ? "This trace is large, so each step covers a stretch of it."
      : trace.detail == traces::Detail::phases ? "This trace holds phases only."
                                               : "This trace holds strands without their values.";
  return fmt::format(
      "{} Cells and values play for strands or operations with up to {} units of work.", holds,
      grouped(traces::small_run));
}

}  // namespace

std::string player_page(const Trace& trace) {
  const traces::Timing timing = traces::timing_of(trace);
  const Outline outline(trace, timing);
  const auto phase = [](const traces::Phase& own) { return script_string(own.name); };
  const auto height = [](const traces::Stretch& own) {
    return fmt::format("[{},{},{}]", own.from, own.to, own.parallelism);
  };
  const Cells cells(trace);
  const Chapters chapters(outline);
  const bool has_values = plays_values(trace);
  const std::string data = fmt::format(
      R"({{"title":{},"figures":{},"notice":{},"work":{},"depth":{},"hasValues":{},"sources":{},)"
      R"("code":{},"labels":{},"calls":{},"kernelsOpen":{},"phaseSpans":{},"rounds":{},)"
      R"("phases":{},"arrays":{},"profile":{},"stop":{},"strands":{}}})",
      script_string(title_of(trace)), script_string(figures_of(timing)),
      script_string(notice(trace)), timing.work, timing.depth, has_values,
      json_list(trace.sources, script_string), json_list(trace.code, script_string),
      json_list(trace.labels, script_string), call_list(trace), trace.kernels_open,
      json_list(chapters.phases, std::identity()), json_list(chapters.rounds, std::identity()),
      json_list(trace.phases, phase), has_values ? array_list(trace, cells) : "[]",
      json_list(traces::parallelism_profile(trace, timing, 400), height), stop_object(trace),
      json_list(trace.size() > most_strands ? stretches(outline) : every_strand(outline, cells),
                std::identity()));
  std::string page;
  append(page, player_html, "<style>\n", player_css, "</style>\n",
         R"(<script id="trace" type="application/json">)", data, "</script>\n<script>\n", player_js,
         "</script>\n");
  return page;
}

}  // namespace pram::viz
