// Choosing the weight and the transit time among a table's columns or an edge's attributes.
#pragma once

#include <pram/lab/inputs/formats/reader.hpp>

namespace pram::lab {

struct Field {
  std::string name;
  bool numeric = false;  // most of its values are numbers
  bool taken = false;    // it is an end of the arc
};

struct FieldChoice {
  std::optional<Index> weight;
  std::optional<Index> transit;
};

// By the exact name, or else by the name in another case.
std::optional<Index> field_named(const std::vector<Field>& fields, std::string_view name);
std::vector<std::string> names_of(const std::vector<Field>& fields);
bool is_weight_name(std::string_view name);

// Fills in what the options left open, and notes what it chose. `noun` is "column" or "attribute".
FieldChoice complete_choice(Reader& reader, const std::vector<Field>& fields, FieldChoice given,
                            std::string_view noun);

}  // namespace pram::lab
