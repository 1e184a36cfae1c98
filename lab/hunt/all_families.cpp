#include <pram/lab/hunt/all_families.hpp>

#include <algorithm>

#include <fmt/core.h>

#include <pram/lab/experiments/guarded_claim.hpp>
#include <pram/lab/hunt/starts.hpp>
#include <pram/lab/inputs/generators.hpp>

namespace pram::lab::hunt {
namespace {

// A sweep that is cut short at the top gets smaller sizes, up to so many in all.
constexpr std::size_t enough_sizes = 6;
constexpr Int least_size = 8;

// By the low end of the exponent, so that noise makes nothing the worst.
std::pair<int, double> badness_of(const BoundCheck& check) {
  return {check.trend.finding == Finding::exceeded ? 1 : 0, check.trend.exponent.low};
}

std::tuple<int, int, double> badness_of(const FamilyVerdict& verdict) {
  if (!verdict.judgement) return {-1, 0, 0};
  const Judgement& judgement = *verdict.judgement;
  const int gravity = judgement.verdict == Verdict::contradicted ? 2 : judgement.crashed ? 1 : 0;
  const BoundCheck* worst = verdict.worst_bound();
  if (worst == nullptr) return {gravity, -1, 0};
  // A slope over two or three sizes says little.
  return {gravity, worst->trend.doubt == Doubt::few_sizes ? 0 : 1, worst->trend.exponent.low};
}

// Keys mean different things to different families, but for the range of the weights.
std::string recipe_like(const Cell& own, const std::string& family, Int n) {
  Recipe recipe = parse_recipe(own.recipe);
  std::erase_if(recipe.values, [&](const auto& entry) {
    return !entry.first.ends_with("_weight") ||
           std::ranges::count(find_family(family).keys, entry.first, &FamilyKey::name) == 0;
  });
  recipe.family = family;
  recipe.values["n"] = std::to_string(n);
  return recipe.text();
}

Int size_of(const Cell& cell) {
  return std::stoll(parse_recipe(cell.recipe).values.at("n"));
}

}  // namespace

const BoundCheck* FamilyVerdict::worst_bound() const {
  const BoundCheck* worst = nullptr;
  for (std::size_t i = 0; judgement && i < judgement->sweeps.size(); ++i) {
    for (const BoundCheck& check : judgement->sweeps[i].bounds) {
      if (!check.is_measured()) continue;
      if (worst == nullptr || badness_of(check) > badness_of(*worst)) worst = &check;
    }
  }
  return worst;
}

FamilyVerdicts::FamilyVerdicts(const Claim& claim, Effort effort, const RunPlan& plan)
    : claim_(claim), plan_(plan) {
  results_ = run_cells(cells_of(claim), std::nullopt, plan, [](const CellResult& result) {
    if (result.status == CellStatus::refused) {
      throw BadInput(result.cell.key() + ": " + result.message);
    }
  });
  const Cell& first = claim.sweeps[0].runs.cells[0][0];
  verdicts_.push_back({parse_recipe(first.recipe).family, true,
                       judge(claim, results_, run_guards(claim, effort, plan.limits, {}))});
  // Another family may be far denser or dearer at the same n, so it gets about as much as the own.
  Int most_work = 0;
  for (const auto& [key, result] : results_) {
    most_work = std::max(most_work, result.report.cost.work);
    most_bulk_ = std::max({most_bulk_, result.n + result.m, Int{1} << 16});
  }
  if (plan.limits.work == 0) plan_.limits.work = std::max<Int>(2 * most_work, 50'000'000);
  if (plan.limits.mebibytes == 0) plan_.limits.mebibytes = 4096;
  for (const Family* family : families_for(find_algorithm(claim.algorithm).input_kind())) {
    const auto is_as_written = [&](const ClaimSweep& sweep) {
      const Cell& cell = sweep.runs.cells[0][0];
      return cell.recipe == recipe_like(cell, family->name, size_of(cell));
    };
    if (std::ranges::all_of(claim.sweeps, is_as_written)) continue;
    verdicts_.push_back(judge_family(family->name));
  }
  std::stable_sort(verdicts_.begin(), verdicts_.end(),
                   [](const auto& a, const auto& b) { return badness_of(a) > badness_of(b); });
}

std::string FamilyVerdicts::obstacle_at(const std::vector<Cell>& seeds) {
  std::string obstacle;
  const auto look = [&](const CellResult& result) {
    const bool is_evidence = result.has_counts() || result.status == CellStatus::failed;
    if (!is_evidence) obstacle = result.message;
    results_[result.cell.key()] = result;
  };
  std::vector<Cell> missing;
  for (const Cell& cell : seeds) {
    results_.contains(cell.key()) ? look(results_.at(cell.key())) : missing.push_back(cell);
  }
  if (obstacle.empty()) run_cells(missing, std::nullopt, plan_, look);
  return obstacle;
}

std::optional<ClaimSweep> FamilyVerdicts::moved_to(const std::string& family,
                                                   const ClaimSweep& sweep, std::string& obstacle) {
  const Cell& own = sweep.runs.cells[0][0];
  ClaimSweep moved{.axis = sweep.axis, .runs = {sweep.runs.label}, .bounds = sweep.bounds};
  auto& cells = moved.runs.cells;
  // The points at this n that can be run: one, or those along a parameter.
  const auto points_at = [&](Int n) {
    std::vector<std::vector<Cell>> points;
    const Grid grid(recipe_like(own, family, n), sweep.settings, claim_.id);
    for (const GridPoint& point : grid.points()) {
      std::vector<Cell> seeds;
      for (const Cell& cell : sweep.runs.cells[0]) {
        seeds.push_back({cell.algorithm, point.recipe, point.settings, cell.seed});
      }
      if (const std::string why = obstacle_at(seeds); !why.empty()) {
        obstacle = why;
        break;
      }
      points.push_back(std::move(seeds));
    }
    return points;
  };
  if (sweep.axis != "n") {
    if (parse_recipe(own.recipe).values.contains(sweep.axis)) {
      obstacle = "the claim varies a key of its own family";
      return std::nullopt;
    }
    cells = points_at(size_of(own));
  } else {
    for (const std::vector<Cell>& seeds : sweep.runs.cells) {
      const auto points = points_at(size_of(seeds[0]));
      if (points.empty() && !cells.empty()) break;
      if (points.empty()) continue;
      cells.push_back(points[0]);
      const CellResult& run = results_.at(points[0][0].key());
      if (run.n + run.m > most_bulk_) break;
    }
    const std::size_t wanted = std::min(enough_sizes, sweep.runs.cells.size());
    for (Int n = size_of(own) / 2; n >= least_size && cells.size() < wanted; n /= 2) {
      for (const auto& point : points_at(n)) cells.insert(cells.begin(), point);
    }
  }
  if (cells.empty()) return std::nullopt;
  moved.description = cells[0][0].recipe;
  if (sweep.axis == "n") {
    const std::size_t end = std::min(moved.description.find(','), moved.description.size());
    moved.description.insert(end, fmt::format("..{}", size_of(cells.back()[0])));
  }
  for (const std::string& setting : sweep.settings) moved.description += ' ' + setting;
  return moved;
}

FamilyVerdict FamilyVerdicts::judge_family(const std::string& family) try {
  Claim& variant = variants_.emplace_back(claim_);
  // These were written for the claim's own family.
  variant.lemmas.clear();
  variant.sweeps.clear();
  variant.remark.clear();
  std::string obstacle;
  for (const ClaimSweep& sweep : claim_.sweeps) {
    if (auto moved = moved_to(family, sweep, obstacle)) variant.sweeps.push_back(std::move(*moved));
  }
  if (variant.sweeps.empty()) return {.family = family, .why_left_out = obstacle};
  guards::Findings unguarded = guards::nothing_checked();
  for (auto& [guard, why] : unguarded.unchecked) why = "they run on the claim's own family";
  if (find_algorithm(claim_.algorithm).verify != nullptr)
    unguarded.unchecked.erase(guards::Guard::answer);
  for (const Cell& cell : cells_of(variant)) {
    ++unguarded.inputs;
    unguarded.largest_n = std::max(unguarded.largest_n, results_.at(cell.key()).n);
  }
  return {.family = family, .judgement = judge(variant, results_, unguarded)};
} catch (const BadInput& error) {
  // A formula names what this family or its runs lack.
  const std::string why = error.what();
  return {.family = family,
          .why_left_out = why.substr(0, std::min(why.find('\n'), why.find("; here there")))};
}

Verdict FamilyVerdicts::verdict() const {
  Verdict all = Verdict::consistent;
  for (const FamilyVerdict& one : verdicts_) {
    if (!one.judgement || one.judgement->verdict == Verdict::consistent) continue;
    if (all != Verdict::contradicted) all = one.judgement->verdict;
  }
  return all;
}

bool FamilyVerdicts::is_acceptable() const {
  for (const FamilyVerdict& one : verdicts_) {
    if (one.judgement && one.judgement->crashed) return false;
  }
  return (verdict() == Verdict::contradicted) == claim_.expects_contradiction;
}

}  // namespace pram::lab::hunt
