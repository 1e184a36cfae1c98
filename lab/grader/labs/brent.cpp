// The lab on Brent's theorem, whose inputs are recorded traces.
#include <sstream>

#include <pram/lab/grader/labs/labs.hpp>
#include <pram/sim/inspector.hpp>
#include <pram/traces/analysis.hpp>
#include <pram/traces/recorder.hpp>

namespace pram::lab::grading {
namespace {

// Loops of uneven width and depth, with at least n operations in all.
traces::Trace uneven_trace(const Case& which) {
  std::stringstream file;
  const auto recorder = traces::make_recorder(file, {});
  Dice dice(which);
  Inspector m({.observer = recorder.get()});
  m.run([&] {
    for (Index operations = 0; operations < which.n;) {
      const Index width = dice.between(1, which.n < 16 ? 4 : 16);
      const Numbers turns = dice.several(width, 0, which.n < 16 ? 1 : 8);
      m.foreach(width, [&](Index i) {
        for ([[maybe_unused]] const Index turn : m.turns(turns[i])) {
        }
      });
      for (const Int count : turns) operations += 1 + count;
    }
  });
  recorder->finish(m.report().cost);
  return traces::read_trace(file, "the lab's trace");
}

// The time step of each of the first n operations, on as many processors as they can use.
Numbers levels_of(const traces::Trace& trace, Index n) {
  const traces::Timing timing = traces::timing_of(trace);
  Numbers widths(timing.depth);
  for (traces::Id node = 0; node < trace.size(); ++node) {
    for (Int unit = 0; unit < trace.nodes[node].work; ++unit) ++widths[timing.start[node] + unit];
  }
  Numbers levels;
  for (Int level = 0; level < timing.depth; ++level) {
    levels.insert(levels.end(), widths[level], level);
  }
  levels.resize(n);
  return levels;
}

Problem brent_problem(const Case& which) {
  const Numbers levels = levels_of(uneven_trace(which), which.n);
  const Int processors = 1 + (which.variety + 1) % 4;
  Numbers times(which.n);
  Numbers places(which.n);
  for (Index i = 1; i < which.n; ++i) {
    const bool fits = levels[i] == levels[i - 1] && places[i - 1] + 1 < processors;
    times[i] = times[i - 1] + (fits ? 0 : 1);
    places[i] = fits ? places[i - 1] + 1 : 0;
  }
  return {{{"level", levels}, number("p", processors)},
          {{"time", times}, {"processor", places}, number("result", times.back() + 1)}};
}

}  // namespace

Exercise brent_lab() {
  return {.name = "brent",
          .title = "Brent's theorem: schedule a trace on p processors",
          .primitives = {"sequence", "reduce", "scan", "pack", "search"},
          .tasks = {{.name = "schedule",
                     .call = R"(call.returns(schedule(m, call.in("level"), call.number("p"),)"
                             R"( call.out("time"), call.out("processor"))))",
                     .make = brent_problem,
                     .model = Model::crew,
                     .work = {{{40, "n"}}},
                     .depth = {{{40, "log n"}, {60}}},
                     .measured = {{1 << 8, 1}, {1 << 11, 1}, {1 << 14, 1}},
                     .work_advice = "Do not add up the earlier levels again for each level. One "
                                    "scan gives the time at which every level starts.",
                     .depth_advice = "Each operation can tell by its neighbour whether it begins a "
                                     "level, and the levels' starting times are prefix sums."}}};
}

}  // namespace pram::lab::grading
