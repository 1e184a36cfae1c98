#include <pram/viz/trace/schedule_charts.hpp>

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/core.h>

#include <pram/sim/errors.hpp>
#include <pram/viz/trace/captions.hpp>
#include <pram/viz/wording.hpp>

namespace pram::viz {
namespace {

using traces::Schedule;
using traces::Timing;
using traces::Trace;

constexpr Id most_rows = 32;
constexpr double chart_left = 44;
constexpr double chart_width = 900;
constexpr Pen bound_pen{colour::ink, 1, true};
constexpr Pen no_pen{"transparent", 0};
constexpr Look busy_look{Shape::square, colour::soft_blue, no_pen};
constexpr Look critical_look{Shape::square, colour::orange, no_pen};
constexpr Look steal_look{Shape::triangle, colour::ink, no_pen};

double real(Int number) {
  return static_cast<double>(number);
}

// 1, 2 or 5 times a power of ten, for about eight ticks.
Int tick_step(double range) {
  for (Int power = 1;; power *= 10) {
    for (const Int digit : {1, 2, 5}) {
      if (real(digit * power) * 9 >= range) return digit * power;
    }
  }
}

class Gantt {
 public:
  Gantt(const Trace& trace, const Timing& timing, Id processors)
      : trace_(trace),
        timing_(timing),
        bounds_(traces::bounds_on(timing, processors)),
        rows_(std::min(processors, most_rows)),
        pitch_(std::clamp(240. / rows_, 10., 30.)),
        scale_(chart_width / std::max(bounds_.upper, 1.)),
        one_by_one_(trace.size() <= 1500) {}

  std::string draw(std::span<const Schedule> schedules) {
    const Id processors = schedules[0].processors;
    canvas_.heading(
        title_of(trace_),
        fmt::format("{} · on {}{}", figures_of(timing_), counted(processors, "processor"),
                    processors > rows_ ? fmt::format(", the first {} shown", rows_) : ""));
    const double top = Canvas::heading_height + 30;
    double y = top;
    for (const Schedule& schedule : schedules) y = panel(schedule, y);
    bound(bounds_.lower, "max(W/P, D)", top - 18, y);
    bound(bounds_.upper, "W/P + D", top - 34, y);
    canvas_.line({{chart_left, y}, {chart_left + chart_width, y}}, {colour::muted});
    for (Int time = 0; real(time) <= bounds_.upper; time += tick_step(bounds_.upper)) {
      canvas_.line({{x_of(real(time)), y}, {x_of(real(time)), y + 4}}, {colour::muted});
      canvas_.text({x_of(real(time)), y + 14}, {grouped(time), 11, colour::muted});
    }
    canvas_.text({chart_left - 14, y + 14}, {"time", 11, colour::muted}, Align::right);
    Legend legend(canvas_, {chart_left, y + 46}, chart_width);
    canvas_.shape(legend.add("on the critical path"), critical_look);
    canvas_.shape(legend.add("other work"), busy_look);
    canvas_.shape(legend.add("idle"), {Shape::square, colour::panel, {colour::faint}});
    if (one_by_one_) canvas_.shape(Rect::around(legend.add("steal").centre(), 9, 9), steal_look);
    return canvas_.dot();
  }

 private:
  double x_of(double time) const { return chart_left + time * scale_; }

  void bound(double time, const char* name, double top, double bottom) {
    canvas_.line({{x_of(time), top - 6}, {x_of(time), bottom}}, bound_pen);
    const std::string value =
        time < 1000 ? fmt::format("{:.4g}", time) : grouped(std::llround(time));
    canvas_.text({x_of(time) - 6, top}, {fmt::format("{} = {}", name, value), 11}, Align::right);
  }

  double panel(const Schedule& schedule, double top) {
    const Text name{traces::name_of(schedule.policy), 14, colour::ink, true};
    canvas_.text({chart_left, top + 8}, name, Align::left);
    std::string figures = fmt::format("time {} · speed-up {:.2f}", grouped(schedule.time),
                                      real(timing_.work) / real(std::max<Int>(schedule.time, 1)));
    if (schedule.policy == traces::Policy::work_stealing)
      figures += " · " + counted(schedule.steals, "steal");
    canvas_.text({chart_left + name.width() + 12, top + 9}, {figures, 12, colour::muted},
                 Align::left);
    top += 24;
    for (Id row = 0; row < rows_; ++row) {
      const Rect lane = bar(top, row, 0, real(schedule.time));
      canvas_.open_cluster(lane, {Shape::square, colour::panel, no_pen});
      canvas_.close_cluster();
      canvas_.text({chart_left - 8, lane.centre().y},
                   {fmt::format("P{}", row + 1), std::min(11., pitch_ - 2), colour::muted},
                   Align::right);
    }
    one_by_one_ ? strands(schedule, top) : densities(schedule, top);
    return top + rows_ * pitch_ + 16;
  }

  Rect bar(double top, Id row, double from, double to) const {
    return {x_of(from), top + row * pitch_, (to - from) * scale_, pitch_ * 0.84};
  }

  void strands(const Schedule& schedule, double top) {
    for (Id node = 0; node < trace_.size(); ++node) {
      const traces::Placement& place = schedule.placements[node];
      const Int work = trace_.nodes[node].work;
      if (work == 0 || place.processor >= rows_) continue;
      Rect rect = bar(top, place.processor, real(place.start), real(place.start + work));
      if (rect.width > 3) rect.width -= 1;
      const bool critical = timing_.critical[node];
      canvas_.shape(rect, critical ? critical_look : busy_look);
      const std::string path = trace_.iteration_path(node);
      const Text label{path.empty() ? "" : "i = " + path, 11,
                       critical ? colour::paper : colour::ink};
      if (label.width() + 6 < rect.width && rect.height > 12) canvas_.text(rect.centre(), label);
      if (place.stolen) canvas_.shape({rect.left, rect.top - 1, 8, 7}, steal_look);
    }
  }

