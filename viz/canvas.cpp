#include <pram/viz/canvas.hpp>

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/core.h>

#include <pram/viz/escape.hpp>
#include <pram/viz/wording.hpp>

namespace pram::viz {
namespace {

constexpr double points_per_inch = 72;

std::string position(Point point) {
  return fmt::format("{:.1f},{:.1f}", point.x, 0 - point.y);
}

std::string stroke(const Pen& pen) {
  return fmt::format("color=\"{}\",penwidth={}", pen.colour, pen.width);
}

std::string paint(const Look& look) {
  return fmt::format("style=\"filled{}{}\",fillcolor=\"{}\",{}",
                     look.shape == Shape::rounded ? ",rounded" : "",
                     look.pen.dashed ? ",dashed" : "", look.fill, stroke(look.pen));
}

}  // namespace

double Text::width() const {
  double ems = 0;
  for (const char c : words) {
    const auto among = [c](std::string_view letters) { return letters.find(c) != letters.npos; };
    if ((c & 0xc0) == 0x80) continue;
    ems += among(" .,:;'ijlft[]()/r-\xc2")            ? 0.38
           : among("mwMW%@&") || (c & 0x80) != 0      ? 0.98
           : among("=<>+#") || (c >= 'A' && c <= 'Z') ? 0.78
                                                      : 0.63;
  }
  return ems * size * (bold ? 1.13 : 1);
}

void Canvas::cover(const Rect& rect) {
  corner_ = {std::max(corner_.x, rect.right()), std::max(corner_.y, rect.bottom())};
}

Canvas::Handle Canvas::shape(const Rect& rect, const Look& look) {
  constexpr std::array names{"box", "box", "ellipse", "invtriangle"};
  cover(rect);
  nodes_ +=
      fmt::format("n{} [shape={},fixedsize=true,pos=\"{}\",width={:.3f},height={:.3f},{}];\n",
                  ++last_, names[static_cast<std::size_t>(look.shape)], position(rect.centre()),
                  rect.width / points_per_inch, rect.height / points_per_inch, paint(look));
  return last_;
}

void Canvas::text(Point at, const Text& text, Align align) {
  if (text.words.empty()) return;
  // Graphviz aligns a line with the side of its node, so the node must be the wider of the two.
  const double room = text.width() * 1.5 + 8;
  const double side = align == Align::left ? 1 : align == Align::right ? -1 : 0;
  cover(Rect::around({at.x + side * text.width() / 2, at.y}, text.width(), text.height()));
  std::string label = dot_string(text.words);
  if (align != Align::centre) label.insert(label.size() - 1, align == Align::left ? "\\l" : "\\r");
  nodes_ +=
      fmt::format("n{} [label={},pos=\"{}\",width={:.3f},fontsize={},fontcolor=\"{}\"{}];\n",
                  ++last_, label, position({at.x + side * room / 2, at.y}), room / points_per_inch,
                  text.size, text.colour, text.bold ? ",fontname=\"Helvetica-Bold\"" : "");
}

void Canvas::edge(Handle from, Handle to, const std::string& path, const Pen& pen,
                  const char* more) {
  edges_ += fmt::format("n{} -> n{} [pos=\"{}\",{}{}{}];\n", from, to, path, stroke(pen),
                        pen.dashed ? ",style=dashed" : "", more);
}

void Canvas::line(const std::vector<Point>& corners, const Pen& pen) {
  std::string path = position(corners[0]);
  for (std::size_t i = 1; i < corners.size(); ++i) {
    path += fmt::format(" {0} {1} {1}", position(corners[i - 1]), position(corners[i]));
  }
  for (const Point& corner : corners) cover({corner.x, corner.y});
  edge(nowhere, nowhere, path, pen, ",dir=none");
}

void Canvas::arrow(Handle from, Handle to, std::vector<Point> curve, const Pen& pen) {
  constexpr double head = 7;
  const Point tip = curve.back();
  const Point before = curve.end()[-2];
  const double back = head / std::max(std::hypot(tip.x - before.x, tip.y - before.y), head);
  curve.back() = {tip.x + (before.x - tip.x) * back, tip.y + (before.y - tip.y) * back};
  std::string path = "e," + position(tip);
  for (const Point& point : curve) path += ' ' + position(point);
  edge(from, to, path, pen, ",arrowsize=0.65");
}

void Canvas::open_cluster(const Rect& rect, const Look& look) {
  cover(rect);
  nodes_ += fmt::format("subgraph cluster_{} {{\ngraph [bb=\"{},{}\",{}];\n", ++last_,
                        position({rect.left, rect.bottom()}), position({rect.right(), rect.top}),
                        paint(look));
}

void Canvas::close_cluster() {
  nodes_ += "}\n";
}

void Canvas::heading(const std::string& title, const std::string& subtitle) {
  text({0, 12}, {shortened(title, 64), 20, colour::ink, true}, Align::left);
  text({0, 37}, {subtitle, 13, colour::muted}, Align::left);
}

std::string Canvas::dot() const {
  return fmt::format(
      "digraph pram {{\n"
      "graph [layout=nop2,notranslate=true,outputorder=edgesfirst,pad=0.3,bb=\"{},{}\"];\n"
      "node [shape=none,label=\"\",margin=0,height=0.02,fontname=Helvetica];\n"
      "n0 [pos=\"0,0\",width=0.02];\n{}{}}}\n",
      position({0, corner_.y}), position({corner_.x, 0}), nodes_, edges_);
}

Rect Legend::add(const std::string& meaning) {
  constexpr double sample = 28;
  const Text text{meaning, 11, colour::muted};
  if (at_.x > left_ && at_.x + sample + 8 + text.width() > right_) at_ = {left_, at_.y + 24};
  const Rect room{at_.x, at_.y - 7, sample, 14};
  canvas_.text({room.right() + 8, at_.y}, text, Align::left);
  at_.x = room.right() + text.width() + 30;
  return room;
}

void Legend::add_line(const std::string& meaning, const Pen& pen) {
  const Rect room = add(meaning);
  canvas_.line({{room.left, room.centre().y}, {room.right(), room.centre().y}}, pen);
}

}  // namespace pram::viz
