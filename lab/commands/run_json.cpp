#include <ostream>

#include <nlohmann/json.hpp>

#include <pram/lab/commands/run_result.hpp>

namespace pram::lab {
namespace {

using Json = nlohmann::ordered_json;

std::string text_of(const Json& value) {
  return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

// An integer where every JSON reader holds it exactly, else a string.
std::string weight_json(Int128 scaled, int scale) {
  if (scaled == unreachable) return "null";
  const std::string text = decimal_text(scaled, scale);
  constexpr Int limit = Int{1} << 53;
  const bool small_integer = text.find('.') == std::string::npos && text.size() <= 17 &&
                             std::abs(std::stoll(text)) <= limit;
  return small_integer ? text : '"' + text + '"';
}

// Answers can have millions of entries, so they are streamed and never held as a JSON tree.
class AnswerWriter {
 public:
  AnswerWriter(std::ostream& out, const Input& input) : out_(out), input_(input) {}

  void operator()(const SequenceAnswer& answer) const {
    out_ << "{\"values\":";
    list(std::ssize(answer.values),
         [&](Index i) { out_ << weight_json(answer.values[i], answer.scale); });
    out_ << '}';
  }

  void operator()(const SingleSourceAnswer& answer) const {
    out_ << "{\"distances\":";
    by_label([&](Vertex v) { return weight(answer.distances[v]); });
    out_ << ",\"parents\":";
    by_label([&](Vertex v) { return label(answer.parents[v]); });
    out_ << '}';
  }

  void operator()(const AllPairsAnswer& answer) const {
    const Index n = input_.n();
    out_ << "{\"vertices\":";
    list(n, [&](Index v) { out_ << label(static_cast<Vertex>(v)); });
    out_ << ",\"matrix\":";
    list(n, [&](Index u) { list(n, [&](Index v) { out_ << weight(answer.matrix[u * n + v]); }); });
    out_ << '}';
  }

  void operator()(const NegativeCycleAnswer& answer) const {
    out_ << "{\"negative_cycle\":";
    list(std::ssize(answer.cycle), [&](Index i) { out_ << label(answer.cycle[i]); });
    out_ << '}';
  }

 private:
  std::string label(Vertex v) const {
    return v == no_vertex ? "null" : text_of(input_.graph->labels[v]);
  }
  std::string weight(Int128 scaled) const {
    return weight_json(scaled, input_.graph->weights.scale());
  }

  template <std::invocable<Index> Write>
  void list(Index size, const Write& write) const {
    out_ << '[';
    for (Index i = 0; i < size; ++i) {
      if (i > 0) out_ << ',';
      write(i);
    }
    out_ << ']';
  }

  template <std::invocable<Vertex> Value>
  void by_label(const Value& value) const {
    out_ << '{';
    for (Vertex v = 0; v < input_.n(); ++v)
      out_ << (v > 0 ? "," : "") << label(v) << ':' << value(v);
    out_ << '}';
  }

  std::ostream& out_;
  const Input& input_;
};

void add_report(Json& run, const Execution& sim) {
  const Cost& cost = sim.report.cost;
  run["cost"] = {{"work", cost.work},
                 {"depth", cost.depth},
                 {"span", cost.span},
                 {"additions", cost.additions},
                 {"comparisons", cost.comparisons},
                 {"peak_cells", cost.peak_cells}};
  for (const PhaseCost& phase : sim.report.phases) {
    run["phases"].push_back({{"name", phase.name},
                             {"calls", phase.calls},
                             {"work", phase.work},
                             {"depth", phase.depth}});
  }
  for (const Observed& seen : sim.report.observed) {
    run["observed"][seen.name] = {
        {"count", seen.count}, {"min", seen.min}, {"max", seen.max}, {"sum", seen.sum}};
  }
  run["sim"] = {{"seconds", sim.seconds}};
}

Json nullable(const std::optional<bool>& value) {
  return value ? Json(*value) : Json();
}

}  // namespace

void print_answer_json(std::ostream& out, const Job& job, const Answer& answer) {
  std::visit(AnswerWriter(out, job.input), answer);
}

void print_json(std::ostream& out, const RunResult& result) {
  const Job& job = result.job;
  Json run = {{"format", "pram-run"},
              {"version", 1},
              {"algorithm", result.algorithm.name},
              {"model", name_of(result.algorithm.model)},
              {"seed", result.seed},
              {"input", {{"n", job.input.n()}, {"m", job.input.m()}}},
              {"parameters", Json::object()},
              {"cost", nullptr},
              {"phases", Json::array()},
              {"observed", Json::object()},
              {"uncounted", Json::array()},
              {"sim", nullptr},
              {"native", nullptr},
              {"checked", result.checked ? Json(name_of(*result.checked)) : Json()},
              {"agreement", nullable(result.agreement)},
              {"verified", nullable(result.verified)}};
  if (result.algorithm.problem == Problem::single_source) {
    run["input"]["source"] = job.input.graph->labels[job.source];
  }
  for (const Setting& setting : job.parameters) run["parameters"][setting.name] = setting.value;
  if (result.sim) add_report(run, *result.sim);
  if (result.native) {
    run["native"] = {{"seconds", result.native->seconds}, {"threads", result.native->threads}};
  }
  std::string text = text_of(run);
  text.pop_back();
  out << text << ",\"answer\":";
  print_answer_json(out, job, result.answer());
  out << "}\n";
}

}  // namespace pram::lab
