// The first half of lay_out: the vertices.
#pragma once

#include <pram/viz/graph_layout.hpp>

namespace pram::viz::graphs {

// Boxes that lie apart, with room between neighbours for an arrow and its label.
std::vector<Rect> place_vertices(const LayoutRequest& request);

// Moves the boxes away from the origin, and keeps their sizes.
void spread(std::vector<Rect>& boxes, double factor);

}  // namespace pram::viz::graphs
