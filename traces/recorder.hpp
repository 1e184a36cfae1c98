// Writes the trace of a run on the Inspector, as it happens.
//
//   const auto recorder = traces::make_recorder(file, {.title = "my scan"});
//   Inspector m({.observer = recorder.get()});
//   m.run(...);
//   recorder->finish(m.report().cost);
#pragma once

#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <pram/sim/observer.hpp>
#include <pram/sim/report.hpp>
#include <pram/traces/trace.hpp>

namespace pram::traces {

struct RecorderOptions {
  std::string title;
  Detail detail = Detail::strands;
  std::string only_phase;  // its own name or its whole path; empty for the whole run
  // The run throws LimitReached as soon as it is certain to pass this, or four times as many edges.
  Id max_nodes = 2'000'000;
  std::vector<std::string> labels;  // of the input's vertices
  int decimals = 0;                 // a weight w stands for w / 10^decimals
  std::string source_folder;        // is searched for source files before the working folder
};

class Recorder : public Observer {
 public:
  // Completes the file. Give no cost for a run that stopped early. Throws BadInput if a run that
  // finished never entered `only_phase`.
  virtual void finish(const std::optional<Cost>& cost) = 0;
};

// For one run.
std::unique_ptr<Recorder> make_recorder(std::ostream& out, RecorderOptions options);

}  // namespace pram::traces
