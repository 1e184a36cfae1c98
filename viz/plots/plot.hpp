// Plots, drawn by gnuplot.
#pragma once

#include <string>
#include <vector>

namespace pram::viz {

struct PlotPoint {
  double x = 0;
  double y = 0;
  double low = 0;  // the ends of its error bar
  double high = 0;
  std::string note;  // shown beside the first and last point of a series
};

enum class Stroke { measured, solid, dashed };

struct PlotSeries {
  std::string label;
  std::vector<PlotPoint> points;
  Stroke stroke = Stroke::measured;
  int colour = 0;  // a position in the palette
};

// In a plot of shares, every series has the same x, and y is in percent.
enum class PlotKind { log_log, shares };

struct Plot {
  std::string title;
  std::string x_label;
  std::string y_label;
  std::vector<PlotSeries> series;
  PlotKind kind = PlotKind::log_log;
  int x_base = 2;
};

enum class PlotFormat { svg, pdf };

// Whether any point can be shown: a logarithmic axis has no place for zero.
bool has_points(const Plot& plot);

// The bytes of the file. Throws BadInput when gnuplot is missing.
std::string draw(const Plot& plot, PlotFormat format);

}  // namespace pram::viz
