// Where a small graph's vertices stand and its arcs run. Graphviz or the input places the vertices;
// the arcs are then bent so that none passes behind one. Units are points, and y runs downwards.
#pragma once

#include <array>
#include <vector>

#include <pram/algorithms/graph/ids.hpp>
#include <pram/viz/canvas.hpp>

namespace pram::viz::graphs {

struct Extent {
  double width = 0;
  double height = 0;
};

// A cubic Bézier curve.
struct Curve {
  std::array<Point, 4> points;

  Point at(double t) const;
  Curve part(double from, double to) const;
  // Without its last so many points of length, to leave room for an arrowhead.
  Curve stopping_short(double length) const;
  Curve reversed() const { return {{points[3], points[2], points[1], points[0]}}; }
};

struct Link {
  Vertex tail = 0;
  Vertex head = 0;
  Extent label;
  double length = 1;  // of its spring; 0 if it has no say in where the vertices stand
};

struct LayoutRequest {
  std::vector<Extent> vertices;
  std::vector<Link> links;
  std::vector<std::array<double, 2>> places;  // as in GraphDrawing
};

struct Route {
  Curve curve;  // from border to border
  Point label;
};

struct GraphLayout {
  std::vector<Rect> vertices;
  std::vector<Route> links;
  Extent extent;  // from the origin
};

GraphLayout lay_out(const LayoutRequest& request);

}  // namespace pram::viz::graphs
