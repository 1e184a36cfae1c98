// Choosing the columns of a table that make an arc.
#include <algorithm>
#include <array>

#include <pram/lab/inputs/tables/layout.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

struct EndNames {
  std::string_view tail;
  std::string_view head;
};

constexpr std::array<EndNames, 8> end_names{{
    {"source src origin from", "target destination dest dst tgt to sink"},
    {"start", "end"},
    {"u", "v"},
    {"node1 vertex1 id1 v1", "node2 vertex2 id2 v2"},
    {"nodea", "nodeb"},
    {"parent", "child"},
    {"sender", "receiver recipient"},
    {"tail", "head"},
}};

// "from" for "From", "from_node" and "FromNodeId".
std::string stem_of(std::string_view name) {
  std::string stem = lower_case(name);
  std::erase_if(stem, [](char c) { return c == ' ' || c == '_' || c == '-' || c == ':'; });
  for (const std::string_view suffix : {"id", "node", "vertex"}) {
    if (stem.ends_with(suffix)) stem.resize(stem.size() - suffix.size());
  }
  return stem;
}

// "source" for "Source airport".
std::string first_word_of(std::string_view name) {
  return std::string(name.substr(0, name.find_first_of(" _-.")));
}

[[noreturn]] void refuse(const Reader& reader, const Layout& layout, std::string_view cause) {
  reader.text.fail_at(layout.sample.empty() ? 1 : layout.sample[0].line, cause);
}

[[noreturn]] void ask_for_columns(const Reader& reader, const Layout& layout) {
  const auto examples = layout.has_header ? names_of(layout.columns) : layout.sample[0].fields;
  refuse(
      reader, layout,
      fmt::format("cannot tell which of the {} columns ({}) are the tail, head and weight; choose "
                  "them with --columns A,B[,W], by name or by position from 0",
                  layout.width(), listed(examples)));
}

Ends ends_under_header(Reader& reader, const Layout& layout) {
  if (const auto ends = ends_by_name(names_of(layout.columns))) return *ends;
  std::vector<Index> open;
  for (Index i = 0; i < layout.width(); ++i) {
    const std::string& name = layout.columns[i].name;
    const bool numbers_rows = layout.width() > 2 && place_among(name, "id index #");
    if (!name.empty() && !numbers_rows && !is_weight_name(name)) open.push_back(i);
  }
  const auto is_text = [&layout](Index i) { return !layout.columns[i].numeric; };
  if (open.size() == 3 && !is_text(open[0]) && is_text(open[1]) && is_text(open[2])) {
    open.erase(open.begin());
  }
  if (open.size() < 2 || (open.size() > 2 && is_text(open[2]))) ask_for_columns(reader, layout);
  reader.text.note("arcs run from the column {} to {}; --columns chooses others",
                   shown(layout.columns[open[0]].name), shown(layout.columns[open[1]].name));
  return {open[0], open[1]};
}

// Without a header the columns are tail, head, weight, and any others.
void check_usual_order(Reader& reader, const Layout& layout) {
  const auto is_numeric = [](const Field& column) { return column.numeric; };
  const auto& first = layout.sample[0].fields;
  if (layout.width() > 2 && !layout.columns[2].numeric) {
    const auto lacks_third = [](auto& row) {
      return row.fields.size() < 3 || row.fields[2].empty();
    };
    if (!std::all_of(layout.sample.begin(), layout.sample.end(), lacks_third)) {
      ask_for_columns(reader, layout);
    }
  }
  if (layout.width() > 4 && layout.is_whole_file && std::ssize(layout.sample) == layout.width() &&
      std::all_of(layout.columns.begin(), layout.columns.end(), is_numeric)) {
    refuse(
        reader, layout,
        "this square of numbers may be an adjacency matrix, which is read only as Matrix Market; "
        "if each row is an arc, pass --columns 0,1,2");
  }
  if (layout.separator != blanks && !reader.options.header && first.size() > 1 &&
      std::none_of(layout.columns.begin(), layout.columns.end(), is_numeric)) {
    reader.text.note(
        "line {0} is taken as the arc from {1} to {2}; if it is a header, pass --header {0}",
        layout.sample[0].line, shown(first[0]), shown(first[1]));
  }
}

}  // namespace

std::optional<Ends> ends_by_name(const std::vector<std::string>& names) {
  for (const auto reduce : {stem_of, first_word_of}) {
    const auto find = [&](std::string_view words) {
      const auto matches = [&](auto& name) { return place_among(reduce(name), words).has_value(); };
      return std::find_if(names.begin(), names.end(), matches) - names.begin();
    };
    for (const auto& [tail_words, head_words] : end_names) {
      const Ends ends{find(tail_words), find(head_words)};
      if (std::max(ends.tail, ends.head) == std::ssize(names)) continue;
      // Knowledge graphs point from "head" to "tail", so those two go by their order.
      return tail_words == "tail" && ends.head < ends.tail ? Ends{ends.head, ends.tail} : ends;
    }
  }
  return std::nullopt;
}

Index find_column(const Reader& reader, const Layout& layout, std::string_view name) {
  name = trimmed(name);
  if (const auto named = field_named(layout.columns, name); named && !name.empty()) return *named;
  if (const auto place = plain_digits(name); place && *place < layout.width()) return *place;
  refuse(reader, layout,
         layout.has_header
             ? fmt::format("there is no column {}; choose among {}", shown(name),
                           listed(names_of(layout.columns)))
             : fmt::format("there is no column {}; no header was found, so give a position from 0 "
                           "to {}, or the header's line with --header",
                           shown(name), layout.width() - 1));
}

ArcColumns arc_columns(Reader& reader, Layout& layout) {
  const ReadOptions& options = reader.options;
  const auto find = [&](std::string_view name) { return find_column(reader, layout, name); };
  if (layout.width() < 2) {
    refuse(reader, layout,
           "an arc needs two fields, with a comma, semicolon, tab or space between them; if the "
           "file is no table, set --format");
  }
  ArcColumns chosen;
  chosen.python_attributes = !layout.has_header && layout.width() == 3 && options.columns.empty() &&
                             layout.sample[0].fields.back().starts_with('{');
  if (chosen.python_attributes) return chosen;

  if (!options.weight.empty() && reader.wants_weights())
    chosen.numbers.weight = find(options.weight);
  if (!options.transit.empty()) chosen.numbers.transit = find(options.transit);
  if (!options.columns.empty()) {
    const auto names = split(options.columns, ',');
    if (names.size() < 2 || names.size() > 3) throw BadInput("--columns takes A,B or A,B,W");
    chosen.ends = {find(names[0]), find(names[1])};
    if (names.size() == 3) {
      if (!options.weight.empty() && chosen.numbers.weight != find(names[2])) {
        throw BadInput("--columns and --weight name different weights; keep one");
      }
      chosen.numbers.weight = find(names[2]);
    }
  } else if (layout.has_header) {
    chosen.ends = ends_under_header(reader, layout);
  } else {
    check_usual_order(reader, layout);
    if (layout.width() > 2 && layout.columns[2].numeric && options.weight.empty() &&
        chosen.numbers.transit != 2) {
      chosen.numbers.weight = 2;
      reader.text.note(
          "weights are the third column{}",
          layout.width() > 3 ? "; --weight chooses another by its position from 0" : "");
    }
  }
  layout.columns[chosen.ends.tail].taken = true;
  layout.columns[chosen.ends.head].taken = true;
  chosen.numbers = complete_choice(reader, layout.columns, chosen.numbers, "column");
  return chosen;
}

}  // namespace pram::lab
