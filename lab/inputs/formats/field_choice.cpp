#include <pram/lab/inputs/formats/field_choice.hpp>

namespace pram::lab {
namespace {

// The likeliest comes first.
constexpr std::string_view weight_names = "weight weights cost length distance dist w len value";
// Numbers that identify, date or draw an arc. They are weights only on request.
constexpr std::string_view other_names =
    "id key index osmid timestamp date year fontsize penwidth arrowsize minlen color";

std::optional<Index> likeliest_weight(const std::vector<Field>& fields,
                                      const std::vector<Index>& open) {
  for (const std::string_view name : words_of(weight_names)) {
    for (const Index i : open) {
      if (lower_case(fields[i].name) == name) return i;
    }
  }
  std::vector<Index> candidates;
  for (const Index i : open) {
    const Field& field = fields[i];
    if (field.numeric && !place_among(field.name, other_names)) candidates.push_back(i);
  }
  return candidates.size() == 1 ? std::optional(candidates[0]) : std::nullopt;
}

}  // namespace

std::optional<Index> field_named(const std::vector<Field>& fields, std::string_view name) {
  for (Index i = 0; i < std::ssize(fields); ++i) {
    if (fields[i].name == name) return i;
  }
  for (Index i = 0; i < std::ssize(fields); ++i) {
    if (lower_case(fields[i].name) == lower_case(name)) return i;
  }
  return std::nullopt;
}

std::vector<std::string> names_of(const std::vector<Field>& fields) {
  std::vector<std::string> names;
  names.reserve(fields.size());
  for (const Field& field : fields) names.push_back(field.name);
  return names;
}

bool is_weight_name(std::string_view name) {
  return place_among(name, weight_names).has_value();
}

FieldChoice complete_choice(Reader& reader, const std::vector<Field>& fields, FieldChoice given,
                            std::string_view noun) {
  if (const auto transit = field_named(fields, "transit");
      transit && !given.transit && transit != given.weight && fields[*transit].numeric) {
    given.transit = transit;
    reader.text.note("transit times are the {} {}", noun, shown(fields[*transit].name));
  }
  if (given.weight || !reader.wants_weights()) return given;

  std::vector<Index> open;
  for (Index i = 0; i < std::ssize(fields); ++i) {
    if (!fields[i].taken && !fields[i].name.empty() && i != given.transit) open.push_back(i);
  }
  if (reader.options.columns.empty()) given.weight = likeliest_weight(fields, open);
  std::vector<std::string> others;
  for (const Index i : open) {
    if (fields[i].numeric && i != given.weight) others.push_back(fields[i].name);
  }
  const std::string advice = others.empty() ? "" : "; --weight can choose " + listed(others);
  if (given.weight) {
    reader.text.note("weights are the {} {}{}", noun, shown(fields[*given.weight].name), advice);
  } else if (others.empty()) {
    reader.note_no_weights();
  } else {
    reader.text.note("no {} is used as the weight, so every arc weighs 1{}", noun, advice);
  }
  return given;
}

}  // namespace pram::lab
