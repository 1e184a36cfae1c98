// A graph with an answer marked on it, as DOT for Graphviz to lay out.
#pragma once

#include <array>
#include <string>
#include <vector>

#include <pram/algorithms/graph/ids.hpp>

namespace pram::viz {

enum class Mark {
  plain,
  absent,    // outside the answer's reach
  answer,    // such as a tree, or the arcs that carry flow
  highlight  // such as a path, a cycle or a cut
};

struct DrawnVertex {
  std::string name;
  std::string note;  // shown below the name
  Mark mark = Mark::plain;
  bool terminal = false;  // a source or a target
  int region = -1;  // from 0: a part of the graph with a colour of its own; they repeat from 8
};

struct DrawnArc {
  Vertex tail = 0;
  Vertex head = 0;
  std::string label;
  Mark mark = Mark::plain;
  bool both_ways = false;
  double progress = 0;  // from 0 to 1 in the order of discovery, which shades a large answer
};

struct GraphDrawing {
  std::string title;
  std::vector<std::string> legend;
  std::vector<DrawnVertex> vertices;
  std::vector<DrawnArc> arcs;
  std::vector<Vertex> most_wanted;  // what a drawing that is too large keeps first
  // By vertex, x and y, which runs upwards; empty for Graphviz to choose.
  std::vector<std::array<double, 2>> places;

  // Past this size, vertices are dots and only the terminals are named.
  bool has_labels() const { return vertices.size() <= 64 && arcs.size() <= 300; }
};

// What Graphviz can place within seconds.
inline constexpr std::size_t most_drawn_vertices = 4000;
inline constexpr std::size_t most_drawn_arcs = 20'000;

// Keeps the `most_wanted` vertices first, then their neighbours, and marked arcs before plain ones.
// The legend says what is left out.
void cut_to_size(GraphDrawing& drawing);

std::string graph_picture(const GraphDrawing& drawing);

}  // namespace pram::viz
