// The catalog: every algorithm that the commands can run.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include <pram/lab/catalog/job.hpp>
#include <pram/sim/model.hpp>

namespace pram::viz {
struct GraphDrawing;
}

namespace pram::lab {

struct Request {
  std::vector<std::string> settings;  // key=value
  std::string source;                 // a label; empty for the first vertex
  std::string target;   // a label; empty for none, or the last vertex if the problem has a target
  std::string queries;  // a file
};

// What several algorithms solve. A topic defines its problems as constants.
struct Problem {
  // Marks an answer on a drawing whose vertices and arcs are numbered as the input's.
  using Marker = void (*)(const Job&, const Answer&, viz::GraphDrawing&);
  // The vertices that it asks about. They default to the first and the last.
  enum class Ends { none, source, source_and_target };

  std::string_view name;  // its heading in `pram list`, and what tells problems apart
  int place = 1000;       // in that list
  InputKind input = InputKind::graph;
  std::string_view family = "random";  // of inputs that its algorithms accept
  Ends ends = Problem::Ends::none;
  // Its algorithms are named to a user whose negative weight another has refused.
  bool offered_for_negative_weights = false;
  // Gives the job its queries, or default ends that the input names.
  void (*prepare)(const Request&, Job&) = nullptr;
  Marker draw = nullptr;  // for algorithms that have none of their own

  bool operator==(const Problem& other) const { return name == other.name; }

  // Those that the manual names. The topic sssp defines the last.
  static const Problem sequence;
  static const Problem other_on_graphs;
  static const Problem single_source;
};

enum class Weights { any, non_negative };

struct Choice {
  std::string name;
  Model model = Model::erew;  // if it needs more than the algorithm's own
};

struct Parameter {
  std::string name;
  std::string summary;  // with its default
  Int least = 1;
  // The job has the input, and the parameters that are listed before this one.
  Int (*fallback)(const Job&) = nullptr;
  // For a parameter that is a word. Without a fallback, the first is the default.
  std::vector<Choice> choices;
  // With 3, "0.25" has the value 250; `least` and the fallback are in the same units.
  int decimals = 0;
};

struct Algorithm {
  std::string name;
  std::string summary;
  std::string source;      // the paper and theorem, if there is one
  std::string departures;  // where the code differs from that source
  Problem problem = Problem::sequence;
  Model model = Model::crew;
  std::string work;
  std::string depth;
  Weights weights = Weights::any;
  std::vector<Parameter> parameters;
  std::vector<std::string> uncounted;  // steps that run outside the DSL; see uncounted.hpp
  std::string family;                  // one that it accepts, where the problem's will not do
  Meaning answer = nullptr;            // for a `run` that an adapter such as on_numbers makes

  Execution (*run)(const Job&, const Engine&) = nullptr;
  // Holds the answer against an independent reference, and throws CheckFailed if it is wrong.
  void (*verify)(const Job&, const Answer&) = nullptr;
  // For algorithms whose memory grows faster than their input: about how many bytes a run needs.
  double (*memory)(const Job&) = nullptr;
  // What the user should know about this job, such as that it lies outside a theorem; or nothing.
  std::string (*remark)(const Job&) = nullptr;
  Problem::Marker draw = nullptr;  // for --draw, in place of the problem's
  std::string story;               // its idea in a sentence or two, which heads its --story
  Site site = Site::here();        // where it is registered, for messages

  Problem::Marker marker() const { return draw != nullptr ? draw : problem.draw; }
  std::string sample_family() const {
    return family.empty() ? std::string(problem.family) : family;
  }
  InputKind input_kind() const { return problem.input; }
};

// By problem, then by name.
const std::vector<Algorithm>& algorithms();
// Throws BadInput, listing the algorithms, when there is none of that name.
const Algorithm& find_algorithm(std::string_view name);

// Define one at namespace scope to add an algorithm; see the files in topics/*/entries/.
struct Registration {
  explicit Registration(Algorithm algorithm);
};

// The settings that were given. Throws BadInput for one that the algorithm cannot take.
std::vector<Setting> read_settings(const Algorithm& algorithm, const Request& request);

// Fills in the defaults. Throws BadInput when the algorithm cannot take the input or a setting, or
// would not fit in memory. The job refers to the input.
Job make_job(const Algorithm& algorithm, const Input& input, const Request& request = {});

// The vertex with this label; `role` names it in the error.
Vertex find_vertex(const Input& input, const std::string& label, std::string_view role);

}  // namespace pram::lab
