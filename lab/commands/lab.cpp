// `pram lab`: the teaching labs.
#include <algorithm>
#include <iostream>
#include <memory>
#include <sstream>

#include <fmt/core.h>

#include <pram/lab/commands/command.hpp>
#include <pram/lab/commands/run_trace.hpp>
#include <pram/lab/experiments/folder.hpp>
#include <pram/lab/grader/folder.hpp>
#include <pram/lab/grader/grader.hpp>
#include <pram/lab/grader/reports.hpp>
#include <pram/lab/support/atomic_file.hpp>
#include <pram/traces/json_text.hpp>
#include <pram/viz/graphviz.hpp>
#include <pram/viz/trace/picture.hpp>
#include <pram/viz/trace/player.hpp>

namespace pram::lab {
namespace {

struct LabOptions {
  std::string name;
  std::string path = ".";
  std::string junit;
  std::string gradescope;
  std::string picture;
  std::string trace;
  std::string function;
  std::optional<Int> size;
  std::optional<Int> seconds;
  bool without_sanitizer = false;
  bool json = false;
};

std::string lab_json(const grading::Exercise& exercise) {
  using traces::json_string;
  const auto function = [](const grading::Task& task) {
    return fmt::format(R"({{"name":{},"model":{},"work":{},"depth":{}}})", json_string(task.name),
                       json_string(name_of(task.model)), json_string(task.work.text()),
                       json_string(task.depth.text()));
  };
  return fmt::format(R"({{"name":{},"number":{},"title":{},"file":{},"functions":{}}})",
                     json_string(exercise.name), &exercise - grading::exercises().data() + 1,
                     json_string(exercise.title), json_string(exercise.file(".hpp")),
                     traces::json_list(exercise.tasks, function));
}

ExitStatus list_labs(const LabOptions& options) {
  if (options.json) {
    std::cout << R"({"labs":)" << traces::json_list(grading::exercises(), lab_json) << "}\n";
    return ExitStatus::success;
  }
  int number = 0;
  for (const grading::Exercise& exercise : grading::exercises()) {
    fmt::print("{:2}  {:17}{}\n", ++number, exercise.name, exercise.title);
  }
  fmt::print("\nBegin with: pram lab start sum sum\n");
  return ExitStatus::success;
}

ExitStatus start_lab(const LabOptions& options) {
  const auto files = grading::hand_out(grading::exercise_named(options.name), options.path);
  for (const grading::HandedOut& file : files) {
    fmt::print("{} {}{}\n", file.kept ? "Kept" : "Wrote", file.path.string(),
               file.kept ? ", which was already there" : "");
  }
  fmt::print("\nRead {}, edit {}, and then run: pram lab check {}\n", files.front().path.string(),
             files.back().path.string(), shell_word(options.path));
  return ExitStatus::success;
}

void require_usable(const LabOptions& options, const grading::HandedIn& submission) {
  require_distinct(
      {submission.source, options.junit, options.gradescope, options.picture, options.trace});
  if (!options.picture.empty() && !options.picture.ends_with(".html")) {
    viz::picture_format(options.picture, ".html");
  }
  if (options.picture.empty() && options.trace.empty() &&
      (options.size || !options.function.empty())) {
    throw BadInput("--function and --size need --draw or --trace");
  }
  if (options.size > 4096) throw BadInput("--size must be at most 4096");
  if (options.seconds > 3600) throw BadInput("--time-limit must be at most 3600");
  std::string names;
  for (const grading::Task& task : submission.exercise.tasks) {
    if (options.function.empty() || task.name == options.function) return;
    names += (names.empty() ? "" : " and ") + task.name;
  }
  throw BadInput("this lab has no function '" + options.function + "', only " + names);
}

// False if there is no run to show.
bool show_run(const LabOptions& options, grading::Grader& grader) {
  const grading::Recording recording = grader.record(options.function, options.size);
  if (recording.trace.empty()) {
    std::cerr << "pram: there is no trace, because " << recording.problem << '\n';
    return false;
  }
  if (!options.trace.empty()) write_file(options.trace, recording.trace);
  if (options.picture.empty()) return true;
  std::istringstream in(recording.trace);
  const traces::Trace trace = traces::read_trace(in, "the submission's trace");
  write_file(options.picture,
             options.picture.ends_with(".html")
                 ? viz::player_page(trace)
                 : viz::render_dot(viz::trace_picture(trace, viz::DataEdges::if_few),
                                   viz::picture_format(options.picture)));
  return true;
}

ExitStatus check_lab(const LabOptions& options) {
  const grading::HandedIn submission = grading::find_submission(options.path, options.name);
  require_usable(options, submission);
  grading::GraderOptions chosen;
  if (options.without_sanitizer) chosen.sanitizer = grading::Sanitizer::none;
  if (options.seconds) chosen.seconds = static_cast<double>(*options.seconds);
  grading::Grader grader(submission.exercise, submission.source, chosen);

  const grading::Grade& grade = grader.grade();
  std::cout << (options.json ? json_report(grade) : text_report(grade)) << std::flush;
  if (!options.junit.empty()) write_file(options.junit, junit_report(grade));
  if (!options.gradescope.empty()) write_file(options.gradescope, gradescope_report(grade));
  const bool shown =
      (options.picture.empty() && options.trace.empty()) || show_run(options, grader);
  if (!grade.passed()) return ExitStatus::check_failed;
  return shown ? ExitStatus::success : ExitStatus::limit;
}

void declare_lab(Command& command) {
  const auto options = std::make_shared<LabOptions>();
  const auto add = [&](const char* name, const char* help, ExitStatus (*run)(const LabOptions&)) {
    Command added = command.subcommand(name, help);
    added.action([options, run] { return run(*options); });
    return added;
  };
  add("list", "List the labs", list_labs)
      .flag("--json", options->json, "print one JSON object, with the bounds too");

  Command start = add("start", "Copy a lab's handout and starter file into a folder", start_lab);
  start.option({"name", "NAME", "a lab's name or number", true}, options->name);
  start.option({"dir", "DIR", "made if need be; nothing in it is overwritten", true},
               options->path);

  Command check = add("check", "Compile, run and grade a lab, without a sandbox", check_lab);
  check.option({"dir", "DIR", "the lab's folder, or its file (the current folder)"}, options->path);
  check.option({"--lab", "NAME", "grade it as this lab"}, options->name);
  check.option({"--draw", "FILE", "draw a run: .svg, .png, .pdf, .dot, or .html to play it"},
               options->picture);
  check.option({"--trace", "FILE", "record a run for `pram trace`"}, options->trace);
  check.option({"--function", "NAME", "the one to draw (the first that fails)"}, options->function);
  check.option({"--size", "N", "of the input to draw (the smallest that fails)"}, options->size, 1);
  check.option({"--junit", "FILE", "write JUnit XML"}, options->junit);
  check.option({"--gradescope", "FILE", "write Gradescope's results.json"}, options->gradescope);
  check.option({"--time-limit", "SECONDS", "of processor time, for all runs together (10)"},
               options->seconds, 1);
  check.flag("--no-sanitizer", options->without_sanitizer, "do without ThreadSanitizer");
  check.flag("--json", options->json, "print one JSON object");
}

const CommandRegistration lab_command("lab", "List, start and grade the teaching labs",
                                      declare_lab);

}  // namespace
}  // namespace pram::lab
