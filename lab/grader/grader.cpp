#include <pram/lab/grader/grader.hpp>

#include <algorithm>

#include <pram/lab/grader/post_mortem.hpp>
#include <pram/lab/grader/source_rules.hpp>

namespace pram::lab::grading {
namespace {

// So that an endless loop in one function leaves time to grade the other.
constexpr double share_of_one_run = 0.4;
constexpr double least_share = 0.05;

}  // namespace

Grader::Grader(const Exercise& exercise, const std::filesystem::path& source, GraderOptions options)
    : source_(weakly_canonical(absolute(source).parent_path()) / source.filename()),
      options_(options),
      seconds_left_(options.seconds),
      grade_{exercise} {
  for (const Check check : {Check::compile, Check::rules}) grade_.finding("", check);
  for (const Task& task : exercise.tasks) {
    for (const Check check : {Check::answer, Check::model, Check::work, Check::depth,
                              Check::threads, Check::sanitizer}) {
      grade_.finding(task.name, check);
    }
  }
  check_file();
  if (grade_.status("", Check::compile) == Status::passed) {
    for (int number = 0; number < std::ssize(exercise.tasks); ++number) check_task(number);
  }
  for (Row& row : grade_.rows) {
    if (row.finding.summary.empty()) row.finding.summary = "not checked yet";
  }
}

void Grader::check_file() {
  Finding& compile = grade_.finding("", Check::compile);
  Finding& rules = grade_.finding("", Check::rules);
  const std::string name = source_.filename();
  if (!is_regular_file(source_)) {
    compile = {Check::compile, Status::failed, "there is no " + name, "",
               "Hand in your functions in a file called " + name + '.'};
    return;
  }
  const Finding text = check_source(grade_.exercise, source_);
  if (text.status == Status::failed) {
    rules = text;
    return;
  }
  const Build build = build_submission(workshop_, grade_.exercise, source_, options_.sanitizer);
  compile = build.finding;
  sanitizer_ = build.sanitizer;
  if (compile.status == Status::passed) rules = find_globals(workshop_).value_or(text);
}

void Grader::check_task(int number) {
  const std::string& task = grade_.exercise.tasks[number].name;
  run_stage(number, {"simulator", Check::answer});
  if (grade_.status(task, Check::answer) != Status::passed) return;
  run_stage(number, {"threads", Check::threads});
  if (sanitizer_ == Sanitizer::thread) return run_stage(number, {"sanitizer", Check::sanitizer});
  grade_.finding(task, Check::sanitizer).summary = options_.sanitizer == Sanitizer::none
                                                       ? "turned off"
                                                       : "ThreadSanitizer is not available here";
}

void Grader::run_stage(int number, const Stage& stage) {
  const std::string& task = grade_.exercise.tasks[number].name;
  const Ending ending = run_program(number, {stage.name});
  for (const Finding& found : read_findings(workshop_ / findings_file)) {
    Finding& kept = grade_.finding(found.check == Check::rules ? "" : task, found.check);
    if (kept.status != Status::failed) kept = found;
  }
  Finding& main = grade_.finding(task, stage.check);
  const bool complete = ending.succeeded() && !exists(workshop_ / attempt_file);
  if (main.status == Status::failed || (complete && main.status == Status::passed)) return;
  main = post_mortem(workshop_, source_, ending);
  main.check = stage.check;
}

Ending Grader::run_program(int number, const std::vector<std::string>& words) {
  for (const char* file : {findings_file, attempt_file}) remove(workshop_ / file);
  const double seconds = std::clamp(seconds_left_, least_share * options_.seconds,
                                    share_of_one_run * options_.seconds);
  // ThreadSanitizer cannot follow oneTBB, so only one stage asks it about races.
  const std::string races = words[0] == "sanitizer" ? "halt_on_error=1" : "report_bugs=0";
  Launch launch{{program_file, grade_.exercise.name, std::to_string(number)},
                output_file,
                seconds,
                seconds,
                {"TSAN_OPTIONS=atexit_sleep_ms=0 handle_abort=1 " + races}};
  launch.words.insert(launch.words.end(), words.begin(), words.end());
  const Ending ending = workshop_.run(launch);
  seconds_left_ -= ending.seconds;
  return ending;
}

Recording Grader::record(const std::string& task, std::optional<Index> n) {
  if (grade_.status("", Check::compile) != Status::passed) return {.problem = "nothing was run"};
  std::string name = task;
  Case which;
  for (const Row& row : grade_.rows) {
    if (row.task.empty() || row.finding.status != Status::failed) continue;
    if (name.empty()) name = row.task;
    const bool shows_fault =
        row.finding.check == Check::answer || row.finding.check == Check::model;
    if (row.task == name && shows_fault) which = row.finding.input;
  }
  const std::vector<Task>& tasks = grade_.exercise.tasks;
  int number = 0;
  while (!name.empty() && tasks.at(number).name != name) ++number;
  if (n || which.n == 0)
    which = {std::max(n.value_or(tasks[number].drawn_n), tasks[number].least_n)};

  run_program(number, {"trace", std::to_string(which.n), std::to_string(which.variety),
                       std::to_string(which.t)});
  const std::vector<Finding> findings = read_findings(workshop_ / findings_file);
  if (findings.empty()) return {.problem = "the run crashed or did not end"};
  if (findings[0].status == Status::failed) return {.problem = "the run is too long to record"};
  return {first_bytes(workshop_ / trace_file, file_size(workshop_ / trace_file))};
}

}  // namespace pram::lab::grading
