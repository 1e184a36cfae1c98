#include <pram/lab/experiments/curves.hpp>

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <pram/lab/experiments/fit.hpp>

namespace pram::lab {

std::vector<std::vector<Cell>> by_point(const std::vector<Cell>& cells) {
  std::map<std::string, std::size_t> places;
  std::vector<std::vector<Cell>> points;
  for (const Cell& cell : cells) {
    const auto [place, is_new] = places.emplace(label_of(cell) + " " + cell.recipe, points.size());
    if (is_new) points.emplace_back();
    points[place->second].push_back(cell);
  }
  return points;
}

std::string label_of(const Cell& cell) {
  std::string label = cell.algorithm;
  for (const std::string& setting : cell.settings) label += " " + setting;
  return label;
}

std::string status_text(const Cell& cell, const CellResults& results) {
  const auto found = results.find(cell.key());
  return std::string(found == results.end() ? "missing" : name_of(found->second.status));
}

CellResult result_or_missing(const Cell& cell, const CellResults& results) {
  const auto found = results.find(cell.key());
  CellResult result = found != results.end()
                          ? found->second
                          : CellResult{.cell = cell, .status = CellStatus::failed};
  for (const std::string& setting : cell.settings) {
    const std::string name = setting.substr(0, setting.find('='));
    result.parameters.emplace(name, setting.substr(name.size() + 1));
  }
  return result;
}

std::vector<double> values_of(const std::string& name, const std::vector<const CellResult*>& runs) {
  std::vector<double> values;
  values.reserve(runs.size());
  for (const CellResult* run : runs) values.push_back(variables_of(*run)[name]);
  return values;
}

viz::PlotPoint point_at(double x, const std::vector<double>& values) {
  return {x, estimate_mean(values).value, std::ranges::min(values), std::ranges::max(values)};
}

std::string power_text(double x) {
  const double power = std::log2(x);
  return x > 512 && power == std::round(power) ? fmt::format("2^{}", power)
                                               : fmt::format("{:.0f}", x);
}

}  // namespace pram::lab
