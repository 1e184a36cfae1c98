// Runs cells in child processes, so that a limit or a crash ends only one of them.
#pragma once

#include <list>

#include <pram/lab/experiments/cell.hpp>
#include <pram/sim/detail/stopwatch.hpp>
#include <pram/viz/process.hpp>

namespace pram::lab {

// The children die with this object, and with this process. Use it from one thread.
class Workers {
 public:
  explicit Workers(const CellLimits& limits) : limits_(limits) {}
  Workers(const Workers&) = delete;
  Workers& operator=(const Workers&) = delete;
  ~Workers();

  Index busy() const { return std::ssize(children_); }
  void start(const Cell& cell);
  // The cells that have finished; waits a quarter of a second at most.
  std::vector<CellResult> collect();

 private:
  struct Child {
    Cell cell;
    std::unique_ptr<viz::Process> process;
    int pipe;
    std::string output;
    detail::Stopwatch stopwatch;
  };

  CellResult finish(const Child& child) const;

  CellLimits limits_;
  std::list<Child> children_;
};

// The cores that this process may use.
Index usable_cores();

}  // namespace pram::lab
