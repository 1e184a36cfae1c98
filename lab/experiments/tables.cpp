#include <pram/lab/experiments/tables.hpp>

#include <algorithm>
#include <cmath>
#include <set>

#include <fmt/core.h>

#include <pram/lab/experiments/curves.hpp>
#include <pram/lab/experiments/explanation.hpp>
#include <pram/lab/inputs/generators.hpp>

namespace pram::lab {
namespace {

std::string whole(double value) {
  return fmt::format("{:.0f}", value);
}

std::string range_text(const BoundCheck& check) {
  const std::string& axis = check.sweep->axis;
  if (!check.is_measured()) return axis;
  const std::vector<double> x = check.costs().larger_sizes().x;
  const std::string last = power_text(x.back());
  const double log = std::log2(x.front());
  const bool as_powers = last.starts_with("2^") && log == std::round(log);
  return fmt::format("{} = {}..{}", axis, as_powers ? "2^" + whole(log) : whole(x.front()), last);
}

// Measured, allowed, and the blind spot.
std::vector<std::string> exponents_of(const BoundCheck& check) {
  if (!check.is_measured()) return {"", "", ""};
  const std::string& axis = check.sweep->axis;
  return {growth_text(check.costs(), axis), growth_text(check.limits, axis),
          power_of(axis, check.trend.blind_spot)};
}

std::vector<std::string> joined_rows(std::initializer_list<std::vector<std::string>> parts) {
  std::vector<std::string> row;
  for (const auto& part : parts) row.insert(row.end(), part.begin(), part.end());
  return row;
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
  add(measures, {"work", "depth", "span", "additions", "comparisons", "peak_cells", "soft_work",
                 "soft_depth"});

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
  viz::Table table{{"algorithm", "input", "seeds", "work", "depth", "span", "soft work",
                    "soft depth", "not done"}};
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
    for (const char* name : {"work", "depth", "span", "soft_work", "soft_depth"}) {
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
  viz::Table table{
      {"claim", "theorem", "verdict", "bound", "fitted over", "measured", "allowed", "blind spot"}};
  for (const Judgement& judgement : judgements) {
    std::vector<std::string> lead{judgement.claim->id,
                                  judgement.claim->theorem + amendment_mark(*judgement.claim),
                                  verdict_text(judgement)};
    for (const SweepCheck& sweep : judgement.sweeps) {
      const std::string family = parse_recipe(sweep.sweep->runs.cells[0][0].recipe).family;
      for (const BoundCheck& check : sweep.bounds) {
        table.rows.push_back(joined_rows(
            {lead, {check.statement(), family + ", " + range_text(check)}, exponents_of(check)}));
        lead.assign(3, "");
      }
    }
  }
  return table;
}

viz::Table check_table(const SweepCheck& checks) {
  viz::Table table{{"bound", "measured", "allowed", "blind spot", "finding"}};
  for (const BoundCheck& check : checks.bounds) {
    table.rows.push_back(
        joined_rows({{check.statement()}, exponents_of(check), {finding_text(check)}}));
  }
  for (const BoundCheck& check : checks.controls) {
    table.rows.push_back(joined_rows({{"control: " + check.statement()},
                                      exponents_of(check),
                                      {check.trend.rises() ? "rejected" : "not rejected"}}));
    table.rows.back()[3].clear();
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
