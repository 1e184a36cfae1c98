// One run of one algorithm: what goes in, on which engine, and what comes out.
#pragma once

#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include <pram/lab/catalog/answer.hpp>
#include <pram/lab/inputs/input.hpp>
#include <pram/sim/inspector.hpp>
#include <pram/sim/report.hpp>
#include <pram/sim/simulator.hpp>
#include <pram/sim/threads.hpp>

namespace pram::lab {

struct Setting {
  std::string name;
  Int value = 0;
};

struct Job {
  const Input& input;
  std::vector<Setting> parameters;  // all of them, in the algorithm's order
  Vertex source = 0;

  Int parameter(std::string_view name) const;
};

// The options hold the seed.
using Engine = std::variant<SimulatorOptions, InspectorOptions, ThreadsOptions>;

struct Execution {
  Answer answer;
  Report report;  // empty on threads
  double seconds = 0;
  int threads = 0;  // 0 on the simulator
};

}  // namespace pram::lab
