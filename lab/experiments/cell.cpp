#include <pram/lab/experiments/cell.hpp>

#include <algorithm>
#include <array>

#include <fmt/core.h>

#include <pram/lab/catalog/catalog.hpp>
#include <pram/lab/inputs/generators.hpp>
#include <pram/lab/inputs/limits.hpp>
#include <pram/lab/support/whole_number.hpp>

namespace pram::lab {
namespace {

constexpr std::array<std::string_view, 7> status_names{
    "done", "wrong", "failed", "refused", "work-limit", "time-limit", "memory-limit"};

void simulate(CellResult& result) {
  const Cell& cell = result.cell;
  const auto seed = static_cast<std::uint64_t>(cell.seed);
  const Algorithm& algorithm = find_algorithm(cell.algorithm);
  const Input input = generate(parse_recipe(cell.recipe), seed, algorithm.input_kind());
  const Job job = make_job(algorithm, input, {.settings = cell.settings});
  const Int max_work = result.limits.work > 0 ? result.limits.work : no_limit;
  const Execution execution = algorithm.run(job, SimulatorOptions{seed, max_work});
  result.n = input.n();
  result.m = input.m();
  result.recipe_n = input.recipe_n;
  for (const Setting& setting : job.parameters) result.parameters[setting.name] = setting.text;
  result.report = execution.report;
  try {
    if (algorithm.verify != nullptr) algorithm.verify(job, execution.answer);
  } catch (const CheckFailed& failure) {
    result.status = CellStatus::wrong;
    result.message = fmt::format("{} ({})", failure.what(), pram::detail::place_of(algorithm.site));
  }
}

}  // namespace

std::string Cell::key() const {
  std::string text = algorithm + " --gen " + recipe;
  for (const std::string& setting : settings) text += " --set " + setting;
  return text + " --seed " + std::to_string(seed);
}

std::string_view name_of(CellStatus status) {
  return status_names[static_cast<std::size_t>(status)];
}

std::optional<CellStatus> cell_status_named(std::string_view name) {
  const auto found = std::ranges::find(status_names, name);
  if (found == status_names.end()) return std::nullopt;
  return static_cast<CellStatus>(found - status_names.begin());
}

void require_runnable(const Cell& cell) {
  const Algorithm& algorithm = find_algorithm(cell.algorithm);
  const Recipe recipe = parse_recipe(cell.recipe);
  require_kind(recipe, algorithm.input_kind(), algorithm.name);
  if (parse_whole_number(recipe.values.at("n"), "n") < 1) throw BadInput("n must be at least 1");
  read_settings(algorithm, {.settings = cell.settings});
}

CellResult run_cell(const Cell& cell, const CellLimits& limits) {
  CellResult result{.cell = cell, .limits = limits};
  const auto stop = [&](CellStatus status, const char* message) {
    result.status = status;
    result.message = message;
  };
  try {
    simulate(result);
  } catch (const LimitReached& error) {
    stop(CellStatus::work_limit, error.what());
  } catch (const std::bad_alloc&) {
    stop(CellStatus::memory_limit, "out of memory");
  } catch (const TooLarge& error) {
    stop(CellStatus::memory_limit, error.what());
  } catch (const BadInput& error) {
    stop(CellStatus::refused, error.what());
  } catch (const std::exception& error) {
    stop(CellStatus::failed, error.what());
  }
  return result;
}

std::optional<double> number_in(std::string_view parameter) {
  const auto [status, number] = parse_decimal(parameter);
  if (status != ParsedDecimal::Status::ok) return std::nullopt;
  return static_cast<double>(number.digits) / static_cast<double>(power_of_ten(number.scale));
}

Variables inputs_of(const CellResult& result) {
  Variables variables;
  for (const auto& [key, value] : parse_recipe(result.cell.recipe).values) {
    variables[key] = static_cast<double>(parse_whole_number(value, key));
  }
  for (const auto& [name, text] : result.parameters) {
    if (const auto value = number_in(text)) variables[name] = *value;
  }
  if (!result.has_counts()) return variables;
  variables["n"] = static_cast<double>(result.recipe_n.value_or(result.n));
  // An input without arcs leaves the name to the family's key.
  if (result.m > 0 || !variables.contains("m")) variables["m"] = static_cast<double>(result.m);
  return variables;
}

Variables measures_of(const CellResult& result) {
  Variables variables;
  const auto add = [&](const std::string& name, Int value) {
    variables.emplace(name, static_cast<double>(value));
  };
  const Cost& cost = result.report.cost;
  add("work", cost.work);
  add("depth", cost.depth);
  add("span", cost.span);
  add("additions", cost.additions);
  add("comparisons", cost.comparisons);
  add("peak_cells", cost.peak_cells);
  add("soft_work", cost.soft_work);
  add("soft_depth", cost.soft_depth);
  for (const PhaseCost& phase : result.report.phases) {
    add(as_name(phase.name) + ".work", phase.work);
    add(as_name(phase.name) + ".depth", phase.depth);
    add(as_name(phase.name) + ".soft_work", phase.soft_work);
    add(as_name(phase.name) + ".soft_depth", phase.soft_depth);
    add(as_name(phase.name) + ".calls", phase.calls);
  }
  for (const Observed& seen : result.report.observed) {
    add(as_name(seen.name) + ".count", seen.count);
    add(as_name(seen.name) + ".min", seen.min);
    add(as_name(seen.name) + ".max", seen.max);
    add(as_name(seen.name) + ".sum", seen.sum);
  }
  return variables;
}

Variables softened(Variables variables) {
  constexpr std::string_view mark = "soft_";
  for (const auto& [name, value] : Variables(variables)) {
    if (!name.ends_with("soft_work") && !name.ends_with("soft_depth")) continue;
    variables[std::string(name).erase(name.rfind(mark), mark.size())] = value;
  }
  variables["span"] = variables.at("depth");
  return variables;
}

Variables variables_of(const CellResult& result) {
  Variables variables = inputs_of(result);
  variables.merge(measures_of(result));
  variables.emplace("input.n", static_cast<double>(result.n));
  for (const Observed& seen : result.report.observed) {
    // With several values, a bare name could hide the one that breaks a lemma.
    if (seen.count == 1) variables.emplace(as_name(seen.name), static_cast<double>(seen.max));
  }
  return variables;
}

}  // namespace pram::lab
