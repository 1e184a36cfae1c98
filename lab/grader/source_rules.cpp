#include <pram/lab/grader/source_rules.hpp>

#include <algorithm>
#include <cctype>
#include <set>

#include <fmt/core.h>

#include <pram/sim/errors.hpp>

namespace pram::lab::grading {
namespace {

constexpr std::size_t largest_source = 1 << 20;
constexpr std::size_t most_faults_shown = 8;

// A list of what is allowed, so that no container or algorithm slips in under another name.
constexpr std::string_view constant_time_names =
    " min max clamp abs swap move exchange as_const pair make_pair tie optional nullopt size_t"
    " ptrdiff_t int8_t int16_t int32_t int64_t uint8_t uint16_t uint32_t uint64_t numeric_limits"
    " bit_width bit_ceil bit_floor has_single_bit popcount countl_zero countr_zero log2 sqrt pow"
    " ceil floor midpoint less greater plus function invocable cout cerr clog endl flush setw"
    " printf fprintf puts to_string abort runtime_error logic_error ";

constexpr std::string_view back_doors =
    " new malloc calloc realloc alloca qsort memcpy memmove memset reinterpret_cast const_cast"
    " thread_local asm Backstage ";

bool lists(std::string_view words, const std::string& word) {
  return words.find(' ' + word + ' ') != std::string_view::npos;
}

bool in_word(char c) {
  return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_';
}

struct Token {
  std::string text;
  int line = 0;
};

// Where the token, comment or blank that begins at `at` ends.
std::size_t token_end(const std::string& text, std::size_t at, bool after_include) {
  const auto past = [&](const char* closer, std::size_t from) {
    const std::size_t found = text.find(closer, from);
    return found == std::string::npos ? text.size() : found + std::string_view(closer).size();
  };
  const char first = text[at];
  if (text.compare(at, 2, "//") == 0) return past("\n", at);
  if (text.compare(at, 2, "/*") == 0) return past("*/", at + 2);
  if (text.compare(at, 2, "::") == 0) return at + 2;
  if (first == '<' && after_include) return past(">", at);
  std::size_t end = at + 1;
  if (first == '"' || first == '\'') {
    while (end < text.size() && text[end] != first && text[end] != '\n') {
      end += text[end] == '\\' ? 2 : 1;
    }
    return std::min(end + 1, text.size());
  }
  const bool is_number = std::isdigit(static_cast<unsigned char>(first)) != 0;
  while (in_word(first) && (in_word(text[end]) || (is_number && text[end] == '\''))) ++end;
  return end;
}

std::vector<Token> tokens_of(const std::string& text) {
  std::vector<Token> tokens;
  int line = 1;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t end = token_end(text, at, !tokens.empty() && tokens.back().text == "include");
    const std::string piece = text.substr(at, end - at);
    const bool comment = piece.starts_with("//") || piece.starts_with("/*");
    if (!comment && std::isspace(static_cast<unsigned char>(piece[0])) == 0) {
      tokens.push_back({piece, line});
    }
    line += static_cast<int>(std::count(piece.begin(), piece.end(), '\n'));
    at = end;
  }
  return tokens;
}

class SourceReader {
 public:
  explicit SourceReader(const Exercise& exercise) : exercise_(exercise) {}

  void read(const std::filesystem::path& path) {
    if (!seen_.insert(canonical(path).string()).second) return;
    const std::string text = first_bytes(path, largest_source + 1);
    if (text.size() > largest_source) throw BadInput(path.string() + " is larger than 1 MiB");
    std::vector<Token> tokens = tokens_of(text);
    tokens.resize(tokens.size() + 2);
    for (std::size_t i = 0; i + 2 < tokens.size(); ++i) {
      const std::string& word = tokens[i].text;
      const std::string& next = tokens[i + 1].text;
      const std::string& third = tokens[i + 2].text;
      const auto place = [&] {
        return fmt::format("{}:{}", path.filename().string(), tokens[i].line);
      };
      if (word == "#" && next == "include" && third.size() > 2) {
        follow_include(path, third, place());
      } else if (word == "namespace" && next == "std") {
        outside(place(),
                "`using namespace std` would hide uncounted work; write std::min, std::cout");
      } else if (word == "std" && next == "::" && !lists(constant_time_names, third)) {
        outside(place(), "std::" + third + " could do work that the simulator does not count");
      } else if (lists(back_doors, word) || word.starts_with("__atomic") ||
                 word.starts_with("__sync") || (word == "strand" && next == ".")) {
        outside(place(), '`' + word + "` goes around the DSL");
      }
    }
  }

  const Finding& finding() const { return finding_; }

 private:
  void follow_include(const std::filesystem::path& from, const std::string& quoted,
                      const std::string& place) {
    const std::string header = quoted.substr(1, quoted.size() - 2);
    std::error_code absent;
    if (const auto own = from.parent_path() / header;
        quoted[0] == '"' && is_regular_file(own, absent)) {
      return read(own);
    }
    if (header.find("pram/") == std::string::npos) return;
    if (header == "pram/sim/dsl.hpp" || header == "pram/sim/engines.hpp") return;
    std::string allowed = "<pram/sim/dsl.hpp>";
    for (const std::string& primitive : exercise_.primitives) {
      if (header == "pram/algorithms/primitives/" + primitive + ".hpp") return;
      allowed += ", " + primitive + ".hpp";
    }
    fault({.summary = "uses a ready-made part of the library",
           .detail = place + ": " + header + " is not allowed in this lab\n",
           .advice = "The lab is about writing this yourself. It allows " + allowed +
                     ", and your own headers."});
  }

  void outside(const std::string& place, const std::string& why) {
    fault({.summary = "computes outside the DSL",
           .detail = place + ": " + why + '\n',
           .advice = "Keep all that grows with the input in an Array<M, T>, and move it with "
                     "m.foreach, m.step and m.fork, so that the simulator can count it."});
  }

  void fault(const Finding& found) {
    if (faults_ == 0) finding_ = {Check::rules, Status::failed, found.summary, "", found.advice};
    if (faults_++ < most_faults_shown) finding_.detail += found.detail;
  }

  const Exercise& exercise_;
  std::set<std::string> seen_;
  std::size_t faults_ = 0;
  Finding finding_{Check::rules, Status::passed, "stays inside the DSL"};
};

}  // namespace

Finding check_source(const Exercise& exercise, const std::filesystem::path& source) {
  SourceReader reader(exercise);
  reader.read(source);
  return reader.finding();
}

}  // namespace pram::lab::grading
