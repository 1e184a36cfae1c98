#include <pram/lab/inputs/tables/layout.hpp>

#include <algorithm>
#include <map>

#include <pram/lab/inputs/tables/numbers.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

constexpr Index sample_rows = 200;
constexpr Index longest_title = 30;

Index filled(const SampleRow& row) {
  return std::ssize(row.fields) - std::count(row.fields.begin(), row.fields.end(), "");
}

bool has_number(const SampleRow& row) {
  return std::any_of(row.fields.begin(), row.fields.end(), is_number_like);
}

class LayoutFinder {
 public:
  explicit LayoutFinder(Reader& reader) : text_(reader.text), options_(reader.options) {}

  Layout find() {
    const Text::Sample start = text_.sample();
    layout_.separator = separator_of(start.text, options_.format, text_.name());
    take_sample(start);
    if (rows_.empty() && layout_.separator != blanks) rows_.swap(comments_);  // labels like #tag
    if (rows_.empty()) {
      if (!start.is_whole_file) text_.fail("the first 256 KiB hold no row; shorten the comments");
      return layout_;
    }
    measure_columns();
    const std::optional<Index> header = options_.header ? given_header() : likely_header();
    Index first = header ? *header + 1 : 0;
    while (!header && first < first_fit() && is_title(rows_[first])) ++first;
    const Index title_rows = header.value_or(first);
    if (title_rows > 0 && !options_.header.value_or(0)) {
      text_.note("skipped the title on line {}{}", rows_[0].line,
                 title_rows > 1 ? fmt::format(" to {}", rows_[title_rows - 1].line) : "");
    }
    layout_.first_line = first == 0 ? 0 : rows_[first - 1].line + 1;
    const std::optional<SampleRow> names = header ? rows_[*header] : commented_header();
    rows_.erase(rows_.begin(), rows_.begin() + first);
    if (!rows_.empty()) measure_columns();
    if (names) name_columns(*names);
    layout_.sample = std::move(rows_);
    return std::move(layout_);
  }

 private:
  void take_sample(const Text::Sample& start) {
    Text copy(memory_bytes(start.text), text_.name());
    Rows rows(copy, layout_.separator);
    try {
      while (std::ssize(rows_) < sample_rows && rows.next()) {
        const bool is_comment = !rows.marked_line().empty() && rows.line() != options_.header;
        (is_comment ? comments_ : rows_)
            .push_back({rows.line(), {rows.fields().begin(), rows.fields().end()}});
        if (rows.line() < options_.header.value_or(0)) rows_.clear();
      }
    } catch (const BadInput&) {
      // The sample may end inside a quoted field. A true fault is met again in the file.
      if (rows_.empty() || start.is_whole_file) throw;
    }
    layout_.is_whole_file = start.is_whole_file && std::ssize(rows_) < sample_rows;
  }

  // The table is as wide as most rows, and a column is numeric if about half its values are.
  void measure_columns() {
    std::map<Index, Index> rows_of_width;
    for (const SampleRow& row : rows_) ++rows_of_width[std::ssize(row.fields)];
    const auto rank = [](const auto& entry) {
      return std::pair(entry.second, -std::abs(entry.first - 3));
    };
    const auto rarer = [&rank](const auto& a, const auto& b) { return rank(a) < rank(b); };
    const Index width = std::max_element(rows_of_width.begin(), rows_of_width.end(), rarer)->first;
    layout_.columns.clear();
    for (Index i = 0; i < width; ++i) {
      Index values = 0;
      Index numbers = 0;
      for (const SampleRow& row : rows_) {
        if (std::ssize(row.fields) != width || row.fields[i].empty()) continue;
        ++values;
        if (is_number_like(row.fields[i])) ++numbers;
      }
      layout_.columns.push_back({std::to_string(i), numbers > 0 && 2 * numbers + 1 >= values});
    }
  }

  // The first row that looks like the body of the table.
  Index first_fit() const {
    const auto fits = [this](const SampleRow& row) {
      if (std::ssize(row.fields) != layout_.width() ||
          filled(row) < std::min<Index>(2, layout_.width())) {
        return false;
      }
      for (Index i = 0; i < layout_.width(); ++i) {
        const std::string& field = row.fields[i];
        const bool may_be_empty = field.empty() && i > 2;
        if (layout_.columns[i].numeric && !may_be_empty && !is_number_like(field)) return false;
      }
      return true;
    };
    const auto last = rows_.begin() + std::min(longest_title, std::ssize(rows_));
    const auto fit = std::find_if(rows_.begin(), last, fits);
    return fit == last ? 0 : fit - rows_.begin();
  }

