// The stored form of a cell.
#include <nlohmann/json.hpp>

#include <pram/lab/experiments/cell.hpp>
#include <pram/sim/errors.hpp>

namespace pram {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Cost, work, depth, span, additions, comparisons, peak_cells,
                                   soft_work, soft_depth)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(PhaseCost, name, calls, work, depth, soft_work, soft_depth)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(LogLoop, place, calls, size, turns)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Observed, name, count, min, max, sum)

namespace lab {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(CellLimits, work, seconds, mebibytes)

namespace {

// The first release knew no kernels and no logarithmic loops, so its soft counts are its real ones.
void add_soft_counts(nlohmann::json& cell) {
  const auto add = [](nlohmann::json& cost) {
    cost["soft_work"] = cost.at("work");
    cost["soft_depth"] = cost.at("depth");
  };
  add(cell.at("cost"));
  for (nlohmann::json& phase : cell.at("phases")) add(phase);
  cell["log_loops"] = nlohmann::json::array();
}

}  // namespace

std::string to_json(const CellResult& result) {
  nlohmann::json json = {{"format", "pram-cell"},
                         {"version", 1},
                         {"program", result.program},
                         {"build", result.build},
                         {"algorithm", result.cell.algorithm},
                         {"recipe", result.cell.recipe},
                         {"settings", result.cell.settings},
                         {"seed", result.cell.seed},
                         {"status", name_of(result.status)},
                         {"message", result.message},
                         {"limits", result.limits},
                         {"seconds", result.seconds}};
  if (result.has_counts()) {
    json["input"] = {{"n", result.n}, {"m", result.m}};
    if (result.recipe_n) json["input"]["recipe_n"] = *result.recipe_n;
    json["parameters"] = nlohmann::json::object();
    for (const auto& [name, text] : result.parameters) {
      json["parameters"][name] =
          number_in(text) ? nlohmann::json::parse(text) : nlohmann::json(text);
    }
    json["cost"] = result.report.cost;
    json["phases"] = result.report.phases;
    json["observed"] = result.report.observed;
    json["log_loops"] = result.report.log_loops;
  }
  return json.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) + '\n';
}

std::optional<CellResult> cell_from_json(const std::string& text) try {
  auto json = nlohmann::json::parse(text);
  if (json.at("format") != "pram-cell") return std::nullopt;
  if (json.at("version") != 1) throw BadInput("a cell was stored by a later version of pram");
  const auto status = cell_status_named(json.at("status").get<std::string>());
  if (!status) return std::nullopt;
  CellResult result{.status = *status};
  json.at("program").get_to(result.program);
  json.at("build").get_to(result.build);
  json.at("algorithm").get_to(result.cell.algorithm);
  json.at("recipe").get_to(result.cell.recipe);
  json.at("settings").get_to(result.cell.settings);
  json.at("seed").get_to(result.cell.seed);
  json.at("message").get_to(result.message);
  json.at("limits").get_to(result.limits);
  json.at("seconds").get_to(result.seconds);
  if (!result.has_counts()) return result;
  json.at("input").at("n").get_to(result.n);
  json.at("input").at("m").get_to(result.m);
  if (json["input"].contains("recipe_n")) result.recipe_n = json["input"]["recipe_n"].get<Int>();
  for (const auto& [name, value] : json.at("parameters").items()) {
    result.parameters[name] = value.is_string() ? value.get<std::string>() : value.dump();
  }
  if (!json.contains("log_loops")) add_soft_counts(json);
  json.at("log_loops").get_to(result.report.log_loops);
  json.at("cost").get_to(result.report.cost);
  json.at("phases").get_to(result.report.phases);
  json.at("observed").get_to(result.report.observed);
  return result;
} catch (const nlohmann::json::exception&) {
  return std::nullopt;
}

}  // namespace lab
}  // namespace pram
