#include <pram/lab/hunt/hunt.hpp>

#include <fmt/core.h>

#include <pram/sim/detail/stopwatch.hpp>

namespace pram::lab::hunt {
namespace {

// After so many runs that were only slow or large, others like them are counted and not looked at.
constexpr Index most_false_alarms = 4;
// Making sure of an endless run may take so many seconds past the end of the search.
constexpr double grace_seconds = 30;

class Hunt {
 public:
  Hunt(Quarry& quarry, const Plan& plan)
      : quarry_(quarry),
        plan_(plan),
        search_(quarry, plan, [this] { return plan_.interrupted() || is_past(plan_.seconds); }),
        inquest_(quarry, plan, [this] { return is_past(plan_.seconds + grace_seconds); }),
        known_(search_.knowledge()) {
    if (quarry.goal() == Goal::lemma) result_.lemmas.resize(quarry.aims());
  }

  Result run() {
    // First, so that they are there after Ctrl-C.
    if (quarry_.is_cost()) measure_usual_family();
    while (const std::optional<Suspect> suspect = search_.next_suspect()) {
      if (!goes_on_after(*suspect)) break;
    }
    result_.tally = search_.tally();
    if (quarry_.is_cost()) collect_costs();
    if (quarry_.goal() == Goal::lemma) collect_lemmas();
    result_.interrupted = plan_.interrupted();
    if (result_.finds.empty() && !result_.interrupted) require_runs();
    return std::move(result_);
  }

 private:
  bool is_past(double seconds) const { return !plan_.tries && stopwatch_.seconds() >= seconds; }

  std::optional<Trial> usual_trial(Index size_class, Int seed) const {
    const Bench bench{quarry_, Checks::counts, search_.limits_for(size_class), 1,
                      plan_.interrupted};
    const auto make = [&](Index) -> std::optional<Specimen> {
      try {
        return Starts(quarry_).plain(0, known_.classes[size_class].most, seed);
      } catch (const std::exception&) {
        return std::nullopt;
      }
    };
    const auto hit = bench.first(1, make, [](const Outcome&) { return true; });
    return hit ? std::optional(hit->trial) : std::nullopt;
  }

  void measure_usual_family() {
    plan_.show("running the usual family");
    for (Index c = 0; c < std::ssize(known_.classes); ++c) {
      CostAtSize& cost = result_.costs.emplace_back();
      if (known_.classes[c].is_rung) continue;
      Reading sum{0, 0};
      double runs = 0;
      for (Int seed = 1, work = 0; seed <= 9 && work < 20'000'000; ++seed, ++runs) {
        const std::optional<Trial> trial = usual_trial(c, seed);
        if (!trial || trial->outcome.fault != Fault::none) break;
        sum.value += trial->outcome.readings[0].value;
        sum.limit += trial->outcome.readings[0].limit;
        work += trial->outcome.work;
        cost.usual_n = trial->specimen.n();
        cost.usual_recipe = trial->specimen.origin;
      }
      if (runs > 0) cost.usual = {sum.value / runs, sum.limit / runs};
    }
  }

  // In a hunt for cost, the limit on work may simply be too low for the size.
  bool is_just_dear(const Suspect& suspect) const {
    if (!quarry_.is_cost() || suspect.trial.outcome.fault != Fault::work) return false;
    const Trial* best = known_.class_of(suspect.trial.specimen.n())->archive.best(0);
    return best == nullptr || best->outcome.work > suspect.limits.work / 100;
  }

  bool goes_on_after(const Suspect& suspect) {
    const Outcome& outcome = suspect.trial.outcome;
    if (outcome.fault == Fault::none) {
      // One run may break several.
      while (const std::optional<Index> aim = known_.newly_broken(quarry_, outcome)) {
        known_.broken[*aim] = true;
        result_.lemmas[*aim] = result_.finds.emplace_back(inquest_.on_lemma(suspect, *aim)).trial;
      }
      return std::ranges::count(known_.broken, false) > 0;
    }
    std::optional<Find> find = is_just_dear(suspect) ? std::nullopt : inquest_.on_fault(suspect);
    if (find && find->excusing_parameters.empty()) {
      result_.finds.push_back(std::move(*find));
      return false;
    }
    if (find) {
      for (const Index parameter : find->excusing_parameters) quarry_.leave_at_default(parameter);
      result_.excused.push_back(std::move(*find));
    } else if (!is_limit(outcome.fault)) {
      ++result_.unrepeated;
    } else {
      known_.limits_are_suspect = ++false_alarms_ < most_false_alarms;
      // Its cost may grow with the numbers themselves.
      if (suspect.trial.specimen.largest_magnitude() > 1 << 20) known_.largest_magnitude = 1000;
    }
    return true;
  }

