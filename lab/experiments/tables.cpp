#include <pram/lab/experiments/tables.hpp>

#include <algorithm>
#include <cmath>
#include <set>

#include <fmt/core.h>

#include <pram/lab/experiments/curves.hpp>
#include <pram/lab/inputs/generators.hpp>

namespace pram::lab {
namespace {

std::string whole(double value) {
  return fmt::format("{:.0f}", value);
}

// Without the sign of a rounded zero.
double hundredths(double value) {
  return std::round(value * 100) / 100 + 0.0;
}

std::string ratio_text(const BoundCheck& check) {
  return check.exponent ? text_of(check.trend.exponent) : "";
}

std::string range_text(const BoundCheck& check, const std::string& axis) {
  const std::vector<double>& x = check.costs.x;
  if (x.empty()) return axis;
  const double first = x[first_large_size(x)];
  const std::string last = power_text(x.back());
  const bool as_powers = last.starts_with("2^") && std::log2(first) == std::round(std::log2(first));
  return fmt::format("{} = {}..{}", axis, as_powers ? "2^" + whole(std::log2(first)) : whole(first),
                     last);
}

std::string finding_text(const BoundCheck& check, bool is_control) {
  if (is_control) return check.trend.finding == Finding::exceeded ? "rejected" : "not rejected";
  if (check.trend.finding == Finding::holds) return "holds";
  return check.trend.finding == Finding::exceeded ? "exceeded" : "undecided";
}

}  // namespace

viz::Table cell_table(const std::vector<Cell>& cells, const CellResults& results) {
  std::vector<Variables> values;
  std::vector<std::map<std::string, std::string>> parameters;
  std::set<std::string> inputs;
  std::set<std::string> measures;
  for (const Cell& cell : cells) {
    const CellResult result = result_or_missing(cell, results);
    values.push_back(inputs_of(result));
    for (const auto& [name, value] : values.back()) inputs.insert(name);
    parameters.push_back(result.parameters);
    for (const auto& [name, text] : result.parameters) inputs.insert(name);
    if (!result.has_counts()) continue;
    for (const auto& [name, value] : measures_of(result)) measures.insert(name);
    values.back().merge(measures_of(result));
  }
  std::vector<std::string> names;
  const auto add = [&](std::set<std::string>& rest, const std::vector<std::string>& first) {
    for (const std::string& name : first) rest.erase(name);
    names.insert(names.end(), first.begin(), first.end());
    names.insert(names.end(), rest.begin(), rest.end());
  };
  add(inputs, {"n", "m"});
  add(measures, {"work", "depth", "span", "additions", "comparisons", "peak_cells"});

  viz::Table table{{"algorithm", "family", "recipe", "seed", "status"}};
  table.header.insert(table.header.end(), names.begin(), names.end());
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const Cell& cell = cells[i];
    std::vector<std::string> row{cell.algorithm, parse_recipe(cell.recipe).family, cell.recipe,
                                 std::to_string(cell.seed), status_text(cell, results)};
    for (const std::string& name : names) {
      row.push_back(parameters[i].contains(name) ? parameters[i].at(name)
                    : values[i].contains(name)   ? whole(values[i].at(name))
                                                 : "");
    }
    table.rows.push_back(std::move(row));
  }
  return table;
}

viz::Table cost_table(const std::vector<Cell>& cells, const CellResults& results) {
  viz::Table table{{"algorithm", "input", "seeds", "work", "depth", "span", "not done"}};
  for (const std::vector<Cell>& seeds : by_point(cells)) {
    std::vector<const CellResult*> runs;
    std::map<std::string, int> others;
    for (const Cell& cell : seeds) {
      if (status_text(cell, results) == "done") {
        runs.push_back(&results.at(cell.key()));
      } else {
        ++others[status_text(cell, results)];
      }
    }
    std::vector<std::string> row{label_of(seeds[0]), seeds[0].recipe, std::to_string(runs.size())};
    for (const char* name : {"work", "depth", "span"}) {
      row.push_back(runs.empty() ? "" : whole(estimate_mean(values_of(name, runs)).value));
    }
    row.emplace_back();
    for (const auto& [status, count] : others) {
      row.back() += fmt::format("{}{} {}", row.back().empty() ? "" : ", ", count, status);
    }
    table.rows.push_back(std::move(row));
  }
  return table;
}

viz::Table verdict_table(const std::vector<Judgement>& judgements) {
  viz::Table table{{"claim", "theorem", "verdict", "bound", "fitted over", "exponent of the cost",
                    "of cost / bound"}};
  for (const Judgement& judgement : judgements) {
    std::vector<std::string> lead{judgement.claim->id,
                                  judgement.claim->theorem + amendment_mark(*judgement.claim),
                                  verdict_text(judgement)};
    for (const SweepCheck& sweep : judgement.sweeps) {
      const std::string family = parse_recipe(sweep.sweep->runs.cells[0][0].recipe).family;
      for (const BoundCheck& check : sweep.bounds) {
        table.rows.push_back({lead[0], lead[1], lead[2], check.statement(),
                              family + ", " + range_text(check, sweep.sweep->axis),
                              text_of(check.exponent), ratio_text(check)});
        lead.assign(3, "");
      }
    }
  }
  return table;
}

viz::Table check_table(const SweepCheck& checks) {
  viz::Table table{{"", "statement", "exponent of the cost", "of cost / bound", "finding", "why"}};
  for (const auto* list : {&checks.bounds, &checks.controls}) {
    const bool is_control = list == &checks.controls;
    for (const BoundCheck& check : *list) {
      table.rows.push_back({is_control ? "control" : "bound", check.statement(),
                            text_of(check.exponent), ratio_text(check),
                            finding_text(check, is_control), check.bound->why});
    }
  }
  return table;
}

viz::Table lemma_table(const Judgement& judgement) {
  viz::Table table{{"lemma", "inequality", "runs", "finding", "closest run", "why"}};
  for (const LemmaCheck& check : judgement.lemmas) {
    const bool checked = check.runs > 0;
    table.rows.push_back(
        {check.lemma->name, check.statement(), std::to_string(check.runs),
         check.violations > 0 ? fmt::format("fails in {}", check.violations)
                              : std::string(checked ? "holds" : "undecided"),
         checked ? fmt::format("{:.10g} against {:.10g}", check.closest_value, check.closest_limit)
                 : "",
         check.lemma->why});
  }
  return table;
}

std::string text_of(const std::optional<Estimate>& estimate) {
  if (!estimate) return "";
  return fmt::format("{:.2f} [{:.2f}, {:.2f}]", hundredths(estimate->value),
                     hundredths(estimate->low), hundredths(estimate->high));
}

std::string amendment_mark(const Claim& claim) {
  return claim.amended.empty() ? "" : " (claim amended after a run)";
}

std::string verdict_text(const Judgement& judgement) {
  std::string verdict(name_of(judgement.verdict));
  if (!judgement.claim->expects_contradiction) return verdict;
  return verdict + (judgement.verdict == Verdict::contradicted ? ", as expected"
                                                               : ", but expected contradicted");
}

}  // namespace pram::lab
