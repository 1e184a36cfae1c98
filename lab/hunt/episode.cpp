#include <pram/lab/hunt/episode.hpp>

#include <pram/lab/hunt/edits.hpp>

namespace pram::lab::hunt {
namespace {

std::optional<double> value_of(const Outcome& outcome, std::uint64_t id) {
  const auto found = std::ranges::find(outcome.measures, id, &Measure::id);
  return found == outcome.measures.end() ? std::nullopt : std::optional(found->value);
}

// In units of simulated work. It stands for time, which would differ from run to run.
Int effort_of(const Specimen& specimen, Checks checks, Int work) {
  constexpr Int for_any_try = 4000;
  constexpr Int for_each_item = 80;
  const Int slowness = checks == Checks::counts ? 1 : checks == Checks::answer ? 6 : 12;
  if (checks == Checks::captured) work += 10'000;
  return for_any_try + for_each_item * specimen.bulk() + slowness * work;
}

class Episode {
 public:
  Episode(const Quarry& quarry, Knowledge& knowledge, const EpisodePlan& plan, Dice dice,
          Notebook& notebook)
      : quarry_(quarry),
        knowledge_(knowledge),
        plan_(plan),
        sizes_(knowledge.classes[plan.size_class]),
        n_(sizes_.most),
        dice_(dice),
        mutator_(quarry, knowledge.largest_magnitude, dice_),
        starts_(quarry),
        notebook_(notebook),
        tally_(notebook.page().tally) {}

  std::vector<Trial> run() {
    plan_.first_plain_start ? survey() : plan_.grows ? grow() : explore();
    std::vector<Trial> news;
    for (const SizeClass& sizes : knowledge_.classes) sizes.archive.add_news(news);
    if (suspect_) news.push_back(std::move(*suspect_));
    return news;
  }

 private:
  bool is_over() const {
    return suspect_ || tally_.tries >= plan_.tries || tally_.effort >= episode_effort;
  }

  Checks next_checks() {
    if (quarry_.goal() != Goal::wrong) return Checks::counts;
    if (dice_.one_in(32)) return Checks::captured;
    return dice_.one_in(4) ? Checks::engines : Checks::answer;
  }

  // Returns the outcome of a run that ended well.
  std::optional<Outcome> try_out(Specimen& specimen) {
    if (quarry_.is_cost() || specimen.n() > n_) mutator_.resize(specimen, 0, n_);
    SizeClass* sizes = knowledge_.class_of(specimen.n());
    if (sizes == nullptr || !quarry_.admits(specimen)) {
      tally_.effort += effort_of(specimen, Checks::counts, 0);
      return std::nullopt;
    }
    const Checks checks = next_checks();
    ++tally_.tries;
    Outcome outcome = attempt(quarry_, specimen, checks, plan_.most_work, notebook_);
    tally_.work += outcome.work;
    tally_.effort +=
        effort_of(specimen, checks, is_limit(outcome.fault) ? plan_.most_work : outcome.work);
    if (outcome.fault == Fault::refused) ++tally_.refused;
    if (is_limit(outcome.fault)) ++tally_.stopped;
    if (knowledge_.is_suspect(quarry_, outcome)) suspect_ = Trial{specimen, outcome};
    if (outcome.fault != Fault::none) return std::nullopt;
    tally_.largest_n = std::max(tally_.largest_n, specimen.n());
    if (sizes->is_rung) outcome.measures.resize(outcome.readings[0].exists() ? 1 : 0);
    sizes->archive.offer(specimen, outcome);
    return outcome;
  }

  template <std::invocable Make>
  std::optional<Specimen> made(const Make& make) try {
    return make();
  } catch (const std::exception&) {
    // A family need not take every size and key.
    tally_.effort += episode_effort / 500;
    return std::nullopt;
  }

  void survey() {
    for (Index i = 0; i < plan_.tries && !suspect_; ++i) {
      auto specimen =
          made([&] { return starts_.plain(*plan_.first_plain_start + i, sizes_.most, 1); });
      if (specimen) try_out(*specimen);
    }
  }

  void explore() {
    std::vector<Index> aims;
    for (Index aim = 0; aim < quarry_.aims(); ++aim) {
      if (!knowledge_.broken[aim] && sizes_.archive.best(aim) != nullptr) aims.push_back(aim);
    }
    const auto& champions = sizes_.archive.champions();
    const Int afresh = quarry_.goal() == Goal::wrong ? 8 : quarry_.is_cost() ? 3 : 5;
    const bool may_grow = !aims.empty() && plan_.size_class > 0 && !quarry_.is_cost();
    switch (dice_.weighted(
        {afresh, aims.empty() ? 0 : 12, champions.empty() ? 0 : 4, may_grow ? 1 : 0})) {
      case 0:
        while (!is_over()) wander();
        return;
      case 1: {
        const Index aim = dice_.one_of(aims);
        return climb(*sizes_.archive.best(aim), aim);
      }
      case 2: {
        const auto& [id, champion] =
            *std::next(champions.begin(), dice_.below(std::ssize(champions)));
        return climb(*champion.trial, id);
      }
      default:
        return enlarge(dice_.one_of(aims));
    }
  }

  void change(Specimen& specimen) {
    do {
      mutator_.mutate(specimen);
    } while (dice_.one_in(3));
  }

