// The frames of a run, drawn on its input graph.
#pragma once

#include <array>
#include <string>
#include <vector>

#include <pram/algorithms/graph/ids.hpp>
#include <pram/sim/detail/audience.hpp>

namespace pram::viz::graphs {

// What still makes a frame that can be read.
inline constexpr Index most_story_vertices = 100;
inline constexpr Index most_story_arcs = 400;

struct StoryArc {
  Vertex tail = 0;
  Vertex head = 0;
  Int128 weight = 0;
  std::string label;
  ArcId twin = no_arc;  // the two are one undirected edge
};

struct NumberedFrame {
  Index number = 1;  // among all that were offered
  detail::OfferedFrame content;
};

struct Story {
  std::string title;
  std::string idea;
  std::vector<std::string> names;  // by vertex
  std::vector<std::array<double, 2>> places;
  std::vector<StoryArc> arcs;
  std::vector<NumberedFrame> frames;  // at least one, and the last is among them
  Int work = 0;                       // of the whole run
  Int depth = 0;
};

// Keeps at most so many frames: the first few, and then others at even steps up to the last.
void fold(Story& story, Index most);

// All frames side by side.
std::string story_sheet_svg(const Story& story);
std::string story_sheet_dot(const Story& story);

// A page that steps through them, and needs no other file.
std::string story_page(const Story& story);

}  // namespace pram::viz::graphs
