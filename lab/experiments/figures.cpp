#include <pram/lab/experiments/figures.hpp>

#include <algorithm>
#include <set>

#include <fmt/core.h>

#include <pram/lab/experiments/curves.hpp>

namespace pram::lab {
namespace {

using viz::Plot;
using viz::PlotSeries;
using viz::Stroke;

double mean_of(const std::string& name, const std::vector<const CellResult*>& runs) {
  return estimate_mean(values_of(name, runs)).value;
}

int next_colour(const Plot& plot) {
  return static_cast<int>(plot.series.size());
}

void add_curve(Plot& plot, const Runs& runs, const CellResults& results) {
  PlotSeries series{.label = runs.label, .colour = next_colour(plot)};
  for (const std::vector<Cell>& seeds : runs.cells) {
    const auto finished = finished_runs(seeds, results);
    if (finished.empty()) continue;
    series.points.push_back(
        point_at(mean_of(plot.x_label, finished), values_of(plot.y_label, finished)));
  }
  plot.series.push_back(series);
}

Figure tradeoff_figure(const std::vector<Runs>& all, const std::string& axis,
                       const CellResults& results) {
  Plot plot{"Work against depth, as " + axis + " grows", "depth", "work", {}, {}, 10};
  for (const Runs& runs : all) add_curve(plot, runs, results);
  auto point = plot.series[0].points.begin();
  for (const std::vector<Cell>& seeds : all[0].cells) {
    const auto finished = finished_runs(seeds, results);
    if (!finished.empty())
      point++->note = fmt::format("{} = {:.0f}", axis, mean_of(axis, finished));
  }
  return {"tradeoff-" + axis, plot,
          "A point for each " + axis + ". Lower and further left is better."};
}

// Only the outermost phases, since each includes those inside it.
Figure phase_figure(const Runs& runs, const std::string& axis, const std::string& cost,
                    const CellResults& results) {
  Plot plot{"Phases of " + runs.label, axis, "% of " + cost, {}, viz::PlotKind::shares};
  for (const std::vector<Cell>& seeds : runs.cells) {
    for (const CellResult* run : finished_runs(seeds, results)) {
      for (const PhaseCost& phase : run->report.phases) {
        if (phase.name.find('/') != std::string::npos) continue;
        if (std::ranges::count(plot.series, phase.name, &PlotSeries::label) > 0) continue;
        plot.series.push_back({.label = phase.name, .colour = next_colour(plot)});
      }
    }
  }
  PlotSeries rest{.label = "outside any phase", .colour = 7};
  for (const std::vector<Cell>& seeds : runs.cells) {
    const auto finished = finished_runs(seeds, results);
    if (finished.empty() || mean_of(cost, finished) == 0) continue;
    rest.points.push_back({mean_of(axis, finished), 100});
    for (PlotSeries& phase : plot.series) {
      const double share =
          100 * mean_of(as_name(phase.label) + "." + cost, finished) / mean_of(cost, finished);
      phase.points.push_back({rest.points.back().x, share});
      rest.points.back().y = std::max(rest.points.back().y - share, 0.0);
    }
  }
  if (!plot.series.empty()) plot.series.push_back(rest);
  return {"phases-" + cost, plot,
          cost == "work" ? "Each phase's share of the work."
                         : "Each phase's share of the critical path."};
}

// Divided by `unit`.
PlotSeries series_of(const Samples& samples, double unit, const std::string& label, int colour) {
  PlotSeries series{.label = label, .colour = colour};
  for (std::size_t i = 0; i < samples.x.size(); ++i) {
    const viz::PlotPoint point = point_at(samples.x[i], samples.y[i]);
    series.points.push_back({point.x, point.y / unit, point.low / unit, point.high / unit});
  }
  return series;
}

// A bound has no constant, so figures take the one that meets the cost where the fit begins.
double constant_of(const BoundCheck& check) {
  return estimate_mean(check.ratios.y[first_large_size(check.ratios.x)]).value;
}

PlotSeries formula_line(const BoundCheck& check, Stroke stroke, int colour) {
  PlotSeries line{fmt::format("{}: {:.3g} · ({})", stroke == Stroke::solid ? "bound" : "control",
                              constant_of(check), check.bound->formula.text()),
                  {},
                  stroke,
                  colour};
  for (std::size_t i = 0; i < check.costs.x.size(); ++i) {
    const double formula =
        estimate_mean(check.costs.y[i]).value / estimate_mean(check.ratios.y[i]).value;
    line.points.push_back({check.costs.x[i], constant_of(check) * formula});
  }
  return line;
}

Figure cost_figure(const BoundCheck& check, const SweepCheck& checks) {
  const std::string& quantity = check.bound->quantity.text();
  const std::string& algorithm = checks.sweep->runs.label;
  Plot plot{quantity + " of " + algorithm, checks.sweep->axis, quantity};
  plot.series = {series_of(check.costs, 1, algorithm, 0), formula_line(check, Stroke::solid, 6)};
  int colour = 0;
  for (const BoundCheck& control : checks.controls) {
    if (!control.exponent || control.bound->quantity.text() != quantity) continue;
    ++colour;
    if (!control.algorithm.empty()) {
      plot.series.push_back(series_of(control.costs, 1, control.algorithm, colour));
    }
    plot.series.push_back(formula_line(control, Stroke::dashed, colour));
  }
  const double start = check.costs.x[first_large_size(check.costs.x)];
  return {as_name(quantity).substr(0, 40), plot,
          fmt::format("Means over the seeds, with their range. Each formula is scaled to meet the "
                      "measurement at {} = {}, where the fit begins.",
                      plot.x_label, power_text(start))};
}

Figure ratio_figure(const SweepCheck& checks) {
  Plot plot{"Cost / bound for " + checks.sweep->runs.label, checks.sweep->axis, "ratio"};
  for (const auto* list : {&checks.bounds, &checks.controls}) {
    const bool is_control = list == &checks.controls;
    for (const BoundCheck& check : *list) {
      if (!check.exponent) continue;
      const std::string label = (is_control ? "control: " : "") + check.statement();
      plot.series.push_back(series_of(check.ratios, constant_of(check), label, next_colour(plot)));
      if (is_control) plot.series.back().stroke = Stroke::dashed;
    }
  }
  return {"ratio", plot,
          "Scaled to 1 where the fit begins. From there a true bound stays level or falls, and a "
          "control rises."};
}

// The keys that take several values and are not just functions of n, as m = 4n is.
std::vector<std::string> axes_of(const std::vector<std::vector<Cell>>& points) {
  std::set<double> sizes;
  std::map<std::string, std::map<double, std::set<double>>> values;
  for (const std::vector<Cell>& seeds : points) {
    const Variables inputs = inputs_of(result_or_missing(seeds[0], {}));
    sizes.insert(inputs.at("n"));
    for (const auto& [name, value] : inputs) values[name][inputs.at("n")].insert(value);
  }
  std::vector<std::string> axes;
  for (const auto& [name, by_size] : values) {
    const auto several = [](const auto& size) { return size.second.size() > 1; };
    if (std::ranges::any_of(by_size, several)) axes.push_back(name);
  }
  if (sizes.size() > 1 || axes.empty()) axes.insert(axes.begin(), "n");
  return axes;
}

// One curve for each algorithm and each value of the other axes; but only the largest n.
std::vector<Runs> curves_along(const std::string& axis, const std::vector<std::string>& axes,
                               const std::vector<std::vector<Cell>>& points) {
  const double largest = inputs_of(result_or_missing(points.back()[0], {})).at("n");
  std::vector<Runs> curves;
  for (const std::vector<Cell>& seeds : points) {
    const Variables inputs = inputs_of(result_or_missing(seeds[0], {}));
    if (axis != "n" && inputs.at("n") != largest) continue;
    std::string label = seeds[0].algorithm;
    for (const std::string& other : axes) {
      if (other == axis || !inputs.contains(other)) continue;
      label += fmt::format(" {}={}", other, power_text(inputs.at(other)));
    }
    auto curve = std::ranges::find(curves, label, &Runs::label);
    if (curve == curves.end()) curve = curves.insert(curve, {label});
    curve->cells.push_back(seeds);
  }
  return curves;
}

}  // namespace

std::vector<Figure> claim_figures(const SweepCheck& checks, const CellResults& results) {
  const ClaimSweep& sweep = *checks.sweep;
  std::vector<Figure> figures;
  for (const BoundCheck& check : checks.bounds) {
    if (check.exponent) figures.push_back(cost_figure(check, checks));
  }
  figures.push_back(ratio_figure(checks));
  std::vector<Runs> all{sweep.runs};
  all.insert(all.end(), sweep.baselines.begin(), sweep.baselines.end());
  figures.push_back(tradeoff_figure(all, sweep.axis, results));
  for (const char* cost : {"work", "depth"}) {
    figures.push_back(phase_figure(sweep.runs, sweep.axis, cost, results));
  }
  return figures;
}

std::vector<Figure> sweep_figures(const std::vector<Cell>& cells, const CellResults& results) {
  const auto points = by_point(cells);
  const std::vector<std::string> axes = axes_of(points);
  std::vector<Figure> figures;
  for (const std::string& axis : axes) {
    const std::vector<Runs> curves = curves_along(axis, axes, points);
    for (const std::string cost : {"work", "depth"}) {
      Plot plot{fmt::format("{} as {} grows", cost, axis), axis, cost};
      for (const Runs& curve : curves) add_curve(plot, curve, results);
      figures.push_back(
          {fmt::format("{}-{}", cost, axis), plot, "Means over the seeds, with their range."});
    }
    figures.push_back(tradeoff_figure(curves, axis, results));
  }
  std::set<std::string> shown;
  for (const Runs& curve : curves_along(axes[0], axes, points)) {
    const std::string& algorithm = curve.cells[0][0].algorithm;
    if (!shown.insert(algorithm).second) continue;
    figures.push_back(phase_figure(curve, axes[0], "work", results));
    figures.back().name += "-" + algorithm;
  }
  return figures;
}

}  // namespace pram::lab
