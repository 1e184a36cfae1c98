// `pram list`: the algorithms, input families and claims.
#include <iostream>
#include <memory>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <pram/lab/catalog/catalog.hpp>
#include <pram/lab/commands/command.hpp>
#include <pram/lab/experiments/claim.hpp>
#include <pram/lab/inputs/generators.hpp>

namespace pram::lab {
namespace {

using Json = nlohmann::ordered_json;

template <class Item>
Json names_and_summaries(const std::vector<Item>& items) {
  Json list = Json::array();
  for (const Item& item : items) list.push_back({{"name", item.name}, {"summary", item.summary}});
  return list;
}

void print_catalog_json() {
  Json all = {
      {"algorithms", Json::array()}, {"families", Json::array()}, {"claims", Json::array()}};
  for (const Algorithm& algorithm : algorithms()) {
    all["algorithms"].push_back({{"name", algorithm.name},
                                 {"problem", algorithm.problem.name},
                                 {"summary", algorithm.summary},
                                 {"source", algorithm.source},
                                 {"departures", algorithm.departures},
                                 {"model", name_of(algorithm.model)},
                                 {"work", algorithm.work},
                                 {"depth", algorithm.depth},
                                 {"negative_weights", algorithm.weights == Weights::any},
                                 {"family", algorithm.sample_family()},
                                 {"parameters", names_and_summaries(algorithm.parameters)}});
  }
  for (const Family& family : families()) {
    all["families"].push_back({{"name", family.name},
                               {"summary", family.summary},
                               {"keys", names_and_summaries(family.keys)}});
  }
  for (const ClaimFile& file : built_in_claims()) {
    const Claim claim = read_claim(file, Effort::full);
    all["claims"].push_back({{"id", claim.id},
                             {"algorithm", claim.algorithm},
                             {"theorem", claim.theorem},
                             {"source", claim.source},
                             {"statement", claim.statement},
                             {"amended", claim.amended},
                             {"replaces", claim.replaces}});
  }
  std::cout << all.dump() << '\n';
}

void print_catalog() {
  const Algorithm* previous = nullptr;
  for (const Algorithm& algorithm : algorithms()) {
    if (previous == nullptr || previous->problem != algorithm.problem) {
      fmt::print("{}Algorithms: {}\n", previous == nullptr ? "" : "\n", algorithm.problem.name);
    }
    previous = &algorithm;
    fmt::print("  {:25}{}\n  {:25}{}; work {}; depth {}\n", algorithm.name, algorithm.summary, "",
               name_of(algorithm.model), algorithm.work, algorithm.depth);
    for (const Parameter& parameter : algorithm.parameters) {
      fmt::print("  {:25}--set {}: {}\n", "", parameter.name, parameter.summary);
    }
  }
  fmt::print("\nInput families, for --gen FAMILY:key=value,...\n");
  for (const Family& family : families()) {
    std::string keys;
    for (const FamilyKey& key : family.keys) keys.append(keys.empty() ? "" : ", ").append(key.name);
    fmt::print("  {:25}{} ({})\n", family.name, family.summary, keys);
  }
  fmt::print("\nClaims, for pram verify\n");
  for (const ClaimFile& file : built_in_claims()) {
    const Claim claim = read_claim(file, Effort::full);
    fmt::print("  {:29} {}\n", claim.id, claim.theorem);
  }
}

void declare_list(Command& command) {
  const auto json = std::make_shared<bool>(false);
  command.flag("--json", *json, "print one JSON object, with sources and departures too");
  command.action([json] {
    *json ? print_catalog_json() : print_catalog();
    return ExitStatus::success;
  });
}

const CommandRegistration list_command("list", "List the algorithms, input families and claims",
                                       declare_list);

}  // namespace
}  // namespace pram::lab
