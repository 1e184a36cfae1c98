#include <pram/viz/graphviz.hpp>

#include <array>

#include <pram/sim/errors.hpp>
#include <pram/viz/external_tool.hpp>

namespace pram::viz {
namespace {

constexpr std::array<std::string_view, 4> endings{"dot", "svg", "png", "pdf"};

}  // namespace

PictureFormat picture_format(const std::filesystem::path& path, const std::string& others) {
  for (std::size_t i = 0; i < endings.size(); ++i) {
    if (path.extension() == '.' + std::string(endings[i])) return static_cast<PictureFormat>(i);
  }
  throw BadInput("cannot tell what to write to '" + path.string() +
                 "': the endings are .svg, .png, .pdf, .dot" + (others.empty() ? "" : ", ") +
                 others);
}

std::string render_dot(const std::string& dot, PictureFormat format) {
  if (format == PictureFormat::dot) return dot;
  std::vector arguments{"-T" + std::string(endings[static_cast<std::size_t>(format)])};
  if (format == PictureFormat::png) arguments.emplace_back("-Gdpi=144");
  return run_tool({"dot", "graphviz"}, arguments, dot);
}

}  // namespace pram::viz
