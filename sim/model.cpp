#include <pram/sim/model.hpp>

#include <algorithm>
#include <cctype>
#include <string>

#include <pram/sim/errors.hpp>

namespace pram {

std::string_view name_of(Model model) {
  constexpr std::array<std::string_view, all_models.size()> names{
      "EREW", "CREW", "CRCW-common", "CRCW-arbitrary", "CRCW-priority", "CRCW-combining"};
  return names[static_cast<std::size_t>(model)];
}

Model parse_model(std::string_view name) {
  const auto lower = [](unsigned char letter) { return std::tolower(letter); };
  std::string known;
  for (const Model model : all_models) {
    if (std::ranges::equal(name, name_of(model), {}, lower, lower)) return model;
    known.append(known.empty() ? "" : ", ").append(name_of(model));
  }
  throw BadInput("unknown memory model '" + std::string(name) + "'; choose one of " + known);
}

}  // namespace pram
