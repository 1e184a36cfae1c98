// A string: a text file as it stands, or one record of FASTA.
#include <algorithm>
#include <ostream>

#include <pram/lab/inputs/kinds/kinds.hpp>
#include <pram/traces/utf8.hpp>

namespace pram::lab {
namespace {

void append_letters(Column& letters, std::string_view line) {
  while (!line.empty()) {
    const auto [code, length] = traces::first_character(line);
    letters.push_back(code);
    line.remove_prefix(length);
  }
}

}  // namespace

bool is_fasta(const Text& text, std::string_view start, const ReadOptions& options) {
  if (!options.format.empty()) return lower_case(options.format) == "fasta";
  if (place_among(extension_of(text.name()), "fasta fa fna faa")) return true;
  // Quoted mail starts with > too.
  const auto fits = [](std::string_view line) {
    return line.starts_with('>') || std::ranges::all_of(trimmed(line), [](char c) {
             return (c >= 'A' && c <= 'Z') || (c >= 'a' && c <= 'z') || c == '*' || c == '-';
           });
  };
  const auto has_letters = [](std::string_view line) { return !line.empty() && line[0] != '>'; };
  const auto lines = split(start, '\n');
  return start.starts_with('>') && std::ranges::all_of(lines, fits) &&
         std::ranges::any_of(lines, has_letters);
}

void append_utf8(std::string& text, char32_t letter) {
  const int tail = letter < 0x80 ? 0 : letter < 0x800 ? 1 : letter < 0x10000 ? 2 : 3;
  const char32_t lead = tail == 0 ? 0 : 0xff80 >> tail;
  text += static_cast<char>(lead | letter >> 6 * tail);
  for (int i = tail - 1; i >= 0; --i) text += static_cast<char>(0x80 | (letter >> 6 * i & 0x3f));
}

Input kinds::read_string(const InputSource& source) {
  const auto& [text, options] = source;
  require_format(text, options, "text fasta");
  refuse_graph_options(text, options);
  if (!options.columns.empty() || options.header || !options.decimal.empty() || options.round) {
    throw BadInput(text.name() +
                   ": --columns, --header, --decimal and --round do not apply to a string");
  }
  const bool fasta = is_fasta(text, text.sample().text, options);
  if (fasta) text.note("read as FASTA, without its title and line ends; --format text keeps them");
  Column letters;
  for (std::string_view line; text.next_line(line);) {
    if (!fasta) {
      if (text.line() > 1) letters.push_back('\n');
      append_letters(letters, line);
    } else if (!line.starts_with('>')) {
      for (const std::string_view word : words_of(line)) append_letters(letters, word);
    } else if (text.line() > 1 && !letters.empty()) {
      text.fail("a second FASTA record begins, and one string is needed; keep one record");
    }
  }
  return {.sequence = std::move(letters)};
}

void kinds::write_string(std::ostream& out, const Input& input, WrittenFormat) {
  std::string text;
  for (Index i = 0; i < input.n(); ++i) append_utf8(text, static_cast<char32_t>(input.sequence[i]));
  out << text << '\n';
}

}  // namespace pram::lab
