#include <pram/lab/hunt/quarry.hpp>

#include <algorithm>
#include <array>

#include <fmt/core.h>

#include <pram/lab/inputs/generators.hpp>

namespace pram::lab::hunt {
namespace {

constexpr Index largest_size = 1 << 16;
constexpr Index most_values = 1 << 20;

bool sets(const std::vector<std::string>& settings, const std::string& name) {
  return std::ranges::any_of(
      settings, [&](const std::string& setting) { return setting.starts_with(name + '='); });
}

Reading reading_of(const Formula& quantity, const Formula& limit, const Variables& variables) try {
  for (const Formula* formula : {&quantity, &limit}) {
    for (const std::string& name : formula->names()) {
      if (!variables.contains(name)) return {};
    }
  }
  return {quantity(variables), limit(variables)};
} catch (const BadInput&) {
  return {};  // such as a division by zero
}

// Only at the size of the claim's first run, where the family is known to work.
bool makes_another_size(const ClaimSweep& sweep, const InputKind& kind) {
  return generate(parse_recipe(sweep.runs.cells[0][0].recipe), 1, kind).recipe_n.has_value();
}

}  // namespace

std::string_view name_of(Goal goal) {
  constexpr std::array<std::string_view, 4> names{"wrong", "work", "depth", "lemma"};
  return names[static_cast<std::size_t>(goal)];
}

Quarry::Quarry(const Algorithm& algorithm, const Claim* claim, const Wish& wish)
    : algorithm_(&algorithm), claim_(claim), wish_(wish) {
  read_settings(algorithm, {.settings = wish.settings});
  if (wish.size > largest_size) throw BadInput("--size must be at most 65536");
  const InputKind kind = algorithm.input_kind();
  if (kind.write == nullptr || (kind.second != nullptr && kind.second->write == nullptr)) {
    throw BadInput(fmt::format("a hunt saves its input, and {} has no writer", kind.description()));
  }
  if (wish.arcs && kind.first() != InputKind::graph) {
    throw BadInput(
        fmt::format("--arcs is for graphs, and {} takes {}", algorithm.name, kind.description()));
  }
  if (goal() == Goal::wrong && algorithm.verify == nullptr) {
    notes_.push_back(algorithm.name +
                     " has no reference, so its answers are only held against "
                     "each other");
  }
  if (claim == nullptr) {
    if (goal() == Goal::lemma) {
      throw BadInput("--for lemma takes a claim, and " + algorithm.name + " is an algorithm");
    }
    for (Index i = 0; goal() == Goal::wrong && i < std::ssize(algorithm.parameters); ++i) {
      if (!sets(wish.settings, algorithm.parameters[i].name)) free_.push_back(i);
    }
    return;
  }
  for (const ClaimSweep& sweep : claim->sweeps) {
    require_runnable(sweep.runs.cells[0][0]);
    sweeps_.push_back(&sweep);
  }
  if (is_cost()) choose_bound();
  if (goal() == Goal::lemma) choose_lemmas();
}

std::string Quarry::family_key_in(const Formula& quantity, const Formula& limit) const {
  for (const ClaimSweep* sweep : sweeps_) {
    const Cell& cell = sweep->runs.cells[0][0];
    for (const auto& [key, value] : parse_recipe(cell.recipe).values) {
      if (key == "m" || std::ranges::count(algorithm_->parameters, key, &Parameter::name) > 0 ||
          std::ranges::count(quantity.names(), key) + std::ranges::count(limit.names(), key) == 0) {
        continue;
      }
      if (key != "n" || makes_another_size(*sweep, algorithm_->input_kind())) return key;
    }
  }
  return "";
}

void Quarry::choose_bound() {
  const std::string cost(name_of(goal()));
  const ClaimSweep* chosen = sweeps_[0];
  int best = 0;
  for (const ClaimSweep* sweep : sweeps_) {
    for (const Bound& bound : sweep->bounds) {
      const std::string& of = bound.quantity.text();
      if (of.find(cost) == std::string::npos) continue;
      const int fit =
          1 + (of == cost || of == "soft_" + cost ? 2 : 0) + (sweep->axis == "n" ? 1 : 0);
      if (fit <= best) continue;
      best = fit;
      chosen = sweep;
      bound_ = &bound;
    }
  }
  sweeps_ = {chosen};
  if (bound_ == nullptr) {
    notes_.push_back(
        fmt::format("{} has no bound on {}, so the count itself is hunted", claim_->id, cost));
  } else if (const auto key = family_key_in(bound_->quantity, bound_->formula); !key.empty()) {
    notes_.push_back(fmt::format(
        "the bound {} names the {} of its family, which other inputs lack, so the count itself is "
        "hunted",
        bound_->text, key));
    bound_ = nullptr;
  }
}

void Quarry::choose_lemmas() {
  for (const Lemma& lemma : claim_->lemmas) {
    const std::string key = family_key_in(lemma.quantity, lemma.limit);
    if (!lemma.only_for.empty()) {
      notes_.push_back(
          fmt::format("'{}' is left out: it is only for {}", lemma.name, lemma.only_for));
    } else if (key.empty()) {
      lemmas_.push_back(&lemma);
    } else {
      notes_.push_back(
          fmt::format("'{}' is left out: it names the {} of its family, which other inputs lack",
                      lemma.name, key));
    }
  }
  if (!lemmas_.empty()) return;
  throw BadInput(claim_->id + " has no lemma to hunt; " +
                 (notes_.empty() ? "try --for work or --for depth" : notes_[0]));
}

Index Quarry::size() const {
  return wish_.size.value_or(is_cost() ? 64 : 1024);
}

bool Quarry::admits(const Specimen& specimen) const {
  const Index n = specimen.n();
  const Index dense = std::min(n * (n - 1), Index{1} << 16);
  // At the smaller sizes of a hunt for cost, a graph has as many arcs for each vertex.
  const Index most_arcs = !wish_.arcs ? std::max(dense, 8 * n)
                          : is_cost() ? *wish_.arcs * n / size()
                                      : *wish_.arcs;
  const Index most_items = is_cost() ? n : size();
  for (const Part& part : specimen.parts) {
    if (part.n() < 1 || part.n() > most_items || std::ssize(part.values) > most_values ||
        (part.form == Part::Form::matrix && part.width > most_items) ||
        (part.form == Part::Form::graph && part.arcs() > most_arcs)) {
      return false;
    }
  }
  // Bounds such as O(m) take that for granted.
  return bound_ == nullptr || !specimen.parts[0].is_graph() || specimen.parts[0].arcs() >= n - 1;
}

const GridPoint* Quarry::preset_for(const Specimen& specimen, Index n) const {
  const auto [known, is_new] = presets_.try_emplace(n);
  std::vector<GridPoint>& points = known->second;
  for (std::size_t i = 0; is_new && i < sweeps_.size(); ++i) {
    const ClaimSweep& sweep = *sweeps_[i];
    Grid grid(sweep.gen, sweep.settings, claim_->id);
    grid.set_size(n);
    try {
      const std::size_t before = points.size();
      for (const GridPoint& point : grid.points()) {
        const bool is_first = points.size() == before;
        if (is_first || (!is_cost() && point.values.at(sweep.axis) <= static_cast<double>(n))) {
          points.push_back(point);
        }
      }
    } catch (const BadInput&) {
      // A range of this sweep is empty at this n.
    }
  }
  if (claim_ == nullptr) return nullptr;
  if (points.empty()) throw BadInput(fmt::format("the claim has no settings for n = {}", n));
  return &points[specimen.preset % std::ssize(points)];
}

std::string Quarry::usual_recipe(const Specimen& specimen, Index n) const {
  if (const GridPoint* preset = preset_for(specimen, n)) return preset->recipe;
  Recipe recipe = parse_recipe(algorithm_->sample_family());
  recipe.values["n"] = std::to_string(n);
  return recipe.text();
}

Request Quarry::request_for(const Specimen& specimen) const {
  Request request{.settings = wish_.settings};
  if (const GridPoint* preset = preset_for(specimen, specimen.n())) {
    for (const std::string& setting : preset->settings) {
      if (sets(wish_.settings, setting.substr(0, setting.find('=')))) continue;
      request.settings.push_back(setting);
    }
  }
  for (const Index i : free_) {
    const Parameter& parameter = algorithm_->parameters[i];
    const Int value = specimen.parameters[i];
    if (value == unset) continue;
    request.settings.push_back(parameter.name + '=' +
                               (parameter.choices.empty() ? decimal_text(value, parameter.decimals)
                                                          : parameter.choices[value].name));
  }
  if (specimen.source != 0) request.source = std::to_string(specimen.source + 1);
  if (specimen.target != unset) request.target = std::to_string(specimen.target + 1);
  return request;
}

std::string Quarry::cost_name() const {
  if (bound_ == nullptr) return std::string(name_of(goal()));
  return (bound_->kind == BoundKind::soft ? "soft " : "") + bound_->quantity.text();
}

std::vector<Reading> Quarry::readings(const Job& job, const Report& report) const {
  if (goal() == Goal::wrong) return {};
  if (is_cost() && bound_ == nullptr) {
    return {{static_cast<double>(goal() == Goal::work ? report.cost.work : report.cost.depth), 1}};
  }
  CellResult run{.n = job.input.n(), .m = job.input.m(), .report = report};
  for (const Setting& setting : job.parameters) run.parameters[setting.name] = setting.text;
  Variables variables = variables_of(run);
  if (is_cost()) {
    if (bound_->kind == BoundKind::soft) variables = softened(std::move(variables));
    const Reading reading = reading_of(bound_->quantity, bound_->formula, variables);
    return {reading.limit > 0 ? reading : Reading{}};
  }
  std::vector<Reading> all;
  all.reserve(lemmas_.size());
  for (const Lemma* one : lemmas_) all.push_back(reading_of(one->quantity, one->limit, variables));
  return all;
}

double Quarry::score(Index aim, const Reading& reading) const {
  return is_cost() ? reading.value / reading.limit : -lemma(aim).room(reading.value, reading.limit);
}

bool Quarry::breaks(Index aim, const Reading& reading) const {
  return !is_cost() && reading.exists() && Lemma::is_broken(-score(aim, reading));
}

}  // namespace pram::lab::hunt
