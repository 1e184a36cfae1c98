// A drawing with every position fixed, as DOT. Graphviz sets the type and writes the file, and has
// no layout to search for, so it takes no time. Units are points, and y runs downwards.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <pram/viz/palette.hpp>

namespace pram::viz {

struct Point {
  double x = 0;
  double y = 0;
};

struct Rect {
  double left = 0;
  double top = 0;
  double width = 0;
  double height = 0;

  double right() const { return left + width; }
  double bottom() const { return top + height; }
  Point centre() const { return {left + width / 2, top + height / 2}; }
  static Rect around(Point centre, double width, double height) {
    return {centre.x - width / 2, centre.y - height / 2, width, height};
  }
};

struct Pen {
  const char* colour = colour::line;
  double width = 1;
  bool dashed = false;
};

struct Text {
  std::string words;
  double size = 12;
  const char* colour = colour::ink;
  bool bold = false;

  // Enough for the wide fonts that stand in for Helvetica.
  double width() const;
  double height() const { return size * 1.3; }
};

enum class Align { left, centre, right };
enum class Shape { rounded, square, circle, triangle };

struct Look {
  Shape shape = Shape::rounded;
  const char* fill = colour::paper;
  Pen pen;
};

// Clusters lie at the bottom, then lines, then arrows, then shapes and text in the order drawn.
class Canvas {
 public:
  using Handle = int;

  Handle shape(const Rect& rect, const Look& look);
  // `at` is level with the middle of the text.
  void text(Point at, const Text& text, Align align = Align::centre);
  void line(const std::vector<Point>& corners, const Pen& pen);
  // Along cubic Bézier pieces, 3k + 1 points in all, with the arrowhead's tip at the last.
  void arrow(Handle from, Handle to, std::vector<Point> curve, const Pen& pen);
  void open_cluster(const Rect& rect, const Look& look);
  void close_cluster();
  // A title and a line below it, from the top left corner.
  void heading(const std::string& title, const std::string& subtitle);

  // The page reaches from the origin to the furthest thing drawn.
  std::string dot() const;
  double right() const { return corner_.x; }

  static constexpr Handle nowhere = 0;
  static constexpr double heading_height = 62;

 private:
  void cover(const Rect& rect);
  void edge(Handle from, Handle to, const std::string& path, const Pen& pen, const char* more);

  std::string nodes_;
  std::string edges_;
  Handle last_ = nowhere;
  Point corner_;
};

// A row of samples, each followed by its meaning.
class Legend {
 public:
  Legend(Canvas& canvas, Point at, double width)
      : canvas_(canvas), at_(at), left_(at.x), right_(at.x + width) {}

  // Returns the room for the sample.
  Rect add(const std::string& meaning);
  void add_line(const std::string& meaning, const Pen& pen);

 private:
  Canvas& canvas_;
  Point at_;
  double left_;
  double right_;
};

}  // namespace pram::viz