  void add_champion(const Trial& trial, Index size_class, Index aim) {
    const Suspect champion{trial, search_.limits_for(size_class)};
    if (const auto unsound = result_.is_broken() ? std::nullopt : inquest_.if_unsound(champion)) {
      if (auto find = inquest_.on_fault(*unsound)) result_.finds.push_back(std::move(*find));
    }
    result_.finds.push_back(inquest_.on_champion(champion, aim));
  }

  void collect_costs() {
    std::vector<CostAtSize> costs;
    for (Index c = 0; c < std::ssize(known_.classes); ++c) {
      const Trial* best = known_.classes[c].archive.best(0);
      if (best == nullptr || known_.classes[c].is_rung) continue;
      CostAtSize& cost = costs.emplace_back(result_.costs[c]);
      cost.worst = *best;
      if (c + 1 < std::ssize(known_.classes)) {
        cost.seeds = inquest_.on_champion({*best, search_.limits_for(c)}, 0).seeds;
      } else {
        add_champion(*best, c, 0);
        cost.seeds = result_.finds.back().seeds;
      }
    }
    result_.costs = std::move(costs);
  }

  void collect_lemmas() {
    struct Place {
      Index size_class = -1;
      Index aim = 0;
      double score = -std::numeric_limits<double>::infinity();
    } closest;
    for (Index aim = 0; aim < quarry_.aims(); ++aim) {
      Place own;
      // Of runs that come equally close, a larger one says more.
      for (Index c = 0; !known_.broken[aim] && c < std::ssize(known_.classes); ++c) {
        const Trial* best = known_.classes[c].archive.best(aim);
        if (best == nullptr) continue;
        const double score = quarry_.score(aim, best->outcome.readings[aim]);
        if (score < own.score) continue;
        own = {c, aim, score};
        result_.lemmas[aim] = *best;
      }
      if (own.score > closest.score) closest = own;
    }
    if (closest.size_class >= 0 && !result_.is_broken()) {
      add_champion(*result_.lemmas[closest.aim], closest.size_class, closest.aim);
    }
  }

  // Finding nothing must not pass for a result when nothing was run.
  void require_runs() const {
    const Tally& tally = result_.tally;
    if (quarry_.goal() == Goal::wrong && tally.finished() > 0) return;
    const std::string& name = quarry_.algorithm().name;
    if (quarry_.is_cost() ? known_.classes.back().tally.finished() > 0 : tally.finished() > 0) {
      if (quarry_.bound() != nullptr)
        refuse_formulas(quarry_.bound()->quantity, quarry_.bound()->formula);
      if (!quarry_.is_cost()) refuse_formulas(quarry_.lemma(0).quantity, quarry_.lemma(0).limit);
    }
    if (tally.refused == tally.tries && tally.tries > 0) {
      const Index last = std::ssize(known_.classes) - 1;
      const auto usual = usual_trial(quarry_.is_cost() ? last : std::min<Index>(last, 3), 1);
      const bool has_reason = usual && usual->outcome.fault == Fault::refused;
      throw BadInput(fmt::format("{} took none of the {} inputs that were tried; {}", name,
                                 tally.tries,
                                 has_reason ? usual->outcome.message
                                            : "try other sizes, or name a .family that it takes"));
    }
    throw LimitReached(fmt::format(
        "no run of {} ended{}; give the hunt more --seconds, --tries or --max-work, or a smaller "
        "--size",
        name, quarry_.is_cost() ? fmt::format(" at n = {}", quarry_.size()) : ""));
  }

  [[noreturn]] void refuse_formulas(const Formula& quantity, const Formula& limit) const {
    throw BadInput(
        fmt::format("{}: no run gave values to both '{}' and '{}'; `pram verify` lists the names "
                    "that a run has",
                    quarry_.claim()->id, quantity.text(), limit.text()));
  }

  Quarry& quarry_;
  const Plan& plan_;
  detail::Stopwatch stopwatch_;
  Search search_;
  Inquest inquest_;
  Knowledge& known_;
  Result result_;
  Index false_alarms_ = 0;
};

}  // namespace

Result hunt(Quarry& quarry, const Plan& plan) {
  return Hunt(quarry, plan).run();
}

}  // namespace pram::lab::hunt
