#include <pram/lab/grader/post_mortem.hpp>

#include <algorithm>
#include <cstring>

#include <fmt/core.h>

namespace pram::lab::grading {
namespace {

struct SanitizerReport {
  std::string kind;    // "data race", "SEGV", ...
  std::string places;  // a line for each stack: its innermost frame in the student's file
};

SanitizerReport read_report(const std::string& report, const std::string& file) {
  constexpr std::string_view marker = "ThreadSanitizer: ";
  SanitizerReport found;
  std::string heading;
  for (const std::string& line : lines_of(report)) {
    if (const auto at = line.find(marker); at != std::string::npos && found.kind.empty()) {
      const std::string rest = line.substr(at + marker.size());
      found.kind = rest.substr(0, std::min(rest.find(" ("), rest.find(" on ")));
      heading = found.kind;
    } else if (const auto size = line.find(" of size "); size != std::string::npos) {
      const bool writes = line.substr(0, size).ends_with("rite");
      heading = line.starts_with("  Location") ? "" : writes ? "a write" : "a read";
    } else if (line.empty() && found.kind != heading) {
      heading.clear();
    } else if (const auto own = line.rfind(file + ':'); own != std::string::npos) {
      if (heading.empty() || (own > 0 && line[own - 1] != '/' && line[own - 1] != ' ')) continue;
      const std::size_t end = line.find_first_not_of("0123456789", own + file.size() + 1);
      found.places += heading + " at " + line.substr(own, end - own) + '\n';
      heading.clear();
    }
  }
  return found;
}

}  // namespace

Finding post_mortem(const Workshop& workshop, const std::filesystem::path& source,
                    const Ending& ending) {
  const std::vector<Finding> attempts = read_findings(workshop / attempt_file);
  Finding finding = attempts.empty() ? Finding{} : attempts.back();
  finding.status = Status::failed;

  // ThreadSanitizer's report follows what the submission printed.
  const std::string output = first_bytes(workshop / output_file, 1 << 22);
  const std::size_t report_start = std::min({output.find("ThreadSanitizer:DEADLYSIGNAL"),
                                             output.find("==================\n"), output.size()});
  const SanitizerReport report = read_report(output.substr(report_start), source.filename());
  finding.detail += labelled("where", report.places) + printed(output.substr(0, report_start));

  std::string what;
  if (report.kind == "data race") {
    what = "data race";
    finding.advice =
        "Two iterations use the same cell or variable, and one of them writes it. Variables from "
        "outside a loop are read-only in its body.";
  } else if (ending.kind == Ending::Kind::timed_out) {
    what = fmt::format("does not end within {:.1f} s", ending.seconds);
    finding.advice =
        "Look for a loop whose condition never turns false on this input. If the input is large, "
        "the code may only be slow; --time-limit 60 gives it longer.";
  } else if (ending.kind == Ending::Kind::not_started) {
    what = fmt::format("cannot start ({})", std::strerror(ending.code));
    finding.advice = "Set TMPDIR to a folder in which programs may run.";
  } else if (ending.kind == Ending::Kind::exited && report.kind.empty()) {
    what = fmt::format("ends the program with status {}", ending.code);
    finding.advice = "Return from your function; do not call exit.";
  } else {
    what =
        fmt::format("crashes ({})", report.kind.empty() ? ::strsignal(ending.code) : report.kind);
    finding.advice =
        "The usual causes are a recursion that never reaches its base case (stack-overflow), a "
        "division by zero (FPE), a failed assert (ABRT), and a Slice of an Array that is gone.";
  }
  finding.summary = what + finding.summary;
  return finding;
}

}  // namespace pram::lab::grading
