// The PRAM memory models.
#pragma once

#include <array>
#include <string_view>

namespace pram {

// From weakest to strongest: each allows all that the ones before it do.
enum class Model { erew, crew, crcw_common, crcw_arbitrary, crcw_priority, crcw_combining };

inline constexpr std::array all_models{Model::erew,          Model::crew,
                                       Model::crcw_common,   Model::crcw_arbitrary,
                                       Model::crcw_priority, Model::crcw_combining};

// "EREW", "CRCW-common", ...
std::string_view name_of(Model model);

// The inverse of name_of, in any letter case. Throws BadInput.
Model parse_model(std::string_view name);

}  // namespace pram
