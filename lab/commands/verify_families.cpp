#include <pram/lab/commands/verify_families.hpp>

#include <iostream>
#include <sstream>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <pram/lab/commands/verify_output.hpp>
#include <pram/lab/experiments/explanation.hpp>
#include <pram/lab/hunt/all_families.hpp>
#include <pram/lab/inputs/text/words.hpp>
#include <pram/sim/errors.hpp>
#include <pram/viz/report/table.hpp>
#include <pram/viz/wording.hpp>

namespace pram::lab {
namespace {

std::string family_label(const hunt::FamilyVerdict& one) {
  const BoundCheck* worst = one.worst_bound();
  if (!one.is_own || worst == nullptr) return one.family;
  const std::string& gen = worst->sweep->gen;
  return gen.substr(0, gen.find(':'));
}

// With the cause of the first bound that is undecided.
std::string family_verdict(const Judgement& judgement) {
  const std::string_view verdict = name_of(judgement.verdict);
  for (const SweepCheck& sweep : judgement.sweeps) {
    for (const BoundCheck& check : sweep.bounds) {
      if (judgement.verdict != Verdict::inconclusive || check.trend.doubt == Doubt::none) continue;
      return fmt::format("{} ({})", verdict, name_of(check.trend.doubt));
    }
  }
  return std::string(verdict);
}

void print_families(const Claim& claim, const hunt::FamilyVerdicts& verdicts) {
  viz::Table table{{"family", "verdict", "worst bound", "cost ÷ bound grows as"}};
  std::string left_out;
  for (const hunt::FamilyVerdict& one : verdicts.all()) {
    if (!one.judgement) {
      left_out += fmt::format("  left out: {}: {}\n", without_controls(one.family),
                              viz::shortened(without_controls(one.why_left_out), 110));
      continue;
    }
    const BoundCheck* worst = one.worst_bound();
    table.rows.push_back(
        {family_label(one) + (one.is_own ? " (as written)" : ""), family_verdict(*one.judgement),
         worst != nullptr ? worst->statement() : "",
         worst != nullptr ? power_of(worst->sweep->axis, worst->trend.exponent.value) : ""});
  }
  const hunt::FamilyVerdict& worst = verdicts.all()[0];
  std::cout << without_controls(fmt::format("{}  {}  on {} {}; the worst is {}", claim.id,
                                            name_of(verdicts.verdict()), table.rows.size(),
                                            table.rows.size() == 1 ? "family" : "families",
                                            family_label(worst)))
            << '\n';
  std::istringstream rows(viz::as_text(table));
  for (std::string row; std::getline(rows, row);)
    std::cout << "  " << without_controls(row) << '\n';
  std::cout << left_out << '\n' << verdict_block(*worst.judgement) << std::flush;
}

// The claim's object is that of its worst family, under the verdict on them all.
nlohmann::ordered_json families_json(const hunt::FamilyVerdicts& verdicts, Effort effort) {
  using Object = nlohmann::ordered_json;
  const auto judged = [&](const hunt::FamilyVerdict& one) -> Object {
    return Object::parse(verdicts_json({*one.judgement}, effort))["claims"][0];
  };
  Object json = judged(verdicts.all()[0]);
  json["verdict"] = name_of(verdicts.verdict());
  json["worst_family"] = family_label(verdicts.all()[0]);
  for (const hunt::FamilyVerdict& one : verdicts.all()) {
    const Object own = one.judgement ? judged(one) : Object();
    json["families"].push_back(
        {{"family", family_label(one)},
         {"as_written", one.is_own},
         {"verdict", one.judgement ? own["verdict"] : Object()},
         {"reason", one.judgement ? one.judgement->reason : one.why_left_out},
         {"bounds", one.judgement ? own["bounds"] : Object::array()}});
  }
  return json;
}

}  // namespace

ExitStatus verify_families(const std::vector<Claim>& claims, const FamiliesRequest& request) {
  if (!request.out.empty()) {
    throw BadInput("--all-families stores no cells; leave out --out and --shard");
  }
  auto json = nlohmann::ordered_json::parse(verdicts_json({}, request.effort));
  bool is_acceptable = true;
  for (const Claim& claim : claims) {
    const hunt::FamilyVerdicts verdicts(claim, request.effort, request.plan);
    is_acceptable = is_acceptable && verdicts.is_acceptable();
    if (request.json) {
      json["claims"].push_back(families_json(verdicts, request.effort));
      continue;
    }
    if (&claim != claims.data()) std::cout << '\n';
    print_families(claim, verdicts);
  }
  if (request.json) {
    std::cout << json.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) << '\n';
  }
  return is_acceptable ? ExitStatus::success : ExitStatus::check_failed;
}

}  // namespace pram::lab
