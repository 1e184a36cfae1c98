#include <pram/lab/grader/build.hpp>

#include <cxxabi.h>

#include <fstream>
#include <memory>

#include <fmt/core.h>

#include <pram/lab/support/compiler.hpp>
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

class Builder {
 public:
  Builder(const Workshop& workshop, std::filesystem::path source)
      : workshop_(workshop), compiler_(std::move(source)) {}

  // Nothing, if the fault lies with the sanitizer.
  std::optional<Finding> build(Sanitizer sanitizer) {
    const bool watched = sanitizer == Sanitizer::thread;
    bool built = run_compiler(
        {"-O0", "-g1", "-fsanitize-coverage=trace-pc", "-c", glue_file, "-o", object_file},
        sanitizer);
    const std::string warnings = compiler_.messages();
    if (built) {
      std::vector<std::string> words{object_file, library("harness"), library("watch"),
                                     library("viz"), library("traces")};
      if (watched) words.push_back(library("watched_locks"));
      words.insert(words.end(),
                   {library("sim"), "-L", PRAM_TBB_DIR, "-Xlinker", "-rpath", "-Xlinker",
                    PRAM_TBB_DIR, "-ltbb", "-pthread", "-o", program_file});
      built = run_compiler(words, sanitizer);
    }
    if (!built) {
      const std::string& log = compiler_.log();
      if (watched && (mentions(log, "-fsanitize") || mentions(log, "tsan"))) return std::nullopt;
      return failure();
    }
    // Some kernels lay out memory in a way that ThreadSanitizer refuses.
    if (watched && !workshop_.run({{program_file}, log_file, 1, 1}).succeeded())
      return std::nullopt;
    return Finding{Check::compile, Status::passed,
                   warnings.empty() ? "no warnings" : "with warnings", warnings};
  }

  Finding failure() const {
    std::string errors = compiler_.messages();
    if (errors.empty()) errors = labelled("compiler", compiler_.log().substr(0, 1000));
    return {Check::compile, Status::failed, "does not compile", errors,
            errors.starts_with(glue_file)
                ? "The grader cannot call your code. See that every { has its }, keep the "
                  "functions' names and parameters as the starter has them, and write no main."
                : compiler_.advice()};
  }

 private:
  std::string library(const std::string& name) const {
    const auto path = compiler_.places().libraries / ("libpram_" + name + ".a");
    if (!exists(path)) throw BadInput(path.string() + " is missing; build or install pram again");
    return path;
  }

  bool run_compiler(std::vector<std::string> words, Sanitizer sanitizer) {
    if (sanitizer == Sanitizer::thread) words.insert(words.begin(), "-fsanitize=thread");
    return compiler_.run(workshop_, {.words = words, .cpu_seconds = compiler_seconds});
  }

  const Workshop& workshop_;
  Compiler compiler_;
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

}  // namespace pram::lab::grading
