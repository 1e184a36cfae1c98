#include <pram/lab/support/compiler.hpp>

#include <cstring>
#include <fstream>
#include <sstream>

#include <fmt/core.h>

#include <pram/lab/support/content.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

bool mentions(const std::string& text, const std::string& word) {
  return text.find(word) != std::string::npos;
}

// The line that "file:line:..." names, as the compiler would quote it.
std::string quoted_line(const std::string& message) {
  const std::size_t colon = message.find(':');
  const long number = std::strtol(message.c_str() + colon + 1, nullptr, 10);
  std::ifstream file(message.substr(0, colon));
  std::string line;
  for (long i = 0; i < number; ++i) std::getline(file, line);
  return number > 0 && file ? fmt::format("{:5} | {}\n", number, line) : "";
}

}  // namespace

std::vector<std::string> Compiler::command() const {
  // $CXX may have arguments, as in "ccache g++".
  std::vector<std::string> words;
  std::istringstream in(places_.compiler);
  for (std::string word; in >> word;) words.push_back(word);
  if (words.empty() || std::filesystem::is_regular_file(places_.compiler)) {
    words = {places_.compiler};
  }
  if (mentions(words[0], "/")) words[0] = std::filesystem::absolute(words[0]);
  const std::string folder = source_.parent_path();
  const std::string include = places_.include;
  words.insert(words.end(),
               {"-std=gnu++20", "-Wall", "-Werror=return-type", "-fdiagnostics-color=never",
                "-iquote", folder, "-I", include, "-fmacro-prefix-map=" + folder + "/=",
                "-fmacro-prefix-map=" + include + "/pram/="});
  return words;
}

bool Compiler::is_clang() const {
  return mentions(places_.compiler, "clang");
}

bool Compiler::run(const Workshop& workshop, Launch launch) {
  const std::vector<std::string> first = command();
  launch.words.insert(launch.words.begin(), first.begin(), first.end());
  launch.output = "compiler.log";
  launch.idle_seconds = 12 * launch.cpu_seconds;  // the driver idles while its parts work
  launch.environment.emplace_back("LC_ALL=C");
  const Ending ending = workshop.run(launch);
  if (ending.kind == Ending::Kind::not_started) {
    throw BadInput(
        fmt::format("cannot start the compiler '{}' ({}); install the Debian package g++, or name "
                    "a C++20 compiler in CXX",
                    places_.compiler, std::strerror(ending.code)));
  }
  log_ = ending.kind == Ending::Kind::timed_out ? "did not finish"
                                                : content_of(workshop / launch.output).value_or("");
  return ending.succeeded();
}

std::string Compiler::plainly(std::string line) const {
  const auto replace = [&](const std::string& from, const std::string& to) {
    for (auto at = line.find(from); at != std::string::npos; at = line.find(from, at + to.size())) {
      line.replace(at, from.size(), to);
    }
  };
  replace(places_.include / "", "");
  if (source_.parent_path() != "/") replace(source_.parent_path() / "", "");
  for (const char* engine : {"lab::grading::LabMachine", "Simulator", "Inspector", "Threads"}) {
    replace(std::string("pram::") + engine, "M");
  }
  replace("pram::detail::", "");
  replace("pram::", "");
  constexpr std::size_t longest_line = 240;
  return line.size() > longest_line ? line.substr(0, longest_line) + "..." : line;
}

std::string Compiler::messages() const {
  constexpr int most_messages = 3;
  const bool has_errors = mentions(log_, "error: ");
  std::string kept;
  std::string own_place;  // the user's innermost line on the way into a header
  int messages = 0;
  bool in_message = false;
  std::istringstream lines(log_);
  for (std::string raw; std::getline(lines, raw);) {
    const std::string line = plainly(raw);
    const bool in_library = raw.starts_with((places_.include / "").string());
    const bool own = !in_library && raw.starts_with((source_.parent_path() / "").string());
    const std::size_t kind = line.find(has_errors ? "error: " : "warning: ");
    if (kind != std::string::npos && messages > 0 && own_place.empty() && in_library) {
      in_message = false;  // an echo of the error before
    } else if (kind != std::string::npos || mentions(line, "undefined ref")) {
      if (++messages > most_messages) break;
      in_message = own || own_place.empty() || kind == std::string::npos;
      if (!in_message)
        kept += plainly(own_place) + line.substr(kind) + '\n' + quoted_line(own_place);
      own_place.clear();
    } else if (!line.starts_with(' ') || !mentions(line, "|")) {
      in_message = false;
      if (own && own_place.empty() && mentions(raw, "required from")) {
        own_place = raw.substr(0, raw.find(": ") + 2);
      }
    }
    if (in_message) kept += line + '\n';
  }
  return kept;
}

std::string Compiler::advice() const {
  const std::string errors = messages();
  const std::string first = errors.substr(0, errors.find('\n'));
  if (mentions(first, "is const here") ||
      (mentions(first, "operator=") && mentions(first, "M, const"))) {
    return "That array is const: you may only read it. Make your own with "
           "Array<M, Int> b(m, \"b\", n).";
  }
  if (mentions(first, "Cell<") || mentions(first, "is a shared cell")) {
    return "a[i] is a shared cell, not a number. Read it first, with `Int x = a[i];` (never "
           "`auto`), and use x in std::max, in ?: and so on.";
  }
  if (mentions(first, "is not captured")) {
    return "Begin the loop's body with [&], so that it sees the variables around it.";
  }
  if (mentions(first, "call to 'max(") || mentions(first, "call to 'min(")) {
    return "std::max and std::min need two values of one type, and 0 is only an int. Name the "
           "type, as in std::max<Int>(0, x).";
  }
  if (mentions(first, "no matching function") && mentions(first, "Slice<") &&
      mentions(first, "Array<")) {
    return "Where a function takes a Slice, pass an Array b as b.slice().";
  }
  return "Mend the first error; those after it often follow from it.";
}

}  // namespace pram::lab
