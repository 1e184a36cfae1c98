#include <pram/tests/bench/harness.hpp>

#include <malloc.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <fstream>

#include <fmt/core.h>

#include <pram/lab/inputs/generators.hpp>

namespace pram::bench {
namespace {

double median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return values[values.size() / 2];
}

double status_bytes(std::string_view key) {
  std::ifstream status("/proc/self/status");
  double kibibytes = 0;
  for (std::string word; status >> word && word != key;) {
  }
  status >> kibibytes;
  return 1024 * kibibytes;
}

}  // namespace

void print_row(std::string_view measure, std::string_view ours, std::string_view baseline,
               double figure, Target target) {
  const bool upper = target.kind == Target::Kind::at_most;
  const bool met = upper ? figure <= target.value : figure >= target.value;
  const std::string verdict =
      target.kind == Target::Kind::none
          ? "|"
          : fmt::format("{} {} | {}", upper ? "≤" : "≥", target.value, met ? "met" : "**missed**");
  fmt::print("| {} | {} | {} | {:.2f} | {} |\n", measure, ours, baseline, figure, verdict);
  std::fflush(stdout);
}

void compare(std::string_view measure, const Trial& ours, const Trial& baseline, Target target) {
  const double round_seconds = ours() + baseline();
  const int repetitions = round_seconds < 0.1 ? 15 : round_seconds < 0.6 ? 7 : 3;
  std::vector<double> our_times;
  std::vector<double> baseline_times;
  for (int i = 0; i < repetitions; ++i) {
    our_times.push_back(ours());
    baseline_times.push_back(baseline());
  }
  const double our_time = median(our_times);
  const double baseline_time = median(baseline_times);
  print_row(measure, fmt::format("{:.1f} ms", 1e3 * our_time),
            fmt::format("{:.1f} ms", 1e3 * baseline_time), our_time / baseline_time, target);
}

double median_of(const Trial& trial, int repetitions) {
  std::vector<double> times(repetitions);
  std::generate(times.begin(), times.end(), trial);
  return median(times);
}

double peak_bytes(const std::function<void()>& job) {
  std::array<int, 2> ends{};
  if (::pipe(ends.data()) != 0) throw CheckFailed("cannot make a pipe");
  double bytes = 0;
  const pid_t child = ::fork();
  if (child == 0) {
    // Memory that the parent freed but kept would otherwise be reused unseen.
    ::malloc_trim(0);
    std::ofstream("/proc/self/clear_refs") << "5";
    const double before = status_bytes("VmRSS:");
    job();
    bytes = status_bytes("VmHWM:") - before;
    ::_exit(::write(ends[1], &bytes, sizeof bytes) == sizeof bytes ? 0 : 1);
  }
  ::close(ends[1]);
  const bool answered = ::read(ends[0], &bytes, sizeof bytes) == sizeof bytes;
  ::close(ends[0]);
  ::waitpid(child, nullptr, 0);
  if (!answered) throw CheckFailed("a memory measurement failed");
  return bytes;
}

lab::Input generated(const std::string& recipe) {
  return lab::generate(lab::parse_recipe(recipe), 1);
}

Trial catalog_trial(std::string_view algorithm, const lab::Input& input,
                    const lab::Engine& engine) {
  const lab::Algorithm& entry = lab::find_algorithm(algorithm);
  return [&entry, job = lab::make_job(entry, input), engine] {
    return entry.run(job, engine).seconds;
  };
}

void require_same(bool same, std::string_view what) {
  if (!same) throw CheckFailed(fmt::format("{} and its baseline disagree", what));
}

}  // namespace pram::bench
