#include <pram/lab/grader/reports.hpp>

#include <array>

#include <fmt/core.h>

#include <pram/traces/json_text.hpp>
#include <pram/traces/utf8.hpp>
#include <pram/viz/escape.hpp>

namespace pram::lab::grading {
namespace {

using traces::json_string;

std::string title_of(const Row& row) {
  return (row.task.empty() ? "" : row.task + ": ") + name_of(row.finding.check);
}

std::string whole_text(const Finding& finding) {
  return finding.summary + '\n' + finding.detail +
         (finding.advice.empty() ? "" : "Try: " + finding.advice + '\n');
}

std::string wrapped(std::string text) {
  constexpr std::size_t width = 96;
  for (std::size_t start = 0; text.size() - start > width;) {
    const std::size_t blank = text.rfind(' ', start + width);
    if (blank == std::string::npos || blank < start) break;
    text[blank] = '\n';
    start = blank + 1;
  }
  return text;
}

std::string what_next(const Grade& grade) {
  if (const Row* row = grade.next()) {
    return fmt::format("Next ({}): {}", title_of(*row), row->finding.advice);
  }
  const Exercise* following = &grade.exercise + 1;
  if (following == exercises().data() + exercises().size()) return "That was the last lab.";
  return fmt::format("Next: pram lab start {0} {0}", following->name);
}

}  // namespace

std::string text_report(const Grade& grade) {
  constexpr std::array marks{"pass", "FAIL", "-"};
  std::string text = grade.exercise.name + ": " + grade.exercise.title + "\n\n";
  std::string task;
  for (const auto& [row_task, finding] : grade.rows) {
    if (row_task != task) text += "\n" + row_task + "()\n";
    task = row_task;
    text += fmt::format("  {:6}{:11}{}\n", marks[static_cast<std::size_t>(finding.status)],
                        name_of(finding.check), finding.summary);
    for (const std::string& line : lines_of(finding.detail)) text += "          " + line + '\n';
  }
  return traces::printable(fmt::format("{}\n{}: {:g} of {:g} points.\n{}\n", text,
                                       grade.passed() ? "Passed" : "Not yet", grade.score(),
                                       full_score, wrapped(what_next(grade))));
}

std::string json_report(const Grade& grade) {
  const auto check = [&](const Row& row) {
    const Finding& finding = row.finding;
    return fmt::format(R"({{"function":{},"check":"{}","status":"{}","summary":{},"detail":{},)"
                       R"("advice":{},"n":{},"score":{:g},"max_score":{:g}}})",
                       row.task.empty() ? "null" : json_string(row.task), name_of(finding.check),
                       name_of(finding.status), json_string(finding.summary),
                       json_string(finding.detail), json_string(finding.advice),
                       finding.input.n > 0 ? std::to_string(finding.input.n) : "null",
                       grade.points(row), grade.worth(row));
  };
  return fmt::format(R"({{"format":"pram-lab-check","version":1,"lab":{},"passed":{},)"
                     R"("score":{:g},"max_score":{:g},"next":{},"checks":{}}})"
                     "\n",
                     json_string(grade.exercise.name), grade.passed(), grade.score(), full_score,
                     json_string(what_next(grade)), traces::json_list(grade.rows, check));
}

std::string junit_report(const Grade& grade) {
  std::string cases;
  std::array<int, 3> counts{};
  for (const auto& [task, finding] : grade.rows) {
    constexpr std::array elements{"system-out", "failure", "skipped"};
    const auto status = static_cast<std::size_t>(finding.status);
    ++counts[status];
    const std::string message = finding.status == Status::passed
                                    ? ""
                                    : " message=\"" + viz::html_text(finding.summary) + '"';
    cases += fmt::format(
        "    <testcase classname=\"{0}{1}\" name=\"{2}\">\n"
        "      <{3}{4}>{5}</{3}>\n    </testcase>\n",
        grade.exercise.name, task.empty() ? "" : '.' + task, name_of(finding.check),
        elements[status], message, viz::html_text(whole_text(finding)));
  }
  return fmt::format(R"(<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
  <testsuite name="{}" tests="{}" failures="{}" errors="0" skipped="{}">
    <properties>
      <property name="format" value="pram-lab-junit"/>
      <property name="version" value="1"/>
      <property name="score" value="{:g}"/>
    </properties>
{}  </testsuite>
</testsuites>
)",
                     grade.exercise.name, grade.rows.size(), counts[1], counts[2], grade.score(),
                     cases);
}

// Gradescope knows no skipped test, so one that earns nothing shows as failed.
std::string gradescope_report(const Grade& grade) {
  const auto test = [&](const Row& row) {
    const bool passed = row.finding.status == Status::passed;
    const bool withheld = passed && grade.points(row) < grade.worth(row);
    const std::string note = withheld ? "Its points come once the checks above it pass.\n" : "";
    return fmt::format(R"({{"name":{},"score":{:g},"max_score":{:g},"status":"{}","output":{},)"
                       R"("output_format":"text","visibility":"visible"}})",
                       json_string(title_of(row)), grade.points(row), grade.worth(row),
                       passed || grade.points(row) > 0 ? "passed" : "failed",
                       json_string(whole_text(row.finding) + note));
  };
  return fmt::format(R"({{"score":{:g},"output":{},"output_format":"text","tests":{},)"
                     R"("extra_data":{{"format":"pram-lab-gradescope","version":1,"lab":{}}}}})"
                     "\n",
                     grade.score(), json_string(what_next(grade)),
                     traces::json_list(grade.rows, test), json_string(grade.exercise.name));
}

}  // namespace pram::lab::grading
