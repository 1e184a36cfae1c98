// One try: a specimen, and how its run went.
#pragma once

#include <pram/lab/hunt/quarry.hpp>

namespace pram::lab::hunt {

enum class Fault {
  none,
  refused,  // no fault: the algorithm does not take the input
  answer,
  engines,
  conflict,
  captured,
  error,  // it stops with a message
  crash,
  // A run that meets one of these limits may only be slow or large.
  work,
  time,
  memory,
};

inline bool is_limit(Fault fault) {
  return fault >= Fault::work;
}

enum class Stage { making, checker, threads, simulator, shuffled, reference, watch };

// Each but the first includes those before it.
enum class Checks { counts, answer, engines, captured };

// Something of a run that may be worth driving up, such as a phase's depth.
struct Measure {
  std::uint64_t id;
  double value;
};

struct Outcome {
  Fault fault = Fault::none;
  Stage stage = Stage::making;  // of the fault
  std::string message;
  Index m = 0;
  Int work = 0;
  std::vector<Reading> readings;  // for each aim, if the run ended
  std::vector<Measure> measures;  // the aims' scores have the ids 0, 1, ...
};

struct Trial {
  Specimen specimen;
  Outcome outcome;
};

struct Limits {
  Int work = 0;
  double seconds = 0;  // of processor time without a sign of progress
  Int mebibytes = 0;
};

class Notebook;

// Runs in this process, so call it in a Sandbox.
Outcome attempt(const Quarry& quarry, const Specimen& specimen, Checks checks, Int most_work,
                Notebook& notebook);

// "under the checker"
std::string_view where(Stage stage);

}  // namespace pram::lab::hunt
