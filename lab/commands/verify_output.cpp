#include <pram/lab/commands/verify_output.hpp>

#include <algorithm>
#include <array>
#include <sstream>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <pram/lab/experiments/explanation.hpp>
#include <pram/lab/experiments/tables.hpp>
#include <pram/lab/inputs/text/words.hpp>

namespace pram::lab {
namespace {

using Json = nlohmann::ordered_json;

Json json_of(const Estimate& estimate) {
  return {{"value", estimate.value}, {"low", estimate.low}, {"high", estimate.high}};
}

enum class Role { bound, control };

void add_checks(Json& list, const std::vector<BoundCheck>& checks, Role role) {
  constexpr std::array findings{"holds", "exceeded", "undecided"};
  for (const BoundCheck& check : checks) {
    const ClaimSweep& sweep = *check.sweep;
    const auto if_measured = [&](const Json& value) {
      return check.is_measured() ? value : Json();
    };
    const auto exponent = [&](const Samples& samples) {
      return check.is_measured() ? json_of(fit_exponent(samples.larger_sizes())) : Json();
    };
    const bool rejected = role == Role::control && check.trend.rises();
    const Finding finding = rejected ? Finding::exceeded : check.trend.finding;
    list.push_back({{"algorithm", check.algorithm.empty() ? sweep.runs.label : check.algorithm},
                    {"of", check.bound->quantity.text()},
                    {"bound", check.bound->text},
                    {"statement", check.statement()},
                    {"soft", check.bound->kind == BoundKind::soft},
                    {"sweep", sweep.description},
                    {"along", sweep.axis},
                    {"exponent", exponent(check.costs())},
                    {"real_exponent", exponent(check.real_costs)},
                    {"soft_exponent", exponent(check.soft_costs)},
                    {"bound_exponent", exponent(check.limits)},
                    {"ratio_exponent", if_measured(json_of(check.trend.exponent))},
                    {"blind_spot", if_measured(check.trend.blind_spot)},
                    {"control_exponent", if_measured(check.trend.control)},
                    {"cause", name_of(check.trend.doubt)},
                    {"loose", check.trend.is_loose()},
                    {"finding", findings[static_cast<std::size_t>(finding)]},
                    {"reason", role == Role::bound ? explain(check).reason : ""}});
  }
}

Json json_of(const Judgement& judgement) {
  const Claim& claim = *judgement.claim;
  Json json = {{"id", claim.id},
               {"algorithm", claim.algorithm},
               {"theorem", claim.theorem},
               {"source", claim.source},
               {"verdict", name_of(judgement.verdict)},
               {"expect", claim.expects_contradiction ? "contradicted" : "consistent"},
               {"remark", claim.remark},
               {"amended", claim.amended},
               {"reason", judgement.reason},
               {"advice", judgement.advice},
               {"guards", Json::parse(to_json(judgement.guards))},
               {"bounds", Json::array()},
               {"controls", Json::array()},
               {"lemmas", Json::array()}};
  for (const SweepCheck& sweep : judgement.sweeps) {
    add_checks(json["bounds"], sweep.bounds, Role::bound);
    add_checks(json["controls"], sweep.controls, Role::control);
  }
  for (const LemmaCheck& check : judgement.lemmas) {
    const Lemma& lemma = *check.lemma;
    json["lemmas"].push_back(
        {{"name", lemma.name},
         {"inequality",
          lemma.quantity.text() + (lemma.is_upper ? " ≤ " : " ≥ ") + lemma.limit.text()},
         {"runs", check.runs},
         {"violations", check.violations}});
  }
  return json;
}

}  // namespace

std::string verdict_block(const Judgement& judgement) {
  const Claim& claim = *judgement.claim;
  std::string block;
  const auto line = [&](std::size_t indent, const std::string& text) {
    block.append(indent, ' ').append(without_controls(text)).append("\n");
  };
  line(0, fmt::format("{}  {}  {}{}", claim.id, verdict_text(judgement), claim.theorem,
                      amendment_mark(claim)));
  if (!claim.source.empty()) line(2, claim.source);
  for (const SweepCheck& checks : judgement.sweeps) {
    line(2, fmt::format("{} on {}, {} seeds", claim.algorithm, checks.sweep->description,
                        checks.sweep->runs.cells[0].size()));
    std::istringstream rows(viz::as_text(check_table(checks)));
    for (std::string row; std::getline(rows, row);) line(4, row);
  }
  if (!judgement.lemmas.empty()) {
    line(2, fmt::format("lemmas: {} of {} hold on all {} runs",
                        std::ranges::count(judgement.lemmas, 0, &LemmaCheck::violations),
                        judgement.lemmas.size(), judgement.lemmas[0].runs));
  }
  line(2, "guards: " + judgement.guards.summary());
  for (const guards::Alarm& alarm : judgement.guards.alarms) {
    if (alarm.message != judgement.reason) line(2, "also: " + alarm.message);
  }
  if (!judgement.reason.empty()) line(2, "why: " + judgement.reason);
  if (!judgement.advice.empty()) line(2, "try: " + judgement.advice);
  if (!judgement.reason.empty() && !claim.remark.empty()) line(2, "remark: " + claim.remark);
  return block;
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
