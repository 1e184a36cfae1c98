#include <pram/lab/commands/verify_output.hpp>

#include <algorithm>
#include <array>
#include <span>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <pram/lab/experiments/tables.hpp>

namespace pram::lab {
namespace {

using Json = nlohmann::ordered_json;

Json json_of(const Estimate& estimate) {
  return {{"value", estimate.value}, {"low", estimate.low}, {"high", estimate.high}};
}

void add_checks(Json& list, const std::vector<BoundCheck>& checks, const ClaimSweep& sweep) {
  constexpr std::array findings{"holds", "exceeded", "undecided"};
  for (const BoundCheck& check : checks) {
    list.push_back({{"algorithm", check.algorithm.empty() ? sweep.runs.label : check.algorithm},
                    {"of", check.bound->quantity.text()},
                    {"bound", check.bound->formula.text()},
                    {"sweep", sweep.description},
                    {"along", sweep.axis},
                    {"exponent", check.exponent ? json_of(*check.exponent) : Json()},
                    {"ratio_exponent", check.exponent ? json_of(check.trend.exponent) : Json()},
                    {"finding", findings[static_cast<std::size_t>(check.trend.finding)]}});
  }
}

Json json_of(const Judgement& judgement) {
  const Claim& claim = *judgement.claim;
  Json json = {{"id", claim.id},
               {"algorithm", claim.algorithm},
               {"theorem", claim.theorem},
               {"verdict", name_of(judgement.verdict)},
               {"expect", claim.expects_contradiction ? "contradicted" : "consistent"},
               {"amended", claim.amended},
               {"reason", judgement.reason},
               {"bounds", Json::array()},
               {"controls", Json::array()},
               {"lemmas", Json::array()}};
  for (const SweepCheck& sweep : judgement.sweeps) {
    add_checks(json["bounds"], sweep.bounds, *sweep.sweep);
    add_checks(json["controls"], sweep.controls, *sweep.sweep);
  }
  for (const LemmaCheck& check : judgement.lemmas) {
    json["lemmas"].push_back({{"name", check.lemma->name},
                              {"inequality", check.statement()},
                              {"runs", check.runs},
                              {"violations", check.violations}});
  }
  return json;
}

}  // namespace

std::string verdict_line(const Judgement& judgement) {
  std::string line = fmt::format("{:19} {:12}  {}", judgement.claim->id, verdict_text(judgement),
                                 judgement.claim->theorem + amendment_mark(*judgement.claim));
  const char* separator = ": ";
  // The first sweep speaks for the claim; the JSON and the report have them all.
  for (const SweepCheck& sweep :
       std::span(judgement.sweeps).first(judgement.sweeps.empty() ? 0 : 1)) {
    for (const BoundCheck& check : sweep.bounds) {
      line += std::exchange(separator, "; ") + check.statement();
      if (!check.exponent) continue;
      line += fmt::format(", measured {}^{}", sweep.sweep->axis, text_of(check.exponent));
    }
  }
  if (judgement.sweeps.size() > 1) line += fmt::format(" (sweep 1 of {})", judgement.sweeps.size());
  if (!judgement.reason.empty()) line += ". Because " + judgement.reason;
  std::ranges::replace_if(
      line, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
  return line;
}

std::string verdicts_json(const std::vector<Judgement>& judgements, Effort effort) {
  Json all = {{"format", "pram-verify"},
              {"version", 1},
              {"quick", effort == Effort::quick},
              {"claims", Json::array()}};
  for (const Judgement& judgement : judgements) all["claims"].push_back(json_of(judgement));
  return all.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace pram::lab
