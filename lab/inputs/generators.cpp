#include <pram/lab/inputs/generators.hpp>

#include <algorithm>

#include <fmt/core.h>

#include <pram/lab/inputs/draft.hpp>
#include <pram/lab/inputs/text/words.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

std::vector<Family>& registry() {
  static std::vector<Family> all;
  return all;
}

template <typename Named>
std::vector<std::string> names_of(const std::vector<Named>& all) {
  std::vector<std::string> names;
  names.reserve(all.size());
  for (const Named& one : all) names.push_back(one.name);
  return names;
}

}  // namespace

std::string Recipe::text() const {
  std::string settings = values.contains("n") ? ",n=" + values.at("n") : "";
  for (const auto& [key, value] : values) {
    if (key != "n") settings += fmt::format(",{}={}", key, value);
  }
  return settings.empty() ? family : family + ":" + settings.substr(1);
}

Recipe parse_recipe(std::string_view text) {
  const std::size_t colon = text.find(':');
  Recipe recipe{.family = std::string(trimmed(text.substr(0, colon)))};
  if (colon == std::string_view::npos) return recipe;
  for (const std::string_view setting : split(text.substr(colon + 1), ',')) {
    if (trimmed(setting).empty()) continue;
    const auto sides = split(setting, '=');
    if (sides.size() != 2) {
      throw BadInput(fmt::format("{} is not key=value; write a recipe like random:n=1000,m=8000",
                                 shown(setting)));
    }
    if (!recipe.values.emplace(trimmed(sides[0]), trimmed(sides[1])).second) {
      throw BadInput(fmt::format("the recipe sets {} twice", shown(trimmed(sides[0]))));
    }
  }
  return recipe;
}

void require_known_keys(const Recipe& recipe) {
  const Family& family = find_family(recipe.family);
  const std::vector<std::string> keys = names_of(family.keys);
  for (const auto& [key, value] : recipe.values) {
    if (std::find(keys.begin(), keys.end(), key) == keys.end()) {
      throw BadInput(fmt::format("the family {} has no key {}; its keys are {}", family.name,
                                 shown(key), listed(keys)));
    }
  }
}

Input generate(const Recipe& recipe, std::uint64_t seed) {
  require_known_keys(recipe);
  Draft draft(recipe, seed);
  find_family(recipe.family).build(draft);
  return draft.finish();
}

const std::vector<Family>& families() {
  return registry();
}

const Family& find_family(std::string_view name) {
  for (const Family& family : families()) {
    if (family.name == name) return family;
  }
  throw BadInput(fmt::format("there is no family {}; the families are {}", shown(name),
                             listed(names_of(families()))));
}

FamilyRegistration::FamilyRegistration(Family family) {
  const bool is_graph = family.kind == InputKind::graph;
  family.keys.insert(family.keys.begin(), {"n", is_graph ? "vertices" : "values"});
  family.keys.push_back({"min_weight", "the least weight, by default 1"});
  family.keys.push_back({"max_weight", "the greatest weight, by default 1000"});
  const auto later = [&family](const Family& other) { return other.name > family.name; };
  const auto place = std::find_if(registry().begin(), registry().end(), later);
  registry().insert(place, std::move(family));
}

}  // namespace pram::lab
