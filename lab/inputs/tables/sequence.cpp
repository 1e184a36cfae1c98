// A sequence: a plain list of numbers, or one column of a table.
#include <algorithm>

#include <pram/lab/inputs/formats/formats.hpp>
#include <pram/lab/inputs/tables/body.hpp>
#include <pram/lab/inputs/tables/numbers.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

Column read_column(Reader& reader) {
  Column values;
  const Layout layout = layout_of(reader);
  if (layout.columns.empty()) return values;
  const Index column = find_column(reader, layout, reader.options.columns);
  NumberStyle style(reader, layout.separator);
  for (const SampleRow& sample : layout.sample) {
    if (column < std::ssize(sample.fields)) style.preview(sample.fields[column]);
  }
  for (Body row(reader, layout); row.next();) {
    row.check_width();
    reader.add_number(values, style.plain(row[column]), "value");
  }
  return values;
}

class ListParser {
 public:
  explicit ListParser(Reader& reader) : reader_(reader), text_(reader.text), style_(reader, ' ') {}

  Column read() {
    const std::string start = text_.sample().text;
    const bool bracketed = trimmed(start).starts_with('[');
    const bool one_word = words_of(start).size() == 1;
    decimal_commas_ = reader_.options.decimal == "comma" ||
                      (reader_.options.decimal.empty() && start.find(';') != std::string::npos &&
                       start.find('#') == std::string::npos);
    commas_separate_ = reader_.options.decimal == "point" || bracketed || one_word;
    Index rows = 0;
    for (std::string_view line; text_.next_line(line);) {
      if (has_comment_mark(line) || text_.line() <= reader_.options.header.value_or(0)) continue;
      const Index before = values_.size();
      read_line(line.substr(0, line.find('#')));
      if (values_.size() > before + 1) ++rows;
    }
    if (rows > 1) text_.note("read every number, row by row; --columns chooses one column");
    return std::move(values_);
  }

 private:
  void read_line(std::string_view line) {
    std::string spaced(line);
    const auto separates = [](char c) { return c == ';' || c == '[' || c == ']' || c == '"'; };
    std::replace_if(spaced.begin(), spaced.end(), separates, ' ');
    std::string_view rest = trimmed(spaced);
    if (values_.empty() && is_heading(rest)) {
      if (line.find_first_of(",;\t") < trimmed(line).size() - 1) {
        text_.fail("the table has several columns; choose one with --columns NAME");
      }
      text_.note("skipped the heading on line {}", text_.line());
      return;
    }
    for (auto word = take_word(rest); !word.empty(); word = take_word(rest)) read_word(word);
  }

  bool is_heading(std::string_view line) const {
    const std::string_view word = take_word(line);
    return !reader_.options.header && !word.empty() && !is_digit(word[0]) && word[0] != ',' &&
           !is_number_like(word.substr(0, word.find(','))) && !is_number_like(take_word(line));
  }

  void read_word(std::string_view word) {
    if (word.ends_with(',')) word.remove_suffix(1);
    if (word.empty()) return;
    if (decimal_commas_) {
      reader_.add_number(values_, style_.plain(word), "value");
    } else if (word.find(',') == std::string_view::npos) {
      reader_.add_number(values_, word, "value");
    } else if (commas_separate_ || !is_number_like(word)) {
      for (const auto part : split(word, ',')) reader_.add_number(values_, part, "value");
    } else {
      text_.fail(
          "{} may be one number or several; pass --decimal comma for a decimal comma, or --decimal "
          "point if commas separate the numbers",
          shown(word));
    }
  }

  Reader& reader_;
  Text& text_;
  NumberStyle style_;
  bool decimal_commas_ = false;
  bool commas_separate_ = false;
  Column values_;
};

}  // namespace

Column read_sequence(Reader& reader) {
  const ReadOptions& options = reader.options;
  if (!options.weight.empty() || !options.transit.empty() || options.undirected) {
    throw BadInput(
        "--weight, --transit and --undirected are for graphs; --columns NAME chooses a sequence's "
        "column");
  }
  Column values = options.columns.empty() ? ListParser(reader).read() : read_column(reader);
  if (values.empty()) reader.text.fail("the file holds no numbers; check that it is the list");
  return values;
}

}  // namespace pram::lab
