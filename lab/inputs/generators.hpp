// Generated inputs. A recipe and a seed give the same input on every compiler and machine.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include <pram/lab/inputs/input.hpp>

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

// Throws BadInput for an unknown family or key, a bad value, or a size that cannot be held.
Input generate(const Recipe& recipe, std::uint64_t seed);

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
};

// In alphabetical order.
const std::vector<Family>& families();
// Throws BadInput, listing the families, when there is none of that name.
const Family& find_family(std::string_view name);

// Define one at namespace scope to add a family; see draft.hpp and families.cpp.
struct FamilyRegistration {
  explicit FamilyRegistration(Family family);
};

}  // namespace pram::lab
