// Edge lists, CSV and TSV: one arc to a row.
#include <pram/lab/inputs/formats/attributed_graph.hpp>
#include <pram/lab/inputs/formats/formats.hpp>
#include <pram/lab/inputs/tables/body.hpp>
#include <pram/lab/inputs/tables/numbers.hpp>

namespace pram::lab {
namespace {

Vertex end_vertex(Reader& reader, std::string_view label) {
  if (label.empty()) reader.text.fail("a vertex is missing; complete or remove the row");
  return reader.named_vertex(label);
}

// Removes the text before the first `stop` that is outside quotes and brackets, and returns it.
std::string_view take_python_until(std::string_view& text, char stop) {
  Index depth = 0;
  char quote = 0;
  std::size_t end = 0;
  for (; end < text.size() && (text[end] != stop || depth > 0 || quote != 0); ++end) {
    const char c = text[end];
    if (quote != 0) {
      if (c == quote) quote = 0;
      if (c == '\\' && end + 1 < text.size()) ++end;
    } else if (c == '\'' || c == '"') {
      quote = c;
    } else {
      depth += (c == '(' || c == '[' || c == '{') - (c == ')' || c == ']' || c == '}');
    }
  }
  std::string_view item = trimmed(text.substr(0, end));
  text.remove_prefix(std::min(end + 1, text.size()));
  if (item.starts_with("np.") && item.ends_with(')')) {  // np.float64(0.5)
    item.remove_suffix(1);
    item.remove_prefix(item.find('(') + 1);
  }
  const bool quoted = item.size() > 1 && (item[0] == '\'' || item[0] == '"');
  return quoted ? item.substr(1, item.size() - 2) : item;
}

// What NetworkX's write_edgelist writes: a b {'weight': 3}
void read_python_rows(Reader& reader, Body& row) {
  AttributedGraph graph(reader);
  while (row.next()) {
    row.check_width();
    std::string_view items = row[2];
    if (!items.ends_with('}') || !take_prefix(items, "{")) {
      reader.text.fail("the row does not end in {{...}} as the first does; write all rows alike");
    }
    items.remove_suffix(1);
    AttributedEdge edge{.tail = end_vertex(reader, row[0]),
                        .head = end_vertex(reader, row[1]),
                        .line = reader.text.line()};
    while (!trimmed(items).empty()) {
      const std::string name(take_python_until(items, ':'));
      edge.attributes[name] = take_python_until(items, ',');
    }
    graph.add_edge(edge);
  }
  graph.finish();
}

void read_rows(Reader& reader, const Layout& layout, const ArcColumns& columns, Body& row) {
  const auto [weight, transit] = columns.numbers;
  NumberStyle style(reader, layout.separator);
  for (const SampleRow& sample : layout.sample) {
    for (const auto column : {weight, transit}) {
      if (column && *column < std::ssize(sample.fields)) style.preview(sample.fields[*column]);
    }
  }
  const auto gephi_type = field_named(layout.columns, "type");
  // Rows that end in a separator have an empty third column, where a late weight must not hide.
  const bool third_is_empty = !layout.has_header && reader.options.columns.empty() &&
                              layout.width() > 2 && !layout.columns[2].numeric;
  while (row.next()) {
    const Vertex tail = end_vertex(reader, row[columns.ends.tail]);
    const Vertex head = end_vertex(reader, row[columns.ends.head]);
    const bool undirected = gephi_type && lower_case(row[*gephi_type]) == "undirected";
    reader.add_arc(tail, head, undirected ? Direction::both_ways : Direction::one_way);
    if (weight && row[*weight].empty()) reader.add_weight("");
    row.check_width();
    if (weight) reader.add_weight(style.plain(row[*weight]));
    if (transit)
      reader.add_number(reader.graph.transit, style.plain(row[*transit]), "transit time");
    if (third_is_empty && !row[2].empty()) {
      reader.text.fail(
          "only this row has a third field; complete the others, or pass --columns 0,1");
    }
  }
}

// Programming contests start an edge list with "n m", which looks like an arc.
bool may_start_with_counts(const Layout& layout) {
  if (layout.has_header || layout.sample.size() < 3) return false;
  const auto& fields = layout.sample[0].fields;
  return fields.size() == 2 && plain_digits(fields[0]) > 1 && plain_digits(fields[1]);
}

// SNAP and KONECT describe a graph in comments. They are often loose, so they only earn a note.
void compare_with_comments(Reader& reader, std::string_view start) {
  for (const std::string_view line : split(start, '\n')) {
    if (!has_comment_mark(line)) return;
    const auto words = words_of(line);
    if (words.size() > 1 && place_among(words[1], "undirected sym") && !reader.options.undirected) {
      reader.text.note(
          "a comment calls the graph undirected; each row is one arc unless you pass --undirected");
    }
    if (words.size() == 5 && words[3] == "Edges:" && plain_digits(words[4]) &&
        plain_digits(words[4]) != reader.graph.arc_count()) {
      reader.text.note(
          "a comment declares {} edges, and the file has {} rows; check that it is whole", words[4],
          reader.graph.arc_count());
    }
  }
}

}  // namespace

void read_table(Reader& reader) {
  const std::string start = reader.text.sample().text;
  Layout layout = layout_of(reader);
  if (layout.columns.empty()) return;
  const ArcColumns columns = arc_columns(reader, layout);
  const bool may_have_counts = may_start_with_counts(layout);
  if (may_have_counts && columns.numbers.weight) {
    reader.text.fail_at(layout.sample[0].line,
                        "the weight is missing; add it, or put # before the line if it holds the "
                        "counts of vertices and arcs");
  }
  Body body(reader, layout);
  if (columns.python_attributes) {
    read_python_rows(reader, body);
  } else {
    read_rows(reader, layout, columns, body);
  }
  compare_with_comments(reader, start);
  if (may_have_counts && plain_digits(layout.sample[0].fields[1]) == reader.graph.arc_count() - 1) {
    reader.text.note(
        "line {} is taken as an arc; if it holds the counts of vertices and arcs, put # before it",
        layout.sample[0].line);
  }
}

}  // namespace pram::lab
