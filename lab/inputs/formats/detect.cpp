// Telling a format from the first lines of a file.
#include <algorithm>

#include <pram/lab/inputs/formats/formats.hpp>

namespace pram::lab {
namespace {

bool looks_like_dimacs(std::string_view start) {
  bool after_problem = false;
  Index bare_arcs = 0;
  Index others = 0;
  for (const std::string_view line : split(start, '\n')) {
    const auto words = words_of(line);
    if (words.empty() || place_among(words[0], "c # %")) continue;
    const bool numbered = words.size() > 1 && plain_digits(words[1]);
    if (after_problem) return numbered && place_among(words[0], "a e n");
    after_problem = words.size() == 4 && place_among(words[0], "p") && !numbered &&
                    plain_digits(words[2]) && plain_digits(words[3]);
    if (after_problem && place_among(words[1], "sp min asn max edge")) return true;
    ++(words[0] == "a" && words.size() >= 4 && numbered ? bare_arcs : others);
    if (others > 10) return false;
  }
  return bare_arcs > 1 && others == 0;
}

// The text from its first word on, past the comments of DOT.
std::string_view past_comments(std::string_view text) {
  for (text = trimmed(text);; text = trimmed(text)) {
    const bool block = text.starts_with("/*");
    if (!block && !text.starts_with("//") && !text.starts_with('#')) return text;
    const std::size_t end = text.find(block ? "*/" : "\n");
    if (end == std::string_view::npos) return {};
    text.remove_prefix(end + (block ? 2 : 1));
  }
}

// [strict] graph|digraph [NAME] {
bool looks_like_dot(std::string_view start) {
  if (take_prefix(start, "strict")) start = past_comments(start);
  if (!take_prefix(start, "digraph") && !take_prefix(start, "graph")) return false;
  start = past_comments(start);
  const std::size_t name_end =
      start.starts_with('"') ? start.find('"', 1) + 1 : start.find_first_of(" \t\n{");
  if (name_end == std::string_view::npos) return false;
  const std::string_view body = past_comments(start.substr(name_end));
  const bool python_attributes = body.starts_with("{'") || body.starts_with("{}\n");
  return body.starts_with('{') && !python_attributes;
}

std::string_view unread_format(std::string_view start) {
  if (start.starts_with("*vertices") || start.starts_with("*network")) return "Pajek";
  if (start.starts_with('<') && start.find("<gexf") != std::string_view::npos) return "GEXF";
  if (start.starts_with("<!doctype html") || start.starts_with("<html")) return "a web page";
  if (start.starts_with("creator ")) start = trimmed(start.substr(start.find('\n') + 1));
  if (take_prefix(start, "graph") && trimmed(start).starts_with('[')) return "GML";
  return {};
}

}  // namespace

std::string_view announced_format(const Text& text, std::string_view start) {
  const std::string lowered = lower_case(trimmed(start));
  start = lowered;
  if (const auto name = unread_format(start); !name.empty()) {
    text.fail("this is {}, which pram does not read; get the graph as GraphML or an edge list",
              name);
  }
  if (start.starts_with("%%matrixmarket") || start.starts_with("%matrixmarket")) return "mtx";
  if (start.starts_with("adjacencygraph") || start.starts_with("weightedadjacencygraph")) {
    return "pbbs";
  }
  if (start.starts_with("<?xml") || start.starts_with("<graphml") || start.starts_with("<!")) {
    return "graphml";
  }
  if (start.starts_with('{') && trimmed(start.substr(1)).starts_with('"')) return "json";
  if (looks_like_dot(past_comments(start))) return "dot";
  return looks_like_dimacs(start) ? "dimacs" : "";
}

}  // namespace pram::lab
