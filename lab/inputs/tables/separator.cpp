// Telling a table's separator from its first lines.
#include <algorithm>

#include <pram/lab/inputs/tables/numbers.hpp>
#include <pram/lab/inputs/tables/rows.hpp>
#include <pram/lab/inputs/text/words.hpp>

namespace pram::lab {
namespace {

using Lines = std::vector<std::string>;

// The lines that may be rows, with each quoted field reduced to one letter.
Lines bare_lines(std::string_view start) {
  Lines plain;
  Lines marked;
  for (const std::string_view line : split(start, '\n')) {
    if (trimmed(line).empty()) continue;
    const auto pieces = split(line, '"');
    std::string bare;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
      bare += i % 2 == 0 || i + 1 == pieces.size() ? pieces[i] : "q";
    }
    (has_comment_mark(line) ? marked : plain).push_back(bare);
    if (plain.size() == 200) break;
  }
  return plain.empty() ? marked : plain;
}

template <typename Test>
bool mostly(const Lines& lines, const Test& holds) {
  return 2 * std::count_if(lines.begin(), lines.end(), holds) >= std::ssize(lines);
}

bool has(std::string_view text, char c) {
  return text.find(c) != std::string_view::npos;
}

// "a b 0,5", "a b {'x': 1, 'y': 2}" or "a b # so, and so".
bool has_blanks_before(std::string_view line, char separator) {
  const auto words = words_of(line);
  return words.size() > 2 && !has(words[0], separator) && !has(words[1], separator) &&
         (is_number_like(words[2]) || words[2][0] == '{' || words[2][0] == '#');
}

// Numbers lined up with tabs and spaces, under a header of one word each or none.
bool is_aligned_numbers(const Lines& lines) {
  const auto all_numbers = [](std::string_view line) {
    const auto words = words_of(line.substr(0, line.find('#')));
    return std::all_of(words.begin(), words.end(), is_number_like);
  };
  const auto same_width = [&lines](std::string_view line) {
    return words_of(line).size() == words_of(lines.back()).size();
  };
  return std::all_of(lines.begin() + 1, lines.end(), all_numbers) &&
         (all_numbers(lines[0]) || (lines.size() > 1 && same_width(lines[0])));
}

}  // namespace

char separator_of(std::string_view start, std::string_view format, std::string_view file_name) {
  if (format == "edgelist") return blanks;
  if (format == "tsv") return '\t';
  if (start.size() > 5 && start.starts_with("sep=") && start[5] == '\n') return start[4];  // Excel
  const Lines lines = bare_lines(start);
  if (lines.empty()) return blanks;
  const bool delimited = format == "csv" || place_among(extension_of(file_name), "csv tsv");
  for (const char separator : {'\t', ';', ',', '|'}) {
    if (!mostly(lines, [separator](auto& line) { return has(trimmed(line), separator); })) continue;
    // Half of a short file may be its title, so the last line has the casting vote.
    if (lines.size() <= 2 && !has(trimmed(lines.back()), separator)) continue;
    if (delimited) return separator;
    const bool by_blanks =
        separator == '\t'
            ? is_aligned_numbers(lines)
            : mostly(lines, [separator](auto& line) { return has_blanks_before(line, separator); });
    return by_blanks ? blanks : separator;
  }
  for (const char separator : {'\t', ';', ','}) {
    if (delimited && has(lines.back(), separator)) return separator;
  }
  return format == "csv" ? ',' : blanks;
}

}  // namespace pram::lab
