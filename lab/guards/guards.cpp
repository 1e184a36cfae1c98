#include <pram/lab/guards/guards.hpp>

#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstring>

#include <fmt/core.h>

#include <pram/lab/guards/examiner.hpp>
#include <pram/lab/inputs/generators.hpp>
#include <pram/lab/support/whole_number.hpp>
#include <pram/viz/process.hpp>

namespace pram::lab::guards {
namespace {

constexpr Int least_n = 16;

// An input of a series.
struct Rung {
  Sample sample;
  bool shrunk;
};

Int n_of(const Sample& sample) {
  const Recipe recipe = parse_recipe(sample.recipe);
  return recipe.values.contains("n") ? parse_whole_number(recipe.values.at("n"), "n") : 0;
}

// With n vertices or values, and as many arcs for each vertex as before.
Rung resized(Sample sample, Int n) {
  const Int before = n_of(sample);
  if (n == before) return {sample, false};
  Recipe recipe = parse_recipe(sample.recipe);
  recipe.values["n"] = std::to_string(n);
  if (const auto m = recipe.values.find("m"); m != recipe.values.end() && before > 0) {
    m->second =
        std::to_string(static_cast<Int>(Int128{parse_whole_number(m->second, "m")} * n / before));
  }
  sample.recipe = recipe.text();
  return {sample, true};
}

// Growing sizes up to that of the sample.
std::vector<Rung> ladder_to(const Sample& sample) {
  std::vector<Rung> ladder{{sample, false}};
  const Int step = n_of(sample) >= 64 * least_n ? 4 : 2;
  for (Int n = n_of(sample) / step; n >= least_n; n /= step) {
    ladder.insert(ladder.begin(), resized(sample, n));
  }
  return ladder;
}

// "t = 4", for the key in which two samples differ, or else n.
std::string size_of(const Sample& sample, const Sample& other) {
  const Recipe recipe = parse_recipe(sample.recipe);
  Recipe others = parse_recipe(other.recipe);
  if (n_of(sample) == n_of(other)) {
    for (const auto& [key, value] : recipe.values) {
      if (others.values[key] != value) return fmt::format("{} = {}", key, value);
    }
    for (std::string setting : sample.settings) {
      if (std::ranges::count(other.settings, setting) == 0) {
        return setting.replace(setting.find('='), 1, " = ");
      }
    }
  }
  return fmt::format("n = {}", n_of(sample));
}

// Examines inputs until the work is spent. Returns the largest n that took a small part of it.
Int climb(Examiner& examiner, const Algorithm& algorithm, const std::vector<Rung>& series, Int work,
          std::optional<Model> model = {}) {
  examiner.begin_series();
  Int cheap_n = 0;
  Int left = work;
  Index done = 0;
  for (const auto& [sample, shrunk] : series) {
    if (examiner.finished()) break;
    std::string name = sample.recipe;
    for (const std::string& setting : sample.settings) name += ", " + setting;
    const Sample& far = (&sample == &series[0].sample ? series.back() : series[0]).sample;
    // Growth shows only over a few inputs, so those may cost more.
    const Int most = done == 0 ? no_limit : done < BlockMeter::least_runs ? 3 * work : left;
    try {
      const Input input =
          generate(parse_recipe(sample.recipe), sample.seed, algorithm.input_kind());
      Job job = make_job(algorithm, input, {.settings = sample.settings});
      job.model = model.value_or(job.model);
      const std::optional<Int> effort =
          examiner.examine({job, sample.seed, name, size_of(sample, far), most, !shrunk});
      if (!effort) continue;
      if (cheap_n == 0 || *effort < work / 8) cheap_n = n_of(sample);
      left -= *effort + input.n() + input.m();
      const Index needed = examiner.has_probes() ? BlockMeter::least_runs : 1;
      if (++done >= needed && left < 2 * *effort) break;
    } catch (const LimitReached&) {
      break;
    } catch (const std::exception&) {
      // The family or the algorithm does not take this size. At a claim's own, its sweep says so.
    }
  }
  return cheap_n;
}

void examine_sweep(Examiner& examiner, const Algorithm& algorithm, const std::vector<Sample>& sweep,
                   Int work) {
  if (n_of(sweep.front()) != n_of(sweep.back())) {
    std::vector<Sample> growing = sweep;
    std::ranges::stable_sort(growing, {}, n_of);
    std::vector<Rung> series = ladder_to(growing[0]);
    for (const Sample& sample : growing) {
      if (n_of(sample) > n_of(series.back().sample)) series.push_back({sample, false});
    }
    climb(examiner, algorithm, series, work);
    return;
  }
  // Work may hide along n or along the axis.
  const Int n = climb(examiner, algorithm, ladder_to(sweep[0]), work / 2);
  std::vector<Rung> series;
  const std::size_t points = std::min<std::size_t>(sweep.size(), 4);
  for (std::size_t i = 0; points > 1 && n > 0 && i < points; ++i) {
    series.push_back(resized(sweep[i * (sweep.size() - 1) / (points - 1)], n));
  }
  climb(examiner, algorithm, series, work / 2);
}

Findings in_a_child(const Algorithm& algorithm, rlim_t most_seconds,
                    pram::detail::FunctionRef<void(Examiner&, const Algorithm&)> examine) {
  const std::filesystem::path probed = probed_module_of(algorithm);
  const viz::ScratchFile record;
  const auto report = [&](const Findings& findings) { record.append('\n' + to_json(findings)); };
  viz::Process child([&] {
    std::signal(SIGINT, SIG_IGN);  // the parent takes it
    std::signal(SIGTERM, SIG_DFL);
    for (const auto& [resource, most] : {std::pair(RLIMIT_CPU, most_seconds), {RLIMIT_CORE, 0}}) {
      const rlimit limit{most, most};
      ::setrlimit(resource, &limit);
    }
    const int nowhere = ::open("/dev/null", O_WRONLY);
    ::dup2(nowhere, STDOUT_FILENO);
    ::dup2(nowhere, STDERR_FILENO);
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): a module moves the catalog.
    const Algorithm kept = algorithm;
    Examiner examiner(kept, probed, report);
    examine(examiner, kept);
    report(examiner.findings());
    return 0;
  });
  const viz::Ending ending = child.wait();
  if (!child.started()) {
    throw LimitReached(fmt::format("cannot start a process: {}", std::strerror(ending.code)));
  }
  const std::string reports = record.content();
  if (const auto last = findings_from_json(reports.substr(reports.rfind('\n') + 1))) return *last;
  throw CheckFailed("the guards crashed before their first run of " + algorithm.name);
}

}  // namespace

Findings guard_sweeps(const Algorithm& algorithm, const std::vector<std::vector<Sample>>& sweeps,
                      const Budget& budget) {
  return in_a_child(algorithm, budget.seconds, [&](Examiner& examiner, const Algorithm& kept) {
    for (const std::vector<Sample>& sweep : sweeps) {
      if (!sweep.empty()) examine_sweep(examiner, kept, sweep, budget.work / std::ssize(sweeps));
    }
  });
}

Findings guard_job(const Algorithm& algorithm, const Job& job, const Sample& like) {
  constexpr Int work = 1'000'000;
  // Work on matrices is often cubic, and a short ladder has its rungs closer together.
  const Int largest_n = algorithm.input_kind().first() == InputKind::matrix ? 512 : 4096;
  return in_a_child(algorithm, Budget{}.seconds, [&](Examiner& examiner, const Algorithm& kept) {
    examiner.watch_only({job, like.seed, job.input.origin, "", work, false});
    if (!examiner.has_probes()) return;
    std::vector<Rung> series = ladder_to(resized(like, largest_n).sample);
    for (Rung& rung : series) rung.shrunk = true;
    climb(examiner, kept, series, work, job.model);
  });
}

}  // namespace pram::lab::guards