  // A short random walk from a new start, over inputs that the algorithm takes.
  void wander() {
    const Index n = dice_.one_in(4) ? sizes_.most : dice_.between(sizes_.least, sizes_.most);
    std::optional<Specimen> current = made([&] { return starts_.random(n, mutator_, dice_); });
    if (!current) return;
    for (Part& part = current->parts[0]; part.arcs() > n && !quarry_.admits(*current);) {
      if (part.form != Part::Form::graph) break;
      mutator_.shuffle_edges(part);
      remove_edges(part, 0, 1 + std::ssize(part.edges) / 8);
    }
    if (!try_out(*current)) return;
    for (Index steps = dice_.scaled(quarry_.is_cost() ? 4 : 24) - 1; steps > 0 && !is_over();
         --steps) {
      Specimen next = *current;
      change(next);
      if (try_out(next)) current = std::move(next);
    }
  }

  // Keeps each change that does not lower the measure, or on some climbs only a little.
  void climb(Trial current, std::uint64_t id) {
    const double slack = dice_.one_in(2) ? 0 : 0.002 * static_cast<double>(dice_.scaled(16));
    double height = *value_of(current.outcome, id);
    double peak = height;
    while (!is_over()) {
      Specimen next = current.specimen;
      change(next);
      std::optional<Outcome> outcome = try_out(next);
      const std::optional<double> value = outcome ? value_of(*outcome, id) : std::nullopt;
      if (!value || *value < peak - slack * std::abs(peak)) continue;
      // Or an input would swell with whatever does no harm.
      if (*value <= height && outcome->work > current.outcome.work && !dice_.one_in(3)) continue;
      height = *value;
      peak = std::max(peak, height);
      current = {std::move(next), std::move(*outcome)};
    }
  }

  // What is bad at a smaller size is a good guess at this one.
  void enlarge(Index aim) {
    const Trial* smaller = knowledge_.classes[plan_.size_class - 1].archive.best(aim);
    if (smaller == nullptr) return wander();
    Specimen specimen = smaller->specimen;
    mutator_.resize(specimen, 0, sizes_.most);
    const std::optional<Outcome> outcome = try_out(specimen);
    if (outcome && value_of(*outcome, aim)) climb({specimen, *outcome}, aim);
  }

  // A worst case is often one of the size before, with an item added in just the right way. Changes
  // at the full size would upset all that depends on that item.
  void grow() {
    constexpr Int classes_at_least = 4;
    for (Index c = plan_.size_class; c < std::ssize(knowledge_.classes) && !is_over(); ++c) {
      const Trial* smaller = knowledge_.classes[c - 1].archive.best(0);
      if (smaller == nullptr) return;
      n_ = knowledge_.classes[c].most;
      const Int last_try = tally_.tries + std::min(4 * n_, 1 + plan_.tries / classes_at_least);
      const Int last_effort = tally_.effort + episode_effort / classes_at_least;
      // A poor step would be the ground of all that follow.
      while ((tally_.tries < last_try && tally_.effort < last_effort) || knowledge_.lags(c)) {
        if (is_over()) return;
        const Trial* best = knowledge_.classes[c].archive.best(0);
        // A new vertex needs its arcs too.
        const bool refines =
            best != nullptr && dice_.one_in(best->specimen.parts[0].is_graph() ? 2 : 8);
        Specimen specimen = (refines ? best : smaller)->specimen;
        for (Index i = 0; i < std::ssize(specimen.parts); ++i) {
          const bool keeps_pace = specimen.parts[i].n() == smaller->specimen.n();
          if (!refines && keeps_pace) mutator_.resize(specimen, i, n_);
        }
        if (refines || dice_.one_in(8)) change(specimen);
        try_out(specimen);
      }
      notebook_.page().position = c;
    }
  }

  const Quarry& quarry_;
  Knowledge& knowledge_;
  const EpisodePlan& plan_;
  SizeClass& sizes_;
  Index n_;  // that of every try in a hunt for cost, and else the greatest
  Dice dice_;
  Mutator mutator_;
  Starts starts_;
  Notebook& notebook_;
  Tally& tally_;
  std::optional<Trial> suspect_;
};

}  // namespace

SizeClass* Knowledge::class_of(Index n) {
  for (SizeClass& sizes : classes) {
    if (n >= sizes.least && n <= sizes.most) return &sizes;
  }
  return nullptr;
}

bool Knowledge::lags(Index size_class) const {
  const auto cost = [&](Index c) {
    const Trial* best = classes[std::max<Index>(c, 0)].archive.best(0);
    return best == nullptr ? 0 : best->outcome.readings[0].value;
  };
  const double gain_before = std::max(cost(size_class - 1) - cost(size_class - 2), 0.0);
  return cost(size_class) - cost(size_class - 1) < 0.8 * gain_before;
}

std::optional<Index> Knowledge::newly_broken(const Quarry& quarry, const Outcome& outcome) const {
  for (Index aim = 0; aim < std::ssize(outcome.readings); ++aim) {
    if (!broken[aim] && quarry.breaks(aim, outcome.readings[aim])) return aim;
  }
  return std::nullopt;
}

bool Knowledge::is_suspect(const Quarry& quarry, const Outcome& outcome) const {
  if (outcome.fault == Fault::none) return newly_broken(quarry, outcome).has_value();
  return outcome.fault != Fault::refused && (limits_are_suspect || !is_limit(outcome.fault));
}

std::vector<Trial> run_episode(const Quarry& quarry, Knowledge& knowledge, const EpisodePlan& plan,
                               Dice dice, Notebook& notebook) {
  return Episode(quarry, knowledge, plan, dice, notebook).run();
}

}  // namespace pram::lab::hunt
