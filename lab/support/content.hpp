// What a file holds, and a short name for it.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace pram::lab {

// Nothing when it cannot be read.
std::optional<std::string> content_of(const std::filesystem::path& file);

// FNV-1a, in hexadecimal.
std::string hash_of(std::string_view bytes);

}  // namespace pram::lab
