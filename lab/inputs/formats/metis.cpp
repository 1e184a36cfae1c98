// METIS: a line "n m [fmt [ncon]]", then one line of neighbours for each vertex, blank or not.
#include <algorithm>
#include <set>

#include <pram/lab/inputs/formats/formats.hpp>
#include <pram/lab/inputs/limits.hpp>
#include <pram/lab/inputs/undirected.hpp>

namespace pram::lab {
namespace {

struct LineForm {
  Index vertex_numbers = 0;  // the vertex's size and weights, which come before its neighbours
  bool edge_weights = false;
};

std::optional<LineForm> line_form(const std::vector<std::string_view>& header) {
  if (header.size() < 2 || header.size() > 4) return std::nullopt;
  const std::string_view flags = header.size() > 2 ? header[2] : "0";
  const auto constraints = header.size() > 3 ? plain_digits(header[3]) : 1;
  if (flags.size() > 3 || flags.find_first_not_of("01") != std::string_view::npos || !constraints) {
    return std::nullopt;
  }
  const Index digits = *plain_digits(flags);
  return LineForm{digits / 100 + digits / 10 % 10 * *constraints, digits % 10 == 1};
}

bool is_comment(std::string_view line) {
  line = trimmed(line);
  return line.starts_with('%') || line.starts_with('#');
}

void read_neighbours(Reader& reader, Vertex v, std::string_view line, const LineForm& form) {
  for (Index i = 0; i < form.vertex_numbers; ++i) reader.count(take_word(line), "vertex weight");
  for (auto word = take_word(line); !word.empty(); word = take_word(line)) {
    reader.add_arc(v, reader.numbered_vertex(word));
    if (form.edge_weights) reader.add_weight(take_word(line));
  }
}

}  // namespace

void read_metis(Reader& reader) {
  Text& text = reader.text;
  std::string_view line;
  while (text.next_line(line) && (is_comment(line) || trimmed(line).empty())) line = {};
  const auto header = words_of(line);
  const auto form = line_form(header);
  if (!form) {
    text.fail("a METIS file starts 'VERTICES EDGES [FMT [NCON]]'; correct it, or change --format");
  }
  const Index n = reader.count(header[0], "vertex count");
  const Index edges = reader.count(header[1], "edge count");
  const Index header_line = text.line();
  reader.declare({.vertices = n, .arcs = edges});

  Index lines = 0;
  while (text.next_line(line)) {
    if (is_comment(line) || (lines == n && trimmed(line).empty())) continue;
    if (lines == n) reader.expect_count(n + 1, n, "vertex lines (blank ones count)");
    read_neighbours(reader, static_cast<Vertex>(lines++), line, *form);
  }

  InputGraph& graph = reader.graph;
  const Index arcs = graph.arc_count();
  Index loops = 0;
  for (Index arc = 0; arc < arcs; ++arc) loops += graph.tails[arc] == graph.heads[arc] ? 1 : 0;
  const bool all_edges = arcs == 2 * edges || arcs + loops == 2 * edges;
  // Editors drop the blank lines of isolated last vertices, which loses nothing.
  if (!all_edges) reader.expect_count(lines, n, "vertex lines");
  if (!all_edges && arcs != edges) {
    text.fail_at(header_line,
                 fmt::format("the header declares {} edges, which make {} neighbours, and the file "
                             "lists {}; correct the header or the lists",
                             edges, 2 * edges, arcs));
  }
  if (!form->edge_weights) reader.note_no_weights();
  while (graph.weights.size() < arcs) graph.weights.push_back(1);
  if (!pair_up_arcs(graph)) text.note("the lists are not symmetric, so each neighbour is one arc");
}

bool looks_like_metis(const Text::Sample& sample) {
  std::vector<std::string_view> header;
  std::set<std::size_t> widths;
  Index lines = 0;
  Index filled_lines = 0;
  Index numbers = 0;
  for (const std::string_view line : split(sample.text, '\n')) {
    if (is_comment(line)) continue;
    const auto words = words_of(line);
    if (!std::all_of(words.begin(), words.end(), plain_digits)) return false;
    if (header.empty()) {
      header = words;
    } else {
      ++lines;
      numbers += std::ssize(words);
      if (!words.empty()) filled_lines = lines;
    }
    if (!words.empty()) widths.insert(words.size());
  }
  const auto form = line_form(header);
  // Lines that are all alike are an edge list.
  if (!form || widths.size() < 2 || form->vertex_numbers > max_columns) return false;
  const Index n = *plain_digits(header[0]);
  const Index edges = *plain_digits(header[1]);
  if (filled_lines > n) return false;
  if (!sample.is_whole_file) return widths.size() > 2 || *widths.rbegin() > 3;
  if (lines < n || n < 3) return false;
  const Index arcs = (numbers - n * form->vertex_numbers) / (form->edge_weights ? 2 : 1);
  return arcs == 2 * edges || arcs == edges;
}

}  // namespace pram::lab
