// Matrices and points, which are both rows of numbers.
#include <algorithm>
#include <ostream>

#include <pram/lab/inputs/kinds/kinds.hpp>
#include <pram/lab/inputs/limits.hpp>
#include <pram/lab/inputs/tables/body.hpp>
#include <pram/lab/inputs/tables/numbers.hpp>
#include <pram/lab/inputs/write.hpp>

namespace pram::lab {
namespace {

bool wants_points(const Reader& reader) {
  return reader.options.kind == InputKind::points;
}

std::string_view number_noun(const Reader& reader) {
  return wants_points(reader) ? "coordinate" : "entry";
}

// [[1, 2], [3, 4]] as JSON and Python write it, with tuples too, and NumPy's without the commas.
Input read_nested_lists(Reader& reader) {
  constexpr std::string_view marks = "[](), \t";
  Input rows{.width = wants_points(reader) ? 2 : 0};
  Index open = 0;
  Index in_row = 0;
  for (std::string_view line; reader.text.next_line(line);) {
    while (!line.empty()) {
      const std::string_view word =
          line.substr(0, std::max<std::size_t>(line.find_first_of(marks), 1));
      line.remove_prefix(word.size());
      if (word == "[" || word == "(") {
        if (++open > 2 || in_row > 0) reader.text.fail("a row holds a list; it takes numbers only");
      } else if (word == "]" || word == ")") {
        if (--open < 0) reader.text.fail("{} closes nothing; remove it", shown(word));
        if (rows.width == 0) rows.width = in_row;
        if (in_row != 0 && in_row != rows.width) {
          reader.text.fail("this row has {} numbers, and needs {}", in_row, rows.width);
        }
        in_row = 0;
      } else if (marks.find(word[0]) == std::string_view::npos) {
        if (open == 0) reader.text.fail("{} stands outside the brackets; remove it", shown(word));
        reader.add_number(rows.sequence, word, number_noun(reader));
        ++in_row;
      }
    }
  }
  if (open > 0) reader.text.fail("the file ends inside a list; close its brackets");
  return rows;
}

// The section NODE_COORD_SECTION of TSPLIB, whose lines are "number x y".
Input read_tsplib(Reader& reader) {
  Input points{.width = 2};
  std::string_view line;
  while (reader.text.next_line(line) && !trimmed(line).starts_with("NODE_COORD_SECTION")) continue;
  while (reader.text.next_line(line)) {
    const std::string_view number = take_word(line);
    if (number.empty()) continue;
    if (number == "EOF" || number.ends_with("_SECTION")) break;
    reader.count(number, "point's number");
    reader.add_number(points.sequence, take_word(line), "coordinate");
    reader.add_number(points.sequence, take_word(line), "coordinate");
    reader.expect_end(line, "NUMBER X Y");
  }
  return points;
}

std::vector<Index> chosen_columns(Reader& reader, const Layout& layout) {
  std::vector<Index> chosen;
  if (!reader.options.columns.empty()) {
    for (const std::string_view name : split(reader.options.columns, ',')) {
      chosen.push_back(find_column(reader, layout, name));
    }
    return chosen;
  }
  if (wants_points(reader)) {
    for (const std::string_view names : {"x lon lng longitude", "y lat latitude"}) {
      const auto is_named = [&](const Field& field) {
        return place_among(field.name, names).has_value();
      };
      const auto found = std::ranges::find_if(layout.columns, is_named);
      if (found != layout.columns.end()) chosen.push_back(found - layout.columns.begin());
    }
    if (chosen.size() == 2 && !field_named(layout.columns, "z")) return chosen;
    chosen.clear();
  }
  const Field& first = layout.columns[0];
  const bool names_rows = layout.width() > 1 && (!first.numeric || first.name.empty());
  if (names_rows) reader.text.note("skipped the first column, which names the rows");
  for (Index i = names_rows ? 1 : 0; i < layout.width(); ++i) chosen.push_back(i);
  return chosen;
}

Input read_table_rows(Reader& reader) {
  Layout layout = layout_of(reader);
  if (layout.sample.empty()) return {};
  // pandas numbers the columns, in a header that starts with an empty field.
  if (!layout.has_header && !reader.options.header && layout.sample[0].fields[0].empty()) {
    reader.text.note("line {} is taken as the header, since its first field is empty",
                     layout.sample[0].line);
    layout.first_line = layout.sample[0].line + 1;
    layout.columns[0].name.clear();
  }
  const std::vector<Index> columns = chosen_columns(reader, layout);
  if (wants_points(reader) && columns.size() != 2) {
    reader.text.fail_at(layout.sample[0].line,
                        fmt::format("a point has 2 coordinates, not {}; choose them with --columns "
                                    "X,Y, by name or by position from 0",
                                    columns.size()));
  }
  NumberStyle style(reader, layout.separator);
  for (const SampleRow& sample : layout.sample) {
    for (const Index column : columns) {
      if (column < std::ssize(sample.fields)) style.preview(sample.fields[column]);
    }
  }
  Input rows{.width = std::ssize(columns)};
  for (Body row(reader, layout); row.next();) {
    row.check_width();
    for (const Index column : columns) {
      reader.add_number(rows.sequence, style.plain(row[column]), number_noun(reader));
    }
  }
  return rows;
}

// Entries that are not listed are 0, and those that are listed twice add up.
Input read_matrix_market_rows(Reader& reader) {
  const auto [rows, columns] = read_matrix_entries(reader);
  if (rows == 0 || columns == 0) return {};
  if (why_too_large(rows * columns, 0)) {
    throw TooLarge(fmt::format("{}: {} by {} entries, zeros included, do not fit in memory",
                               reader.text.name(), rows, columns));
  }
  Input listed = reader.finish();
  const InputGraph& graph = *listed.graph;
  std::vector<Int128> entries(rows * columns);
  for (ArcId i = 0; i < graph.arc_count(); ++i) {
    Int128& entry = entries[graph.tails[i] * columns + graph.heads[i]];
    if (__builtin_add_overflow(entry, graph.weights[i], &entry)) {
      reader.text.fail("repeated entries add up to more than 128 bits; list each once");
    }
  }
  Input matrix{.sequence = Column::on_scale(graph.weights.scale()), .width = columns};
  for (const Int128 entry : entries) matrix.sequence.push_back(entry);
  return matrix;
}

}  // namespace

Input kinds::read_rows(const InputSource& source) {
  const auto& [text, options] = source;
  require_format(text, options, "csv tsv");
  refuse_graph_options(text, options);
  Reader reader(text, options);
  const std::string start = text.sample().text;
  const std::string_view announced = announced_format(text, start);
  const bool is_matrix_market = announced == "mtx" && !wants_points(reader);
  if (!announced.empty() && !is_matrix_market) {
    text.fail("this is a graph ({}), and {} is needed; give one", announced, options.kind.name);
  }
  const bool is_list = trimmed(start).find_first_of("[(") == 0;
  const bool is_tsplib = start.find("\nNODE_COORD_SECTION") != std::string::npos;
  const auto read = is_matrix_market ? read_matrix_market_rows
                    : is_list        ? read_nested_lists
                    : is_tsplib      ? read_tsplib
                                     : read_table_rows;
  if (read != read_table_rows && !(options.columns + options.format).empty()) {
    text.fail("--columns and --format are for tables, and this is none; leave them out");
  }
  Input rows = read(reader);
  if (rows.sequence.empty()) {
    text.fail("the file holds no numbers; check that it is {}", options.kind.name);
  }
  return rows;
}

void kinds::write_rows(std::ostream& out, const Input& input, WrittenFormat format) {
  const char separator = format == WrittenFormat::csv ? ',' : ' ';
  for (Index i = 0; i < input.sequence.size(); ++i) {
    out << decimal_text(input.sequence[i], input.sequence.scale())
        << ((i + 1) % input.width == 0 ? '\n' : separator);
  }
}

}  // namespace pram::lab
