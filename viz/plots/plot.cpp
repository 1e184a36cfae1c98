#include <pram/viz/plots/plot.hpp>

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/core.h>

#include <pram/traces/utf8.hpp>
#include <pram/viz/external_tool.hpp>

namespace pram::viz {
namespace {

// After Okabe and Ito, whose colours stay apart for colour-blind readers.
constexpr std::array palette{"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                             "#e69f00", "#56b4e9", "#000000", "#999999"};
constexpr std::array point_types{7, 5, 9, 13, 11, 6, 4};

// In single quotes gnuplot expands neither backquotes, macros nor escapes. Apostrophes become
// typographic, so that nothing can end the string.
std::string quoted(const std::string& text, std::size_t most_characters) {
  std::string result = "'";
  std::size_t characters = 0;
  for (const char c : traces::printable(text)) {
    if ((c & 0xc0) != 0x80 && ++characters > most_characters) return result + "…'";
    result += c == '\'' ? "’" : std::string(1, c == '\n' || c == '\t' ? ' ' : c);
  }
  return result + "'";
}

std::vector<PlotSeries> visible_series(const Plot& plot) {
  std::vector<PlotSeries> all = plot.series;
  if (plot.kind == PlotKind::log_log) {
    for (PlotSeries& series : all) {
      std::erase_if(series.points, [](const PlotPoint& p) { return p.x <= 0 || p.y <= 0; });
    }
  }
  std::erase_if(all, [](const PlotSeries& series) { return series.points.empty(); });
  return all;
}

struct DataRange {
  double least = INFINITY;
  double most = 0;

  void include(double value) {
    if (value <= 0) return;
    least = std::min(least, value);
    most = std::max(most, value);
  }
};

// The roundest numbers of which three or more lie in the range.
std::vector<double> round_numbers(double least, double most) {
  std::vector<double> found;
  for (const int tenths : {0, 10, 5, 2, 1}) {
    found.clear();
    for (auto power = std::lround(std::log10(least)) - 1; std::pow(10, power) <= most; ++power) {
      for (int digits = 10; digits < 100; ++digits) {
        const double value = std::pow(10, power) * digits / 10;
        const bool is_round =
            tenths == 0 ? digits == 10 || digits == 20 || digits == 50 : digits % tenths == 0;
        if (is_round && value >= least && value <= most) found.push_back(value);
      }
    }
    if (found.size() >= 3) break;
  }
  return found;
}

// Powers of the base where the range is wide, and plain numbers where it holds too few of them.
std::string log_axis(char axis, DataRange extent, int base) {
  const double margin = std::max(std::pow(extent.most / extent.least, 0.04), 1.1);
  const double least = extent.least / margin;
  const double most = extent.most * margin;
  const std::string script =
      fmt::format("set logscale {0} {1}\nset {0}range [{2:e}:{3:e}]\n", axis, base, least, most);
  if (most / least > base * base) {
    return script + fmt::format("set format {} '{}^{{%L}}'\n", axis, base);
  }
  std::string tics;
  double previous = 0;
  for (const double tic : round_numbers(least, most)) {
    if (tic < previous * std::pow(most / least, 0.13)) continue;  // the labels would touch
    previous = tic;
    tics += fmt::format("{}{:e}", tics.empty() ? "" : ", ", tic);
  }
  return script + fmt::format("set format {0} '{2}'\nset {0}tics ({1})\n", axis, tics,
                              most < 1e6 ? "%h" : "%.1t×10^{%T}");
}

// The first and last point of a series say what runs along it.
std::string notes(const std::vector<PlotSeries>& all) {
  std::string script;
  for (const PlotSeries& series : all) {
    for (const PlotPoint* point : {&series.points.front(), &series.points.back()}) {
      if (point->note.empty()) continue;
      // A baseline often lies level with the first point. Its note is raised if the curve falls.
      const bool falls = series.points.size() > 1 && series.points[1].y < 0.9 * point->y;
      const char* side = point != &series.points.front() ? "left offset 0.7,0"
                         : falls                         ? "right offset -0.3,0.8"
                                                         : "right offset -0.7,0";
      script += fmt::format("set label {} at {:e},{:e} {} noenhanced font ',15'\n",
                            quoted(point->note, 20), point->x, point->y, side);
    }
  }
  return script;
}

std::string axes(const Plot& plot, const std::vector<PlotSeries>& all) {
  if (plot.kind == PlotKind::shares) {
    return "set style data histograms\nset style histogram rowstacked\nset boxwidth 0.7\n"
           "set style fill solid 0.85 noborder\nset yrange [0:100]\nunset grid\n";
  }
  DataRange x;
  DataRange y;
  for (const PlotSeries& series : all) {
    for (const PlotPoint& point : series.points) {
      const double room = point.note.empty() ? 1 : 2;
      for (const double value : {point.x / room, point.x * room}) x.include(value);
      for (const double value : {point.y, point.low, point.high}) y.include(value);
    }
  }
  return log_axis('x', x, plot.x_base) + log_axis('y', y, 10);
}

std::string style_of(const Plot& plot, const PlotSeries& series) {
  if (plot.kind == PlotKind::shares) return "using 2:xtic(5)";
  if (series.stroke == Stroke::solid) return "using 1:2 with lines linewidth 2";
  if (series.stroke == Stroke::dashed) return "using 1:2 with lines linewidth 2 dashtype 2";
  // Once the colours repeat, the dashes differ.
  return fmt::format(
      "using 1:2:3:4 with yerrorlines linewidth 2.5 pointsize 1.1 pointtype {} dashtype {}",
      point_types[series.colour % point_types.size()], 1 + series.colour / palette.size() % 5);
}

std::string tic_label(double x) {
  const double power = std::log2(x);
  if (x > 512 && power == std::round(power)) return fmt::format("2^{{{}}}", power);
  return fmt::format("{}", x);
}

std::string script_of(const Plot& plot, PlotFormat format) {
  const std::vector<PlotSeries> all = visible_series(plot);
  const std::size_t height = 490 + 26 * all.size();
  std::string script =
      format == PlotFormat::svg
          ? fmt::format("set terminal svg size 680,{} font 'sans-serif,18' background 'white'\n",
                        height)
          : fmt::format("set terminal pdfcairo size 6.8in,{}in font 'sans-serif,18'\n",
                        static_cast<double>(height) / 100);
  script += fmt::format(
      "set encoding utf8\nset title {} noenhanced\nset xlabel {} noenhanced\n"
      "set ylabel {} noenhanced\nset border 3\nset tics nomirror\nset errorbars 0.5\n"
      "set grid linetype 1 linecolor rgb '#e4e4e4'\nset bmargin {}\n"
      "set key at screen 0.03, screen 0.01 left bottom vertical Left reverse noenhanced\n",
      quoted(plot.title, 56), quoted(plot.x_label, 56), quoted(plot.y_label, 32), all.size() + 4);
  script += axes(plot, all) + notes(all);
  std::string data;
  for (const PlotSeries& series : all) {
    script += fmt::format("{} '-' {} linecolor rgb '{}' title {}", data.empty() ? "plot" : ",",
                          style_of(plot, series), palette[series.colour % palette.size()],
                          quoted(series.label, 64));
    for (const PlotPoint& point : series.points) {
      data += fmt::format("{} {} {} {} {}\n", point.x, point.y, point.low > 0 ? point.low : point.y,
                          std::max(point.high, point.y), tic_label(point.x));
    }
    data += "e\n";
  }
  return script + "\n" + data;
}

}  // namespace

bool has_points(const Plot& plot) {
  return !visible_series(plot).empty();
}

std::string draw(const Plot& plot, PlotFormat format) {
  return run_tool({"gnuplot", "gnuplot-nox"}, {"--default-settings"}, script_of(plot, format));
}

}  // namespace pram::viz
