// A pair of inputs, from two files or from one.
#include <algorithm>

#include <pram/lab/inputs/kinds/kinds.hpp>

namespace pram::lab {
namespace {

using FileLines = std::vector<std::string>;

// The first input is in the lines before `end`, and the second in those from `begin`.
struct Cut {
  Index end;
  Index begin;
};

Cut cut_of(const Text& text, const FileLines& lines, bool fasta) {
  std::vector<Cut> cuts;
  std::vector<Index> filled;
  for (Index i = 0; i < std::ssize(lines); ++i) {
    if (trimmed(lines[i]).empty()) continue;
    if (!filled.empty() && (fasta ? lines[i].starts_with('>') : filled.back() + 1 < i)) {
      cuts.push_back({filled.back() + 1, i});
    }
    filled.push_back(i);
  }
  if (cuts.size() == 1) return cuts[0];
  if (cuts.empty() && !fasta && lines.size() == 2) return {1, 1};
  if (cuts.empty() && !fasta && filled.size() == 2) return {filled[1], filled[1]};
  text.fail_at(
      cuts.empty() ? text.line() : cuts[1].begin + 1,
      fmt::format("{}, and two are needed; give two files, or one with two lines, two "
                  "FASTA records, or one blank line between the inputs",
                  cuts.empty() ? "the file ends after one input" : "a third input begins"));
}

// Blank lines stand for those before `begin`, so that messages give the file's own line numbers.
std::string part_of(const FileLines& lines, Index begin, Index end, const InputKind& kind) {
  std::string part(kind == InputKind::string ? 0 : begin, '\n');
  for (Index i = begin; i < end; ++i) part.append(lines[i]).append("\n");
  return part;
}

bool names_two_sequences(const ReadOptions& options) {
  return options.kind == InputKind::sequence.paired_with(InputKind::sequence) &&
         split(options.columns, ',').size() == 2;
}

}  // namespace

Input read_pair(Text& first, Text& second, const ReadOptions& options) {
  const auto read_part = [&](Text& text, const InputKind& kind, Index place) {
    ReadOptions own = options;
    own.kind = kind;
    if (names_two_sequences(options)) own.columns = split(options.columns, ',')[place];
    // Of a graph and something else, only the graph takes the options for graphs.
    if (!InputKind::graph.admits(kind) &&
        InputKind::graph.admits(place == 0 ? *options.kind.second : options.kind.first())) {
      own = {.kind = kind};
      if (kind != InputKind::string) own.round = options.round;
    }
    return read_single(text, own);
  };
  Input input = read_part(first, options.kind.first(), 0);
  return paired(std::move(input), read_part(second, *options.kind.second, 1));
}

Input read_pair(Text& text, const ReadOptions& options) {
  const InputKind kind = options.kind.first();
  const bool fasta = kind == InputKind::string && is_fasta(text, text.sample().text, options);
  FileLines lines;
  for (std::string_view line; text.next_line(line);) lines.emplace_back(line);
  const Index count = std::ssize(lines);
  const Cut cut = names_two_sequences(options) ? Cut{count, 0} : cut_of(text, lines, fasta);
  Index end = count;
  while (end > cut.begin + 1 && lines[end - 1].empty()) --end;
  const std::string before = part_of(lines, 0, cut.end, kind);
  const std::string after = part_of(lines, cut.begin, end, *options.kind.second);
  Text first(memory_bytes(before), text.name());
  Text second(memory_bytes(after), text.name());
  Input pair = read_pair(first, second, options);
  for (std::string& note : text.take_notes()) pair.notes.push_back(std::move(note));
  return pair;
}

}  // namespace pram::lab
