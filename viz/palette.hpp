// The two accents are from Okabe and Ito's palette for colour-blind readers. No picture relies on
// hue alone: what is marked is also heavier or of another shape, so it survives grey print.
#pragma once

#include <array>

namespace pram::viz::colour {

inline constexpr const char* ink = "#1f2933";
inline constexpr const char* muted = "#56626f";
inline constexpr const char* line = "#9aa5b1";
inline constexpr const char* faint = "#dde2e7";
inline constexpr const char* panel = "#f3f5f7";
inline constexpr const char* inner_panel = "#e7ebef";
inline constexpr const char* paper = "#ffffff";
inline constexpr const char* orange = "#d55e00";
inline constexpr const char* pale_orange = "#fdeadb";
inline constexpr const char* blue = "#0072b2";
inline constexpr const char* soft_blue = "#8fbfdc";
inline constexpr const char* pale_blue = "#e0eff8";
inline constexpr const char* yellow = "#f7ee8a";

// For regions of a graph: lines mark their borders too.
inline constexpr std::array regions{"#0072b2", "#e69f00", "#009e73", "#cc79a7",
                                    "#56b4e9", "#c9b800", "#7b5cb8", "#8a8a8a"};

}  // namespace pram::viz::colour
