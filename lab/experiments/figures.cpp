#include <pram/lab/experiments/figures.hpp>

#include <algorithm>
#include <set>

#include <fmt/core.h>

#include <pram/lab/experiments/curves.hpp>
#include <pram/lab/experiments/explanation.hpp>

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

// Bounds have no constants, so figures scale them where the fit begins.
double at_start_of_fit(const Samples& samples) {
  return estimate_mean(samples.larger_sizes().y[0]).value;
}

Figure cost_figure(const BoundCheck& check) {
  const std::string& axis = check.sweep->axis;
  const std::string quantity = check.cost_name(BoundKind::plain);
  Plot plot{quantity + " of " + check.sweep->runs.label, axis, quantity};
  const auto add = [&](const Samples& costs, const char* kind, int colour) {
    plot.series.push_back(
        series_of(costs, 1, fmt::format("{} count: {}", kind, growth_text(costs, axis)), colour));
  };
  add(check.real_costs, "real", 0);
  if (check.soft_costs.y != check.real_costs.y) add(check.soft_costs, "soft", 1);
  plot.series.push_back(series_of(check.limits,
                                  at_start_of_fit(check.limits) / at_start_of_fit(check.costs()),
                                  check.statement(), 6));
  plot.series.back().stroke = Stroke::dashed;
  return {as_name(check.bound->quantity.text()).substr(0, 40), plot,
          fmt::format("Means over the seeds, with their range. The bound is scaled to meet the {} "
                      "at {} = {}, where the fit begins.",
                      check.cost_name(), axis, power_text(check.limits.larger_sizes().x[0]))};
}

// Every curve on which a finding rests.
Figure ratio_figure(const SweepCheck& checks) {
  Plot plot{"Cost / bound for " + checks.sweep->runs.label, checks.sweep->axis, "ratio"};
  const auto add = [&](const Samples& ratio, const std::string& label, Stroke stroke) {
    plot.series.push_back(series_of(ratio, at_start_of_fit(ratio), label, next_colour(plot)));
    plot.series.back().stroke = stroke;
  };
  for (const BoundCheck& check : checks.bounds) {
    if (!check.is_measured()) continue;
    add(check.evidence.ratio, check.statement(), Stroke::measured);
    if (check.evidence.power.y == check.evidence.ratio.y) continue;
    add(check.evidence.power, "the same without logarithms", Stroke::solid);
    plot.series.back().colour = plot.series.end()[-2].colour;
  }
  for (const BoundCheck& check : checks.controls) {
    if (check.is_measured())
      add(check.evidence.ratio, "control: " + check.statement(), Stroke::dashed);
  }
  return {"ratio", plot,
          "Scaled to 1 where the fit begins. From there a true bound stays level or falls."};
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
    if (check.is_measured()) figures.push_back(cost_figure(check));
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
    for (const std::string cost : {"work", "depth", "soft_work", "soft_depth"}) {
      Plot plot{"", axis, cost};
      for (const Runs& curve : curves) add_curve(plot, curve, results);
      std::ranges::replace(plot.y_label, '_', ' ');
      plot.title = fmt::format("{} as {} grows", plot.y_label, axis);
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
