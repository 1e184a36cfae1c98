#include <pram/lab/grader/harness/finding.hpp>

#include <array>
#include <fstream>
#include <iomanip>
#include <sstream>

namespace pram::lab::grading {
namespace {

constexpr std::array check_names{"compile", "rules", "answer",  "model",
                                 "work",    "depth", "threads", "sanitizer"};
constexpr std::array status_names{"passed", "failed", "skipped"};

}  // namespace

const char* name_of(Check check) {
  return check_names[static_cast<std::size_t>(check)];
}

const char* name_of(Status status) {
  return status_names[static_cast<std::size_t>(status)];
}

void append_finding(const std::string& path, const Finding& finding) {
  std::ofstream(path, std::ios::app)
      << static_cast<int>(finding.check) << ' ' << static_cast<int>(finding.status) << ' '
      << std::quoted(finding.summary) << std::quoted(finding.detail) << std::quoted(finding.advice)
      << finding.input.n << ' ' << finding.input.variety << ' ' << finding.input.t << '\n';
}

std::vector<Finding> read_findings(const std::string& path) {
  std::vector<Finding> findings;
  std::ifstream in(path);
  Finding finding;
  std::size_t check = 0;
  std::size_t status = 0;
  while (in >> check >> status >> std::quoted(finding.summary) >> std::quoted(finding.detail) >>
             std::quoted(finding.advice) >> finding.input.n >> finding.input.variety >>
             finding.input.t &&
         check < check_names.size() && status < status_names.size()) {
    finding.check = static_cast<Check>(check);
    finding.status = static_cast<Status>(status);
    findings.push_back(finding);
  }
  return findings;
}

std::string first_bytes(const std::string& path, std::size_t most) {
  std::string bytes(most, '\0');
  std::ifstream in(path, std::ios::binary);
  in.read(bytes.data(), static_cast<std::streamsize>(most));
  bytes.resize(in.gcount());
  return bytes;
}

std::string labelled(const std::string& label, const std::string& text) {
  constexpr std::size_t width = 10;
  std::string lines;
  for (const std::string& line : lines_of(text)) {
    std::string margin = lines.empty() ? label : "";
    margin.resize(width, ' ');
    lines.append(margin).append(line).append("\n");
  }
  return lines;
}

std::string printed(std::string text) {
  constexpr std::size_t most = 400;
  if (text.size() > most) text = text.substr(0, most) + "...";
  return labelled("printed", text);
}

std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream in(text);
  for (std::string line; std::getline(in, line);) lines.push_back(line);
  return lines;
}

}  // namespace pram::lab::grading
