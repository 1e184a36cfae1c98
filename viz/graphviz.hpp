// From DOT to the kind of file that the user named.
#pragma once

#include <filesystem>
#include <string>

namespace pram::viz {

enum class PictureFormat { dot, svg, png, pdf };

// By the file's ending. Throws BadInput, listing the endings and then `others`.
PictureFormat picture_format(const std::filesystem::path& path, const std::string& others = "");

// The file's bytes. Only DOT needs no Graphviz.
std::string render_dot(const std::string& dot, PictureFormat format);

}  // namespace pram::viz
