#include <ostream>

#include <nlohmann/json.hpp>

#include <pram/lab/catalog/answer_writers.hpp>
#include <pram/lab/catalog/uncounted.hpp>
#include <pram/lab/commands/run_result.hpp>

namespace pram::lab {
namespace {

using Json = nlohmann::ordered_json;

std::string text_of(const Json& value) {
  return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

Json value_of(const Setting& setting) {
  return setting.is_word() ? Json(setting.text) : Json::parse(setting.text);
}

void add_report(Json& run, const Execution& sim) {
  const Cost& cost = sim.report.cost;
  run["cost"] = {{"work", cost.work},
                 {"depth", cost.depth},
                 {"span", cost.span},
                 {"additions", cost.additions},
                 {"comparisons", cost.comparisons},
                 {"peak_cells", cost.peak_cells},
                 {"soft_work", cost.soft_work},
                 {"soft_depth", cost.soft_depth}};
  for (const PhaseCost& phase : sim.report.phases) {
    run["phases"].push_back({{"name", phase.name},
                             {"calls", phase.calls},
                             {"work", phase.work},
                             {"depth", phase.depth},
                             {"soft_work", phase.soft_work},
                             {"soft_depth", phase.soft_depth}});
  }
  for (const LogLoop& loop : sim.report.log_loops) {
    run["log_loops"].push_back(
        {{"place", loop.place}, {"calls", loop.calls}, {"size", loop.size}, {"turns", loop.turns}});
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

void print_json(std::ostream& out, const RunResult& result) {
  const Job& job = result.job;
  Json run = {{"format", "pram-run"},
              {"version", 1},
              {"algorithm", result.algorithm.name},
              {"model", name_of(job.model)},
              {"seed", result.seed},
              {"input", {{"n", job.input.n()}, {"m", job.input.m()}}},
              {"parameters", Json::object()},
              {"cost", nullptr},
              {"phases", Json::array()},
              {"observed", Json::object()},
              {"log_loops", Json::array()},
              {"uncounted", uncounted_steps(result.algorithm, job)},
              {"sim", nullptr},
              {"native", nullptr},
              {"checked", result.checked ? Json(name_of(*result.checked)) : Json()},
              {"guards", result.guards ? Json::parse(to_json(*result.guards)) : Json()},
              {"agreement", nullable(result.agreement)},
              {"verified", nullable(result.verified)}};
  if (job.input.recipe_n) run["input"]["recipe_n"] = *job.input.recipe_n;
  if (result.algorithm.problem.ends != Problem::Ends::none) {
    run["input"]["source"] = job.input.graph->labels[job.source];
  }
  if (result.algorithm.problem.ends == Problem::Ends::source_and_target)
    run["input"]["target"] = job.input.graph->labels[*job.target];
  for (const Setting& setting : job.parameters) run["parameters"][setting.name] = value_of(setting);
  if (result.sim) add_report(run, *result.sim);
  if (result.native) {
    run["native"] = {{"seconds", result.native->seconds}, {"threads", result.native->threads}};
  }
  std::string text = text_of(run);
  text.pop_back();
  out << text << ",\"answer\":{";
  JsonWriter writer(out, job, [](const std::string& label) { return text_of(label); });
  result.answer().json(writer);
  out << "}}\n";
}

}  // namespace pram::lab
