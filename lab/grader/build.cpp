#include <pram/lab/grader/build.hpp>

#include <cxxabi.h>

#include <cstring>
#include <fstream>
#include <memory>
#include <sstream>

#include <fmt/core.h>

#include <pram/lab/support/installation.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab::grading {
namespace {

constexpr const char* glue_file = "call_your_functions.cpp";
constexpr const char* object_file = "submission.o";
constexpr const char* log_file = "tool.log";
constexpr double compiler_seconds = 10;

bool mentions(const std::string& text, const std::string& word) {
  return text.find(word) != std::string::npos;
}

std::string glue_for(const Exercise& exercise) {
  std::string calls;
  for (std::size_t i = 0; i < exercise.tasks.size(); ++i) {
    calls += fmt::format("  if (task == {}) {};\n", i, exercise.tasks[i].call);
  }
  return fmt::format(R"(#include <pram/lab/grader/harness/call.hpp>
#include "{0}"
static void call_task(int task, {1}::LabMachine& m, const {1}::Call& call) {{
  using {1}::Nearest;
{2}}}
int main(int argc, char** argv) {{ return {1}::run_harness(argc, argv, call_task); }}
)",
                     exercise.file(".hpp"), "pram::lab::grading", calls);
}

// $CXX may have arguments, as in "ccache g++".
std::vector<std::string> words_of_compiler(const std::string& compiler) {
  std::vector<std::string> words;
  std::istringstream in(compiler);
  for (std::string word; in >> word;) words.push_back(word);
  if (words.empty() || std::filesystem::is_regular_file(compiler)) words = {compiler};
  if (mentions(words[0], "/")) words[0] = std::filesystem::absolute(words[0]);
  return words;
}

// The errors and warnings with their lines of source, and without the candidates and the chains of
// instantiations that bury them.
std::string essence_of(const std::string& log, const std::filesystem::path& source) {
  constexpr int most_messages = 3;
  constexpr std::size_t longest_line = 240;
  const bool has_errors = mentions(log, "error: ");
  std::string kept;
  std::string own_place;  // the student's innermost line on the way into a header
  int messages = 0;
  bool in_message = false;
  for (std::string line : lines_of(plainly(log, source))) {
    if (line.size() > longest_line) line = line.substr(0, longest_line) + "...";
    const bool own = line.starts_with(source.filename().string());
    const std::size_t kind = line.find(has_errors ? "error: " : "warning: ");
    if (kind != std::string::npos && messages > 0 && own_place.empty() &&
        line.starts_with("pram/")) {
      in_message = false;  // an echo, inside the library, of the error before
    } else if (kind != std::string::npos || mentions(line, "undefined ref")) {
      if (++messages > most_messages) break;
      in_message = own || own_place.empty() || kind == std::string::npos;
      if (!in_message) kept += own_place + line.substr(kind) + '\n';
      own_place.clear();
    } else if (!line.starts_with(' ') || !mentions(line, "|")) {
      in_message = false;
      if (own && own_place.empty() && mentions(line, "required from")) {
        own_place = line.substr(0, line.find(' ') + 1);
      }
    }
    if (in_message) kept += line + '\n';
  }
  return kept;
}

