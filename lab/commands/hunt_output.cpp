#include <pram/lab/commands/hunt_output.hpp>

#include <ostream>
#include <sstream>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <pram/lab/inputs/text/words.hpp>
#include <pram/viz/report/table.hpp>
#include <pram/viz/wording.hpp>

namespace pram::lab {
namespace hunt {
namespace {

using Object = nlohmann::ordered_json;

// Further lines of the text stand below its first.
void print_row(std::ostream& out, std::string_view label, const std::string& text) {
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line); label = "") {
    out << fmt::format("{:<9}{}\n", label, without_controls(line));
  }
}

std::string size_text(const Trial& trial) {
  const bool has_m = trial.specimen.parts[0].is_graph() || trial.specimen.parts.size() == 2;
  return fmt::format("n = {}", trial.specimen.n()) +
         (has_m ? fmt::format(", m = {}", trial.outcome.m) : "");
}

std::string tries_text(const Tally& tally) {
  return viz::grouped(tally.tries) + (tally.tries == 1 ? " try" : " tries");
}

std::string coins_text(const Find& find) {
  const OtherSeeds& seeds = find.seeds;
  if (!seeds.is_randomised) return "";
  if (!find.is_broken) {
    return fmt::format("the hunt chose the seed too; the median over {} other seeds is {}",
                       seeds.tried, number_text(seeds.median_value));
  }
  if (seeds.failed == seeds.tried)
    return fmt::format("it fails with all {} other seeds", seeds.tried);
  return fmt::format(
      "it fails with {} of {} other seeds; hold that against the chance of error that the "
      "algorithm is allowed",
      seeds.failed, seeds.tried);
}

void print_find(std::ostream& out, const Quarry& quarry, const Find& find, const Evidence& evidence,
                std::string_view label) {
  out << '\n';
  print_row(out, label, description_of(quarry, find));
  std::string input = fmt::format("{}: {}", evidence.file, size_text(find.trial));
  if (find.found_at_n > find.trial.specimen.n()) {
    input += fmt::format(", shrunk from n = {}", find.found_at_n);
  }
  if (find.is_broken && !find.is_minimal) input += "; it may shrink further";
  print_row(out, "input", input);
  if (!find.is_broken) print_row(out, "from", find.trial.specimen.origin);
  print_row(out, "coins", coins_text(find));
  print_row(out, "picture", evidence.picture);
  // The command stays as it is, to be pasted.
  out << fmt::format("{:<9}{}\n", "command", evidence.command);
}

std::string costs_table(const Quarry& quarry, const Result& result) {
  const bool is_randomised = std::ranges::any_of(
      result.costs, [](const CostAtSize& cost) { return cost.seeds.is_randomised; });
  const std::string name = quarry.cost_name() + (quarry.bound() != nullptr ? " ÷ bound" : "");
  viz::Table table{{"size", name, "family", "on the family", "times"}};
  if (is_randomised) table.header.emplace_back("times, with other seeds");
  for (const CostAtSize& cost : result.costs) {
    const Reading& worst = cost.worst.outcome.readings[0];
    const double usual = quarry.score(0, cost.usual);
    const auto times = [&](double value) {
      return usual > 0 ? fmt::format("{:.2f}", value / worst.limit / usual) : "";
    };
    table.rows.push_back({size_text(cost.worst), number_text(quarry.score(0, worst)),
                          cost.usual_recipe, cost.usual.exists() ? number_text(usual) : "",
                          times(worst.value)});
    if (is_randomised) table.rows.back().push_back(times(cost.seeds.median_value));
  }
  return viz::as_text(table);
}

std::string lemmas_table(const Quarry& quarry, const Result& result) {
  viz::Table table{{"lemma", "finding", "value", "limit", "at"}};
  for (Index aim = 0; aim < quarry.aims(); ++aim) {
    const Lemma& lemma = quarry.lemma(aim);
    const std::optional<Trial>& trial = result.lemmas[aim];
    if (!trial) {
      table.rows.push_back({lemma.name, "no run had its names", "", "", ""});
      continue;
    }
    const Reading& reading = trial->outcome.readings[aim];
    table.rows.push_back(
        {lemma.name, quarry.breaks(aim, reading) ? "broken" : "held", number_text(reading.value),
         (lemma.is_upper ? "≤ " : "≥ ") + number_text(reading.limit), size_text(*trial)});
  }
  return viz::as_text(table);
}

Object find_json(const Quarry& quarry, const Find& find, const Evidence& evidence) {
  Object json = {{"kind", kind_of(quarry, find)},
                 {"message", description_of(quarry, find)},
                 {"n", find.trial.specimen.n()},
                 {"m", find.trial.outcome.m},
                 {"command", evidence.command},
                 {"file", evidence.file},
                 {"picture", evidence.picture.empty() ? Object() : Object(evidence.picture)},
                 {"minimal", find.is_minimal},
                 {"other_seeds", nullptr}};
  if (find.aim) {
    const Reading& reading = find.trial.outcome.readings[*find.aim];
    json["value"] = reading.value;
    if (!quarry.is_cost() || quarry.bound() != nullptr) json["limit"] = reading.limit;
  }
  if (!find.seeds.is_randomised) return json;
  json["other_seeds"] = {{"tried", find.seeds.tried}};
  if (find.is_broken) json["other_seeds"]["failed"] = find.seeds.failed;
  if (!find.is_broken) json["other_seeds"]["median"] = find.seeds.median_value;
  return json;
}

// An input of the greatest cost is found, though it breaks nothing.
bool has_found(const HuntReport& report) {
  return report.result.is_broken() || (report.quarry.is_cost() && !report.finds.empty());
}

void print_words(std::ostream& out, const HuntReport& report) {
  const auto& [quarry, result, seed, finds, excused, plot, notes] = report;
  const Tally& tally = result.tally;
  out << without_controls(
             fmt::format("{}, hunted for {}: {} in {}{}",
                         quarry.claim() != nullptr ? quarry.claim()->id : quarry.algorithm().name,
                         name_of(quarry.goal()),
                         result.is_broken()  ? "broken"
                         : has_found(report) ? "the worst found"
                                             : "nothing found",
                         tries_text(tally), result.interrupted ? ", until it was interrupted" : ""))
      << '\n';
  print_row(out, "tries",
            fmt::format("{} ran, up to n = {}; {} were refused, and {} stopped at a limit",
                        viz::grouped(tally.finished()), tally.largest_n,
                        viz::grouped(tally.refused), viz::grouped(tally.stopped)));
  if (!result.costs.empty()) print_row(out, "costs", costs_table(quarry, result));
  if (!result.lemmas.empty()) print_row(out, "lemmas", lemmas_table(quarry, result));
  print_row(out, "plot", plot);
  for (const std::string& note : notes) print_row(out, "note", note);
  for (std::size_t i = 0; i < finds.size(); ++i) {
    const Find& find = result.finds[i];
    print_find(out, quarry, find, finds[i],
               find.is_broken     ? "broken"
               : quarry.is_cost() ? "worst"
                                  : "closest");
  }
  for (std::size_t i = 0; i < excused.size(); ++i) {
    print_find(out, quarry, result.excused[i], excused[i], "excused");
    std::string names;
    for (const Index parameter : result.excused[i].excusing_parameters) {
      names += (names.empty() ? "" : " and ") + quarry.algorithm().parameters[parameter].name;
    }
    print_row(out, "why",
              fmt::format("the run is randomised, and the hunt chose {} itself. It kept to the "
                          "default from then on; with --set, such an answer counts",
                          names));
  }
}

Object hunt_json(const HuntReport& report) {
  const auto& [quarry, result, seed, finds, excused, plot, notes] = report;
  Object json = {{"format", "pram-hunt"},
                 {"version", 1},
                 {"algorithm", quarry.algorithm().name},
                 {"claim", quarry.claim() != nullptr ? Object(quarry.claim()->id) : Object()},
                 {"for", name_of(quarry.goal())},
                 {"seed", seed},
                 {"found", has_found(report)},
                 {"broken", result.is_broken()}};
  if (!finds.empty()) json.update(find_json(quarry, result.finds[0], finds[0]));
  json.update({{"tries", result.tally.tries},
               {"refused", result.tally.refused},
               {"stopped", result.tally.stopped},
               {"largest_n", result.tally.largest_n},
               {"interrupted", result.interrupted},
               {"plot", plot.empty() ? Object() : Object(plot)},
               {"notes", notes}});
  for (const char* list : {"others", "excused", "sizes", "lemmas"}) json[list] = Object::array();
  for (std::size_t i = 1; i < finds.size(); ++i) {
    json["others"].push_back(find_json(quarry, result.finds[i], finds[i]));
  }
  for (std::size_t i = 0; i < excused.size(); ++i) {
    json["excused"].push_back(find_json(quarry, result.excused[i], excused[i]));
  }
  // A number that does not exist is written as null.
  const auto bound = [&](const Reading& reading) {
    return report.quarry.bound() != nullptr ? Object(reading.limit) : Object();
  };
  for (const CostAtSize& cost : result.costs) {
    const Reading& worst = cost.worst.outcome.readings[0];
    json["sizes"].push_back(
        {{"n", cost.worst.specimen.n()},
         {"m", cost.worst.outcome.m},
         {"value", worst.value},
         {"limit", bound(worst)},
         {"median", cost.seeds.is_randomised ? Object(cost.seeds.median_value) : Object()},
         {"family", cost.usual_recipe},
         {"family_value", cost.usual.value},
         {"family_limit", bound(cost.usual)}});
  }
  for (Index aim = 0; aim < std::ssize(result.lemmas); ++aim) {
    const Reading reading =
        result.lemmas[aim] ? result.lemmas[aim]->outcome.readings[aim] : Reading{};
    json["lemmas"].push_back({{"name", quarry.lemma(aim).name},
                              {"broken", quarry.breaks(aim, reading)},
                              {"value", reading.value},
                              {"limit", reading.limit}});
  }
  return json;
}

}  // namespace
}  // namespace hunt

void print_hunt(std::ostream& out, const HuntReport& report) {
  hunt::print_words(out, report);
}

void print_hunt_json(std::ostream& out, const HuntReport& report) {
  out << hunt::hunt_json(report).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace)
      << '\n';
}

}  // namespace pram::lab
