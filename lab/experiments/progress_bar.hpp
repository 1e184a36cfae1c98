// How far an experiment is, on standard error.
#pragma once

#include <pram/lab/experiments/cell.hpp>
#include <pram/sim/detail/stopwatch.hpp>

namespace pram::lab {

// A bar on a terminal; elsewhere a plain line every thirty seconds.
class ProgressBar {
 public:
  ProgressBar(const std::vector<Cell>& pending, Index jobs);
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() { wipe(); }

  void finished(const CellResult& result);
  void draw();
  // Call it before printing anything else.
  void wipe();

 private:
  struct Size {
    Index pending = 0;
    Index finished = 0;
    double seconds = 0;
  };
  using Series = std::map<double, Size>;  // one algorithm on one family, by n

  Size& size_of(const Cell& cell);
  double seconds_left() const;

  std::map<std::string, Series> series_;
  Index total_;
  Index jobs_;
  Index finished_ = 0;
  double seconds_spent_ = 0;
  bool on_terminal_;
  bool visible_ = false;
  double drawn_at_ = 0;
  double finished_at_ = 0;
  detail::Stopwatch stopwatch_;
};

}  // namespace pram::lab