  // Strands too thin to see: each slot of a row is filled as high as its share of busy time.
  void densities(const Schedule& schedule, double top) {
    const int slots = std::min(300, 3000 / rows_);
    const double length = real(std::max<Int>(schedule.time, 1)) / slots;
    std::vector<std::array<double, 2>> busy(static_cast<std::size_t>(slots) * rows_);
    for (Id node = 0; node < trace_.size(); ++node) {
      const traces::Placement& place = schedule.placements[node];
      if (place.processor >= rows_) continue;
      const double from = real(place.start) / length;
      const double to = real(place.start + trace_.nodes[node].work) / length;
      for (int slot = static_cast<int>(from); slot < slots && slot < to; ++slot) {
        busy[place.processor * slots + slot][timing_.critical[node] ? 0 : 1] +=
            std::min(to, slot + 1.) - std::max<double>(from, slot);
      }
    }
    for (int i = 0; i < std::ssize(busy); ++i) {
      const Rect slot = bar(top, i / slots, i % slots * length, (i % slots + 1) * length);
      double floor = slot.bottom();
      for (const int layer : {0, 1}) {
        const double height = busy[i][layer] * slot.height;
        if (height < 0.4) continue;
        canvas_.shape({slot.left, floor -= height, slot.width + 0.4, height},
                      layer == 0 ? critical_look : busy_look);
      }
    }
  }

  const Trace& trace_;
  const Timing& timing_;
  traces::Bounds bounds_;
  Id rows_;
  double pitch_;
  double scale_;
  bool one_by_one_;
  Canvas canvas_;
};

}  // namespace

std::string gantt_chart(const Trace& trace, const Timing& timing,
                        std::span<const Schedule> schedules) {
  return Gantt(trace, timing, schedules[0].processors).draw(schedules);
}

std::string speed_up_chart(const Trace& trace, const Timing& timing,
                           std::span<const SpeedUpPoint> points) {
  if (timing.work == 0) throw BadInput("the trace has no work to speed up");
  const Rect plot{56, Canvas::heading_height + 26, 680, 360};
  const double work = real(timing.work);
  const double doublings = std::max(std::log2(points.back().processors), 1.);
  const double lowest = std::log2(work / (work + real(timing.depth))) - 0.1;  // Brent's, for P = 1
  const double highest = std::floor(std::log2(timing.parallelism()) + 0.2) + 1;
  const auto at = [&](double processors, double speed_up) {
    return Point{plot.left + plot.width * std::log2(processors) / doublings,
                 plot.bottom() - plot.height * (std::log2(speed_up) - lowest) / (highest - lowest)};
  };
  Canvas canvas;
  canvas.heading(title_of(trace), figures_of(timing));
  canvas.text({0, plot.top - 18}, {"speed-up", 12, colour::muted}, Align::left);
  canvas.text({plot.centre().x, plot.bottom() + 34}, {"processors", 12, colour::muted});
  for (Int value = 1; real(value) <= std::exp2(highest); value *= 2) {
    const double y = at(1, real(value)).y;
    canvas.line({{plot.left, y}, {plot.right(), y}}, {colour::faint});
    canvas.text({plot.left - 10, y}, {grouped(value), 11, colour::muted}, Align::right);
  }
  for (Int p = 1; p <= points.back().processors; p *= doublings > 13 ? 4 : 2) {
    const double x = at(real(p), 1).x;
    canvas.line({{x, plot.top}, {x, plot.bottom()}}, {colour::faint});
    canvas.text({x, plot.bottom() + 14}, {grouped(p), 11, colour::muted});
  }
  canvas.line({{plot.left, plot.top}, {plot.left, plot.bottom()}, {plot.right(), plot.bottom()}},
              {colour::muted});

  const double parallelism = timing.parallelism();
  const double last = std::exp2(doublings);
  const double knee = std::min(parallelism, last);
  constexpr Pen limit_pen{colour::ink, 1.2};
  canvas.line({at(1, 1), at(knee, knee), at(last, knee)}, limit_pen);
  std::vector<Point> brent;
  for (int i = 0; i <= 60; ++i) {
    const double p = std::exp2(doublings * i / 60);
    brent.push_back(at(p, work / (work / p + real(timing.depth))));
  }
  canvas.line(brent, bound_pen);

  Legend legend(canvas, {plot.left, plot.bottom() + 64}, plot.width);
  const auto series = [&](const char* name, Int SpeedUpPoint::*time, const Look& look,
                          double size) {
    std::vector<Point> curve;
    for (const SpeedUpPoint& point : points)
      curve.push_back(at(point.processors, work / real(point.*time)));
    canvas.line(curve, {look.pen.colour, 2});
    const Rect sample = legend.add(name);
    curve.push_back(sample.centre());
    canvas.line({{sample.left, curve.back().y}, {sample.right(), curve.back().y}},
                {look.pen.colour, 2});
    for (const Point& point : curve) canvas.shape(Rect::around(point, size, size), look);
  };
  series("greedy", &SpeedUpPoint::greedy_time, {Shape::square, colour::paper, {colour::blue, 1.8}},
         11);
  series("work stealing", &SpeedUpPoint::stealing_time,
         {Shape::circle, colour::orange, {colour::orange}}, 5.5);
  legend.add_line("at most min(P, W/D)", limit_pen);
  legend.add_line("at least W / (W/P + D)", bound_pen);
  return canvas.dot();
}

}  // namespace pram::viz