std::string advice_on_errors(const std::string& errors) {
  const std::string first = errors.substr(0, errors.find('\n'));
  if (first.starts_with(glue_file)) {
    return "The grader cannot call your code. See that every { has its }, keep the functions' "
           "names and parameters as the starter has them, and write no main.";
  }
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

class Builder {
 public:
  Builder(const Workshop& workshop, std::filesystem::path source)
      : workshop_(workshop), source_(std::move(source)) {}

  // Nothing, if the fault lies with the sanitizer.
  std::optional<Finding> build(Sanitizer sanitizer) {
    const bool watched = sanitizer == Sanitizer::thread;
    const std::string folder = source_.parent_path();
    const std::string include = places_.include;
    bool built = run_compiler(
        {"-std=gnu++20", "-O0", "-g1", "-Wall", "-Werror=return-type", "-fdiagnostics-color=never",
         "-iquote", folder, "-I", include, "-fmacro-prefix-map=" + folder + "/=",
         "-fmacro-prefix-map=" + include + "/pram/=", "-c", glue_file, "-o", object_file},
        sanitizer);
    const std::string warnings = essence_of(log_, source_);
    if (built) {
      std::vector<std::string> words{object_file, library("harness"), library("traces")};
      if (watched) words.push_back(library("watched_locks"));
      words.insert(words.end(),
                   {library("sim"), "-L", PRAM_TBB_DIR, "-Xlinker", "-rpath", "-Xlinker",
                    PRAM_TBB_DIR, "-ltbb", "-pthread", "-o", program_file});
      built = run_compiler(words, sanitizer);
    }
    if (!built) {
      if (watched && (mentions(log_, "-fsanitize") || mentions(log_, "tsan"))) return std::nullopt;
      return failure();
    }
    // Some kernels lay out memory in a way that ThreadSanitizer refuses.
    if (watched && !workshop_.run({{program_file}, log_file, 1, 1}).succeeded())
      return std::nullopt;
    return Finding{Check::compile, Status::passed,
                   warnings.empty() ? "no warnings" : "with warnings", warnings};
  }

  Finding failure() const {
    std::string errors = essence_of(log_, source_);
    if (errors.empty()) errors = labelled("compiler", log_.substr(0, 1000));
    return {Check::compile, Status::failed, "does not compile", errors, advice_on_errors(errors)};
  }

 private:
  std::string library(const std::string& name) const {
    const auto path = places_.libraries / ("libpram_" + name + ".a");
    if (!exists(path)) throw BadInput(path.string() + " is missing; build or install pram again");
    return path;
  }

  bool run_compiler(const std::vector<std::string>& arguments, Sanitizer sanitizer) {
    std::vector<std::string> words = words_of_compiler(places_.compiler);
    if (sanitizer == Sanitizer::thread) words.emplace_back("-fsanitize=thread");
    words.insert(words.end(), arguments.begin(), arguments.end());
    // The driver idles while its parts work.
    const Ending ending =
        workshop_.run({words, log_file, compiler_seconds, 12 * compiler_seconds, {"LC_ALL=C"}});
    if (ending.kind == Ending::Kind::not_started) {
      throw BadInput(
          fmt::format("cannot start the compiler '{}' ({}); install the Debian package "
                      "g++, or name a C++20 compiler in CXX",
                      places_.compiler, std::strerror(ending.code)));
    }
    log_ = ending.kind == Ending::Kind::timed_out ? "did not finish"
                                                  : first_bytes(workshop_ / log_file, 1 << 20);
    return ending.succeeded();
  }

  const Workshop& workshop_;
  std::filesystem::path source_;
  Installation places_ = installation();
  std::string log_;
};

// From a line of `nm --format=sysv`: the name of a variable that the student made and can change.
std::string changeable_variable(const std::string& line) {
  const std::string section = line.substr(line.rfind('|') + 1);
  const bool writable = section.starts_with(".bss") || section.starts_with(".data");
  if (!mentions(line, "OBJECT|") || !writable || section.starts_with(".data.rel.ro")) return "";
  std::string name = line.substr(0, line.find_first_of(" |"));
  for (const char* theirs : {"_ZN4pram", "_ZZN4pram", "_ZSt", "_ZNSt", "_ZG", "_ZT", "DW.", "__"}) {
    if (name.starts_with(theirs)) return "";
  }
  if (!name.starts_with("_Z")) return name;
  const std::unique_ptr<char, void (*)(void*)> plain(
      abi::__cxa_demangle(name.c_str(), nullptr, nullptr, nullptr), &std::free);
  if (plain) name = plain.get();
  return name.substr(name.rfind(':') + 1);
}

}  // namespace

Build build_submission(const Workshop& workshop, const Exercise& exercise,
                       const std::filesystem::path& source, Sanitizer wanted) {
  std::ofstream(workshop / glue_file) << glue_for(exercise);
  Builder builder(workshop, source);
  if (const std::optional<Finding> finding = builder.build(wanted)) return {*finding, wanted};
  return {*builder.build(Sanitizer::none), Sanitizer::none};
}

std::optional<Finding> find_globals(const Workshop& workshop) {
  if (!workshop.run({{"nm", "--format=sysv", object_file}, log_file, 5, 5}).succeeded()) {
    throw BadInput("cannot run 'nm'; install the Debian package binutils");
  }
  std::string detail;
  std::ifstream symbols(workshop / log_file);
  for (std::string line; std::getline(symbols, line);) {
    const std::string name = changeable_variable(line);
    if (!name.empty()) detail += '`' + name + "` is a global or static variable\n";
  }
  if (detail.empty()) return std::nullopt;
  return Finding{Check::rules, Status::failed, "computes outside the DSL", detail,
                 "The simulator cannot count what passes through such a variable. Use an Array, or "
                 "write constexpr if it never changes."};
}

std::string plainly(std::string message, const std::filesystem::path& source) {
  const auto replace = [&](const std::string& from, const std::string& to) {
    for (auto at = message.find(from); at != std::string::npos;
         at = message.find(from, at + to.size())) {
      message.replace(at, from.size(), to);
    }
  };
  replace((installation().include / "").string(), "");
  replace(source.string(), source.filename());
  replace("pram::lab::grading::LabMachine", "M");
  replace("pram::detail::", "");
  replace("pram::", "");
  return message;
}

}  // namespace pram::lab::grading
