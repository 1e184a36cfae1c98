#include <pram/lab/hunt/search.hpp>

#include <fmt/core.h>

#include <pram/viz/wording.hpp>

namespace pram::lab::hunt {
namespace {

// A search that must repeat exactly can use so many cores. More would leave it slow to learn.
constexpr Index repeatable_lag = 16;
constexpr Index starts_per_episode = 4;
constexpr Index always_affordable_n = 8;

std::vector<SizeClass> classes_for(const Quarry& quarry) {
  std::vector<SizeClass> classes;
  if (quarry.is_cost()) {
    for (const Index divisor : {8, 4, 2, 1}) {
      const Index n = quarry.size() / divisor;
      if (n < 4 && divisor > 1) continue;
      for (Index rung = classes.empty() ? n : classes.back().most; (rung += 1 + rung / 128) < n;) {
        classes.push_back({rung, rung, true});
      }
      classes.push_back({n, n});
    }
    return classes;
  }
  for (Index least = 1, most = 2; least <= quarry.size(); least = most + 1, most *= 2) {
    classes.push_back({least, std::min(most, quarry.size())});
  }
  return classes;
}

Int mean_effort(const Tally& tally) {
  return tally.effort / std::max<Int>(tally.tries - tally.refused, 1);
}

}  // namespace

Search::Search(const Quarry& quarry, const Plan& plan, std::function<bool()> must_stop)
    : quarry_(quarry),
      plan_(plan),
      must_stop_(std::move(must_stop)),
      knowledge_{classes_for(quarry), std::vector<bool>(quarry.aims())},
      lag_(plan.tries ? repeatable_lag : plan.jobs) {
  const Index starts = Starts(quarry).plain_count();
  const Index last = std::ssize(knowledge_.classes) - 1;
  for (Index first = 0; first < starts; first += starts_per_episode) {
    for (Index c = last; c >= 0; --c) {
      if (quarry.is_cost() ? knowledge_.classes[c].is_rung : c != std::min<Index>(last, 2))
        continue;
      survey_.push_back({c, std::min(starts_per_episode, starts - first), 0, first});
    }
  }
}

Tally Search::tally() const {
  Tally sum;
  for (const SizeClass& sizes : knowledge_.classes) sum.add(sizes.tally);
  return sum;
}

Int Search::unplanned_tries() const {
  if (!plan_.tries) return no_limit;
  Int left = *plan_.tries - tally().tries;
  for (const EpisodePlan& plan : plans_) left -= plan.tries;
  return left;
}

// Judged by the nearest size that has been tried, as if the cost were cubic.
bool Search::is_affordable(Index size_class) const {
  if (knowledge_.classes[size_class].most <= always_affordable_n) return true;
  for (Int c = size_class - 1, most = episode_effort / 2; c >= 0; --c, most /= 8) {
    const Tally& smaller = knowledge_.classes[c].tally;
    if (smaller.tries > smaller.refused) return mean_effort(smaller) < most;
  }
  // The algorithm may take only large inputs.
  return tally().tries >= 200;
}

Limits Search::limits_for(Index size_class) const {
  if (quarry_.is_cost()) return {plan_.most_work, 2, 2048};
  // Far above what is usual at this size, and yet soon reached by a run that does not end.
  Int usual = 0;
  for (Index c = 0; c <= size_class; ++c) {
    const Tally& tally = knowledge_.classes[c].tally;
    usual = std::max(usual, tally.work / std::max<Int>(tally.finished(), 1));
  }
  const Int work = is_affordable(size_class) ? std::max<Int>(100 * usual, 10'000'000) : no_limit;
  return {std::min(work, plan_.most_work), 1, 1024};
}

Index Search::choose_class(Dice& dice) const {
  std::vector<Int> weights;
  for (const SizeClass& sizes : knowledge_.classes) {
    const Index n = sizes.most;
    const bool is_asked_for = n == quarry_.size() && (quarry_.size_is_given() || quarry_.is_cost());
    if (quarry_.is_cost()) {
      weights.push_back(is_asked_for ? 12 : sizes.is_rung ? 0 : 1);
      continue;
    }
    // Most faults show on small inputs, where tries are cheap and a find is easy to read.
    const Int share = is_asked_for ? 6 : n <= 2 ? 1 : n <= 4 ? 3 : n <= 16 ? 6 : n <= 64 ? 3 : 1;
    const Int overrun = std::max<Int>(mean_effort(sizes.tally) / episode_effort, 1);
    const bool is_open = is_asked_for || is_affordable(std::ssize(weights));
    weights.push_back(is_open ? std::max<Int>(1000 * share / overrun, 1) : 0);
  }
  return dice.weighted(weights);
}

double Search::score_in(Index size_class) const {
  const Trial* best = knowledge_.classes[size_class].archive.best(0);
  return best == nullptr ? 0 : quarry_.score(0, best->outcome.readings[0]);
}

EpisodePlan Search::plan_episode(Dice& dice) const {
  // Short enough for a search of few tries to learn from them.
  const Int tries = std::clamp<Int>(plan_.tries.value_or(no_limit) / (16 * lag_), 8, 1000);
  // The classes into which a new champion may grow.
  std::vector<Int> weights{0};
  bool any_lags = false;
  for (Index c = 1; quarry_.is_cost() && c < std::ssize(knowledge_.classes); ++c) {
    const bool is_stale = score_in(c - 1) > knowledge_.classes[c - 1].grown_score;
    weights.push_back(!is_stale ? 0 : knowledge_.lags(c) ? 8 : 1);
    any_lags = any_lags || weights.back() > 1;
  }
  if (std::ranges::max(weights) == 0 || dice.below(3) < (any_lags ? 1 : 2)) {
    return {choose_class(dice), tries};
  }
  return {.size_class = dice.weighted(weights), .tries = tries, .grows = true};
}

void Search::launch() {
  const Index number = taken_in_ + std::ssize(episodes_);
  Dice dice(plan_.seed, number);
  EpisodePlan plan = number < std::ssize(survey_) ? survey_[number] : plan_episode(dice);
  plan.tries = std::min(plan.tries, unplanned_tries());
  const Limits limits = limits_for(plan.size_class);
  plan.most_work = limits.work;
  episodes_.emplace_back(limits, [&](Notebook& notebook) {
    return run_episode(quarry_, knowledge_, plan, dice, notebook);
  });
  plans_.push_back(plan);
}

bool Search::has_suspect(Sandbox& episode) const {
  return episode.ended() && !episode.trials().empty() &&
         knowledge_.is_suspect(quarry_, episode.trials().back().outcome);
}

std::optional<Index> Search::next_to_take_in() const {
  Index position = 0;
  for (const Sandbox& episode : episodes_) {
    if (episode.ended()) return position;
    if (plan_.tries) break;
    ++position;
  }
  return std::nullopt;
}

std::optional<Suspect> Search::take_in(Index position) {
  const auto place = std::next(episodes_.begin(), position);
  const auto plan_place = std::next(plans_.begin(), position);
  Sandbox& episode = *place;
  const EpisodePlan plan = *plan_place;
  Tally tally = episode.page().tally;
  // No episode is free, or a search that can make nothing would never end.
  if (tally.tries == 0) tally.tries = tally.refused = 1;
  if (episode.died() && !episode.trials().empty() && is_limit(episode.trials()[0].outcome.fault)) {
    ++tally.stopped;
    tally.effort += 30 * episode_effort;
  }
  std::optional<Suspect> suspect;
  if (has_suspect(episode)) {
    suspect = {episode.trials().back(), limits_for(plan.size_class)};
    suspect->limits.work = plan.most_work;
  }
  knowledge_.classes[plan.size_class].tally.add(tally);

  for (const auto& [specimen, outcome] : episode.trials()) {
    if (outcome.fault != Fault::none) continue;
    Archive& archive = knowledge_.class_of(specimen.n())->archive;
    archive.offer(specimen, outcome);
    archive.forget_news();
  }
  // Now and then a class is given up, as its cost may be unable to reach that of the one before.
  const Index grown = std::max(episode.page().position, taken_in_ % 16 == 0 ? plan.size_class : 0);
  for (Index c = plan.size_class; plan.grows && c <= grown; ++c) {
    knowledge_.classes[c - 1].grown_score = score_in(c - 1);
  }
  episodes_.erase(place);
  plans_.erase(plan_place);
  ++taken_in_;
  return suspect;
}

std::string Search::progress() const {
  std::string text = "hunting, " + viz::grouped(tally().tries) + " tries";
  const Trial* best = quarry_.is_cost() ? knowledge_.classes.back().archive.best(0) : nullptr;
  if (best == nullptr) return text + fmt::format(" up to n = {}", tally().largest_n);
  return text + fmt::format(", {} {:.0f}", quarry_.cost_name(), best->outcome.readings[0].value);
}

std::optional<Suspect> Search::next_suspect() {
  std::optional<Suspect> suspect;
  while (!suspect && !must_stop_()) {
    const bool is_closing =
        std::ranges::any_of(episodes_, [&](Sandbox& episode) { return has_suspect(episode); });
    const bool may_launch = !is_closing && std::ssize(episodes_) < lag_ && unplanned_tries() > 0;
    if (may_launch && running(episodes_) < plan_.jobs) {
      launch();
    } else if (!may_launch && episodes_.empty()) {
      break;
    } else if (!may_launch && next_to_take_in()) {
      suspect = take_in(*next_to_take_in());
      plan_.show(progress());
    } else {
      Sandbox::await(episodes_);
    }
  }
  // After Ctrl-C, what has ended still counts.
  while (!suspect && next_to_take_in()) suspect = take_in(*next_to_take_in());
  episodes_.clear();
  plans_.clear();
  return suspect;
}

}  // namespace pram::lab::hunt
