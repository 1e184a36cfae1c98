// Shapes and text at fixed places. As SVG it is a tenth of the size that Graphviz would write,
// which matters for a graph drawn a dozen times.
#pragma once

#include <string>
#include <vector>

#include <pram/viz/graph_layout.hpp>

namespace pram::viz::graphs {

struct Paint {
  int layer = 0;  // within one, shapes lie in no particular order
  std::string fill;
  std::string stroke;
  double width = 1;
  bool dashed = false;

  auto operator<=>(const Paint&) const = default;
};

class Scene {
 public:
  void box(const Rect& rect, double radius, const Paint& paint);
  void curve(const Curve& curve, const Paint& paint);
  void triangle(const std::array<Point, 3>& corners, const Paint& paint);
  // Above all shapes; `at` is level with the middle of the text.
  void text(Point at, const Text& text, Align align = Align::centre);
  void add(const Scene& other, Point offset);

  // One <svg> element.
  std::string svg(Extent page) const;
  // For Graphviz to make PDF or PNG of.
  std::string dot(Extent page) const;

 private:
  struct Figure {
    Paint paint;
    std::vector<Point> points;  // two corners of a box, three of a triangle, or four of a curve
    double radius = 0;
  };
  struct Words {
    Point at;
    Text text;
    Align align;
  };

  std::vector<Figure> by_paint() const;

  std::vector<Figure> figures_;
  std::vector<Words> words_;
};

}  // namespace pram::viz::graphs