  // Whether a row's first labels are vertices of the rows below, and so no column names.
  bool recurs(Index index) const {
    const auto& fields = rows_[index].fields;
    const auto ends = fields.begin() + std::min<Index>(2, std::ssize(fields));
    return std::any_of(rows_.begin() + index + 1, rows_.end(), [&](const SampleRow& row) {
      const auto row_ends = row.fields.begin() + std::min<Index>(2, std::ssize(row.fields));
      const auto same = [](const auto& a, const auto& b) { return a == b && !a.empty(); };
      return row.fields != fields &&
             std::find_first_of(fields.begin(), ends, row.fields.begin(), row_ends, same) != ends;
    });
  }

  bool has_requested_name(const SampleRow& row) const {
    auto names = split(options_.columns, ',');
    names.emplace_back(options_.transit);
    if (options_.weight != "none") names.emplace_back(options_.weight);
    return std::any_of(names.begin(), names.end(), [&row](std::string_view name) {
      const auto same = [name](auto& field) {
        return lower_case(field) == lower_case(trimmed(name));
      };
      return !trimmed(name).empty() && !plain_digits(trimmed(name)) &&
             std::any_of(row.fields.begin(), row.fields.end(), same);
    });
  }

  std::optional<Index> given_header() const {
    if (*options_.header == 0) return std::nullopt;
    if (rows_[0].line != *options_.header) {
      text_.fail_at(*options_.header, "there is no header on this line; correct --header");
    }
    return 0;
  }

  std::optional<Index> likely_header() {
    const Index fit = first_fit();
    // Where all is text, a title and a header look like rows, and only their words tell.
    const bool all_text = std::none_of(layout_.columns.begin(), layout_.columns.end(),
                                       [](const Field& column) { return column.numeric; });
    const Index reach = all_text && layout_.separator != blanks ? 3 : 0;
    for (Index i = std::min(fit + reach, std::ssize(rows_) - 1); i >= 0; --i) {
      const SampleRow& row = rows_[i];
      if (i > 0 && row.fields == rows_[0].fields) continue;
      if (has_requested_name(row) && (i <= fit || !recurs(i))) return i;
      if (ends_by_name(row.fields) && !has_number(row) && !recurs(i)) return i;
    }
    // The first such row, because a later one may be an arc with a bad weight.
    for (Index i = 0; i < fit; ++i) {
      const SampleRow& row = rows_[i];
      const Index unnamed_index = row.fields[0].empty() && layout_.width() > 2 ? 1 : 0;
      const bool names_all = std::ssize(row.fields) == layout_.width() &&
                             filled(row) + unnamed_index == layout_.width();
      const bool is_last =
          i + 1 == fit && std::ssize(row.fields) == layout_.width() && filled(row) > 1;
      if (!(names_all || is_last) || has_number(row) || recurs(i)) continue;
      text_.note("line {} is taken as the header; if it is not, pass --header LINE, or 0 for none",
                 row.line);
      return i;
    }
    return std::nullopt;
  }

  // A line above the rows that cannot be a faulty row.
  bool is_title(const SampleRow& row) const {
    if (is_number_like(row.fields[0])) return false;
    if (filled(row) == 1) return !row.fields[0].empty();
    if (std::ssize(row.fields) == layout_.width()) return false;
    return layout_.columns[0].numeric ||
           (std::ssize(row.fields) > std::max<Index>(2, layout_.width()) &&
            !is_number_like(row.fields[2]));
  }

  // Such as "# FromNodeId ToNodeId", just above the rows.
  std::optional<SampleRow> commented_header() {
    if (options_.header) return std::nullopt;
    std::optional<SampleRow> last;
    for (const SampleRow& comment : comments_) {
      if (comment.line < rows_[0].line) last = comment;
    }
    if (!last) return std::nullopt;
    auto& names = last->fields;
    names[0] = std::string(trimmed(names[0].erase(0, 1)));
    if (names[0].empty()) names.erase(names.begin());
    const bool is_header =
        std::ssize(names) == layout_.width() && (ends_by_name(names) || has_requested_name(*last));
    if (!is_header) return std::nullopt;
    layout_.first_line = std::max(layout_.first_line, last->line + 1);
    return last;
  }

  void name_columns(const SampleRow& header) {
    layout_.has_header = true;
    layout_.columns.resize(header.fields.size());
    for (Index i = 0; i < layout_.width(); ++i) layout_.columns[i].name = header.fields[i];
  }

  Text& text_;
  const ReadOptions& options_;
  Layout layout_;
  std::vector<SampleRow> rows_;
  std::vector<SampleRow> comments_;
};

}  // namespace

Layout layout_of(Reader& reader) {
  return LayoutFinder(reader).find();
}

}  // namespace pram::lab
