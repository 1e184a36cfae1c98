#include <pram/lab/hunt/inquest.hpp>

#include <fmt/core.h>

#include <pram/lab/hunt/shrink.hpp>

namespace pram::lab::hunt {
namespace {

// The least that reach the stage.
Checks checks_for(Stage stage) {
  return stage == Stage::watch                                  ? Checks::captured
         : stage == Stage::checker || stage == Stage::reference ? Checks::answer
                                                                : Checks::engines;
}

bool is_certain(Fault fault) {
  return fault != Fault::none && fault != Fault::refused && !is_limit(fault);
}

}  // namespace

Bench Inquest::bench(Checks checks, const Limits& limits) const {
  return {quarry_, checks, limits, plan_.jobs, plan_.interrupted};
}

void Inquest::show_size(const Specimen& specimen) const {
  plan_.show(fmt::format("shrinking, n = {}", specimen.n()));
}

OtherSeeds Inquest::other_seeds(const Trial& trial, const Bench& on, Bench::Test fails) const {
  const Int count = std::clamp<Int>(100'000'000 / (trial.outcome.work + 1), 3, 32);
  OtherSeeds seeds;
  std::vector<double> values;
  Specimen specimen = trial.specimen;
  for (Int i = 0; i < count; ++i) {
    // Beyond those that the search and the shrinking choose among.
    specimen.seed = 1000 + i;
    const std::optional<Outcome> outcome = on.one(specimen);
    if (!outcome) break;
    ++seeds.tried;
    seeds.failed += fails(*outcome) ? 1 : 0;
    if (outcome->work != trial.outcome.work || fails(*outcome) != fails(trial.outcome)) {
      seeds.is_randomised = true;
    }
    if (!outcome->readings.empty() && outcome->readings[0].exists()) {
      values.push_back(outcome->readings[0].value);
    }
  }
  std::sort(values.begin(), values.end());
  if (!values.empty()) seeds.median_value = values[values.size() / 2];
  return seeds;
}

Find Inquest::shrunk(const Trial& trial, const Bench& on, Bench::Test fails) const {
  const OtherSeeds before = other_seeds(trial, on, fails);
  const Shrinking how =
      before.failed < before.tried ? Shrinking::with_other_seeds : Shrinking::thorough;
  const Shrunk small = shrink(trial, on, fails, how, [&](const Specimen& now) { show_size(now); });
  return {.trial = small.trial,
          .request = quarry_.request_for(small.trial.specimen),
          .is_broken = true,
          .found_at_n = trial.specimen.n(),
          .is_minimal = small.is_minimal,
          .seeds = other_seeds(small.trial, on, fails)};
}

// Shrinking has put back every default under which the answer stays wrong.
std::vector<Index> Inquest::excusing_parameters(const Find& find) const {
  const Algorithm& algorithm = quarry_.algorithm();
  const Specimen& specimen = find.trial.specimen;
  if (find.trial.outcome.fault != Fault::answer || !find.seeds.is_randomised) return {};
  std::vector<Index> chosen;
  for (const Index i : quarry_.free_parameters()) {
    const Parameter& parameter = algorithm.parameters[i];
    const bool has_default = parameter.fallback != nullptr || !parameter.choices.empty();
    if (has_default && specimen.parameters[i] != unset) chosen.push_back(i);
  }
  if (chosen.empty() || find.seeds.failed < find.seeds.tried) return chosen;
  const Input input = input_of(specimen.parts, algorithm.input_kind(), "the input");
  const bool warns = algorithm.remark != nullptr &&
                     !algorithm.remark(make_job(algorithm, input, find.request)).empty();
  return warns ? chosen : std::vector<Index>();
}

// Shrinking ends on an input that only just passes a limit, unless the run is endless. So a run
// that is merely slow or large then ends under limits that are many times higher, on any machine.
std::optional<Find> Inquest::on_limit(const Suspect& suspect) const {
  const Outcome& first = suspect.trial.outcome;
  const bool needs_checks = first.fault != Fault::work || first.stage == Stage::shuffled;
  Bench on = bench(needs_checks ? checks_for(first.stage) : Checks::counts, suspect.limits);
  on.must_stop = [&] { return plan_.interrupted() || out_of_time_(); };
  const Limits low{10'000'000, 0.1, 128};
  const Limits high{100 * low.work, 100 * low.seconds, 16 * low.mebibytes};
  const auto fails = [&](const Outcome& outcome) { return outcome.fault == first.fault; };
  plan_.show("looking at a run that may not end");
  if (first.fault == Fault::work && suspect.limits.work < high.work) {
    on.limits.work = 10 * low.work;
    if (const auto again = on.one(suspect.trial.specimen); !again || !fails(*again)) return {};
  }
  on.limits = suspect.limits;
  if (first.fault == Fault::work) on.limits.work = low.work;
  if (first.fault == Fault::time) on.limits.seconds = low.seconds;
  if (first.fault == Fault::memory) on.limits.mebibytes = low.mebibytes;
  const Shrunk small = shrink(suspect.trial, on, fails, Shrinking::plain,
                              [&](const Specimen& now) { show_size(now); });
  if (!small.is_minimal) return std::nullopt;
  plan_.show("making sure that the run does not end");
  const auto last = bench(on.checks, high).one(small.trial.specimen);
  if (!last || last->fault == Fault::none || last->fault == Fault::refused) return std::nullopt;
  // Another limit may only have come first.
  if (is_limit(last->fault) && !fails(*last) && small.trial.specimen.bulk() > 64) return {};
  return Find{.trial = {small.trial.specimen, *last},
              .request = quarry_.request_for(small.trial.specimen),
              .is_broken = true,
              .found_at_n = suspect.trial.specimen.n(),
              .is_minimal = true,
              .limits = high};
}

std::optional<Find> Inquest::on_fault(const Suspect& suspect) const {
  if (is_limit(suspect.trial.outcome.fault)) return on_limit(suspect);
  plan_.show("repeating a failure");
  // In a new process, and under all checks, which may name the cause of a crash.
  const Bench all = bench(Checks::captured, suspect.limits);
  const Outcome first = all.one(suspect.trial.specimen).value_or(suspect.trial.outcome);
  if (!is_certain(first.fault)) return std::nullopt;
  const auto fails = [&](const Outcome& outcome) { return outcome.fault == first.fault; };
  Limits limits = suspect.limits;
  if (first.work > 0) limits.work = std::min(limits.work, 1'000'000 + 20 * first.work);
  Find find =
      shrunk({suspect.trial.specimen, first}, bench(checks_for(first.stage), limits), fails);
  find.excusing_parameters = excusing_parameters(find);
  return find;
}

Find Inquest::on_lemma(const Suspect& suspect, Index aim) const {
  Find find = shrunk(suspect.trial, bench(Checks::counts, suspect.limits), [&](const Outcome& run) {
    return run.fault == Fault::none && quarry_.breaks(aim, run.readings[aim]);
  });
  find.aim = aim;
  return find;
}

Find Inquest::on_champion(const Suspect& champion, Index aim) const {
  const Bench on = bench(Checks::counts, champion.limits);
  Find find{.trial = champion.trial, .aim = aim};
  // The command names only what matters.
  for (Int Specimen::*setting : {&Specimen::seed, &Specimen::source}) {
    Specimen plainer = find.trial.specimen;
    plainer.*setting = Specimen().*setting;
    const std::optional<Outcome> outcome = on.one(plainer);
    if (outcome && outcome->fault == Fault::none &&
        outcome->readings[aim] == champion.trial.outcome.readings[aim]) {
      find.trial = {plainer, *outcome};
    }
  }
  find.request = quarry_.request_for(find.trial.specimen);
  if (quarry_.is_cost()) {
    find.seeds = other_seeds(find.trial, on, [](const Outcome&) { return false; });
  }
  return find;
}

std::optional<Suspect> Inquest::if_unsound(const Suspect& champion) const {
  plan_.show("checking the best run");
  const auto outcome = bench(Checks::engines, champion.limits).one(champion.trial.specimen);
  if (!outcome || !is_certain(outcome->fault)) return std::nullopt;
  return Suspect{{champion.trial.specimen, *outcome}, champion.limits};
}

}  // namespace pram::lab::hunt
