// Generated inputs. A recipe and a seed give the same input on every compiler and machine.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include <pram/lab/inputs/input.hpp>
#include <pram/sim/site.hpp>

namespace pram::lab {

// FAMILY:key=value,... The values stay text until generate() reads them.
struct Recipe {
  std::string family;
  std::map<std::string, std::string> values;

  // The canonical form: n first, then the other keys in alphabetical order.
  std::string text() const;
};

// Checks the form alone, so that a sweep can put a range where a number goes.
Recipe parse_recipe(std::string_view text);

// Throws BadInput for an unknown family or key.
void require_known_keys(const Recipe& recipe);
// Throws BadInput too if the recipe cannot give the kind of input that `taker` wants.
void require_kind(const Recipe& recipe, const InputKind& wanted, std::string_view taker);

// Throws BadInput for an unknown family or key, a bad value, or a size that cannot be held.
// Where a family has no arcs and no key m, that key asks for a pair, and is its second n.
Input generate(const Recipe& recipe, std::uint64_t seed);
// The same, with a second input if a pair is wanted and the family makes only one.
Input generate(const Recipe& recipe, std::uint64_t seed, const InputKind& wanted);

class Draft;

struct FamilyKey {
  std::string name;
  std::string summary;
};

struct Family {
  std::string name;
  std::string summary;
  InputKind kind = InputKind::graph;
  std::vector<FamilyKey> keys;  // registration adds n, min_weight and max_weight
  std::function<void(Draft&)> build;
  // It makes about n. Formulas then call the true size n, and otherwise the recipe's.
  bool rounds_n = false;
};

// In alphabetical order.
const std::vector<Family>& families();
// Throws BadInput, listing the families, when there is none of that name.
const Family& find_family(std::string_view name);

// Define one at namespace scope to add a family; see draft.hpp and families.cpp. A program's
// own family replaces one of ours that has its name.
struct FamilyRegistration {
  explicit FamilyRegistration(Family family, Site site = Site::here());
};

}  // namespace pram::lab
