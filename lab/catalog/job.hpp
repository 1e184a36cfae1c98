// One run of one algorithm: what goes in, on which engine, and what comes out.
#pragma once

#include <any>
#include <optional>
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
  Int value = 0;  // a choice's place in its list; a decimal in units of its last digit
  std::string text;

  bool is_word() const { return text.find_first_not_of("-.0123456789") != std::string::npos; }
};

// Makes the answer from what a user's function has returned; see topics/forms/meanings.hpp.
struct Job;
struct Returned;
using Meaning = Answer (*)(const Job&, const Returned&);

struct Job {
  const Input& input;
  std::vector<Setting> parameters;  // all of them, in the algorithm's order
  Vertex source = 0;
  std::optional<Vertex> target;  // always there for a problem that has one
  std::any queries;              // those of --queries, as the problem has read them
  Model model = Model::erew;     // what the algorithm needs with these parameters
  Meaning meaning = nullptr;

  // The second input of a pair.
  const Input& second() const;
  Int parameter(std::string_view name) const;
  const std::string& choice(std::string_view name) const;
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
