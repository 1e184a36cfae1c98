#include <pram/lab/inputs/generators.hpp>

#include <algorithm>
#include <set>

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

// The names of pram's own families.
std::set<std::string>& ours() {
  static std::set<std::string> names;
  return names;
}

template <typename Named>
std::vector<std::string> names_of(const std::vector<Named>& all) {
  std::vector<std::string> names;
  names.reserve(all.size());
  for (const Named& one : all) names.push_back(one.name);
  return names;
}

bool has_key(const Family& family, std::string_view key) {
  return std::ranges::count(family.keys, key, &FamilyKey::name) > 0;
}

bool m_is_second_size(const Family& family) {
  return family.kind.second == nullptr && !InputKind::graph.admits(family.kind) &&
         !has_key(family, "m");
}

Input built(const Recipe& recipe, std::uint64_t seed) {
  Draft draft(recipe, seed);
  const Family& family = find_family(recipe.family);
  family.build(draft);
  return draft.finish(family);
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
    if (has_key(family, key) || (key == "m" && m_is_second_size(family))) continue;
    throw BadInput(fmt::format("the family {} has no key {}; its keys are {}{}", family.name,
                               shown(key), listed(keys),
                               ours().contains(family.name) ? "" : ". Declare others in .keys"));
  }
}

void require_kind(const Recipe& recipe, const InputKind& wanted, std::string_view taker) {
  const Family& family = find_family(recipe.family);
  if (!(family.kind.second == nullptr ? wanted.first() : wanted).admits(family.kind)) {
    throw BadInput(fmt::format(
        "{} takes {}, which the family {} does not make; {}", taker, wanted.description(),
        family.name,
        ours().contains(family.name)
            ? fmt::format("try {}:n=1000", wanted.family)
            : fmt::format("its .kind says that it makes {}", family.kind.description())));
  }
  require_known_keys(recipe);
  if (wanted.second == nullptr && m_is_second_size(family) && recipe.values.contains("m")) {
    throw BadInput(
        fmt::format("{} takes one input, and m is the size of a second; leave it out", taker));
  }
}

Input generate(const Recipe& recipe, std::uint64_t seed) {
  const Family& family = find_family(recipe.family);
  const bool pair = m_is_second_size(family) && recipe.values.contains("m");
  return generate(recipe, seed, pair ? family.kind.paired_with(family.kind) : family.kind);
}

Input generate(const Recipe& recipe, std::uint64_t seed, const InputKind& wanted) {
  require_kind(recipe, wanted, "this algorithm");
  Input first = built(recipe, seed);
  if (wanted.second == nullptr || first.second) return first;
  const Family& family = find_family(recipe.family);
  Recipe other = recipe;
  if (!wanted.second->admits(family.kind)) {
    other = {std::string(wanted.second->family), {{"n", std::to_string(first.n())}}};
  }
  if (m_is_second_size(family) && recipe.values.contains("m")) {
    other.values["n"] = recipe.values.at("m");
  }
  Input second = built(other, InputRandom(~seed).next());
  second.origin = first.origin;
  return paired(std::move(first), std::move(second));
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

FamilyRegistration::FamilyRegistration(Family family, Site site) {
  const std::string_view file = site.file;
  const bool is_ours = file.starts_with("lab/") && file.ends_with("/families.cpp");
  const auto namesake = std::ranges::find(registry(), family.name, &Family::name);
  if (namesake != registry().end()) {
    if (is_ours || ours().erase(family.name) == 0) return;
    registry().erase(namesake);
  }
  if (is_ours) ours().insert(family.name);
  const auto add_key = [&](FamilyKey key, auto place) {
    if (!has_key(family, key.name)) family.keys.insert(place, std::move(key));
  };
  add_key({"n", std::string(family.kind.unit)}, family.keys.begin());
  if (!is_ours || family.kind.first() != InputKind::string) {
    add_key({"min_weight", "the least weight, by default 1"}, family.keys.end());
    add_key({"max_weight", "the greatest weight, by default 1000"}, family.keys.end());
  }
  const auto later = [&family](const Family& other) { return other.name > family.name; };
  const auto place = std::find_if(registry().begin(), registry().end(), later);
  registry().insert(place, std::move(family));
}

}  // namespace pram::lab
