#include <pram/lab/experiments/progress_bar.hpp>

#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <iostream>

#include <fmt/core.h>

#include <pram/lab/inputs/generators.hpp>

namespace pram::lab {
namespace {

std::string duration(double seconds) {
  if (seconds < 90) return fmt::format("{:.0f} s", std::max(seconds, 1.0));
  if (seconds < 5400) return fmt::format("{:.0f} min", seconds / 60);
  return fmt::format("{:.1f} h", seconds / 3600);
}

}  // namespace

ProgressBar::ProgressBar(const std::vector<Cell>& pending, Index jobs)
    : total_(std::ssize(pending)), jobs_(jobs), on_terminal_(::isatty(STDERR_FILENO) != 0) {
  for (const Cell& cell : pending) ++size_of(cell).pending;
}

ProgressBar::Size& ProgressBar::size_of(const Cell& cell) {
  const Recipe recipe = parse_recipe(cell.recipe);
  return series_[cell.algorithm + " " + recipe.family][std::stod(recipe.values.at("n"))];
}

void ProgressBar::finished(const CellResult& result) {
  Size& size = size_of(result.cell);
  --size.pending;
  ++size.finished;
  size.seconds += result.seconds;
  ++finished_;
  seconds_spent_ += result.seconds;
  finished_at_ = stopwatch_.seconds();
}

// Most of the time goes to the largest sizes, which come last. So each series is extended as the
// power of n through its two largest finished sizes.
double ProgressBar::seconds_left() const {
  double left = 0;
  for (const auto& [name, series] : series_) {
    double known_n = 0;
    double known_seconds = seconds_spent_ / static_cast<double>(finished_);
    double exponent = 1;
    for (const auto& [n, size] : series) {
      if (size.finished > 0) {
        const double seconds = size.seconds / static_cast<double>(size.finished);
        if (known_n > 0) {
          exponent = std::clamp(std::log(seconds / known_seconds) / std::log(n / known_n), 1., 3.);
        }
        known_n = n;
        known_seconds = seconds;
      }
      const double growth = known_n > 0 ? std::pow(n / known_n, exponent) : 1;
      left += static_cast<double>(size.pending) * known_seconds * growth;
    }
  }
  const auto running = static_cast<double>(std::clamp<Index>(total_ - finished_, 1, jobs_));
  return std::max(left / running - (stopwatch_.seconds() - finished_at_), 0.0);
}

void ProgressBar::draw() {
  const double now = stopwatch_.seconds();
  if (now - drawn_at_ < (on_terminal_ ? 0.2 : 30)) return;
  drawn_at_ = now;
  std::string text = fmt::format("{} of {} cells", finished_, total_);
  double share = 0;
  if (finished_ > 0) {
    const double left = seconds_left();
    text += ", about " + duration(left) + " left";
    share = now / (now + left);
  }
  if (on_terminal_) {
    const std::string bar(static_cast<std::size_t>(24 * share), '#');
    std::cerr << fmt::format("\r\033[K[{:24}] {}", bar, text) << std::flush;
    visible_ = true;
  } else {
    std::cerr << "pram: " << text << '\n';
  }
}

void ProgressBar::wipe() {
  if (visible_) std::cerr << "\r\033[K" << std::flush;
  visible_ = false;
}

}  // namespace pram::lab
