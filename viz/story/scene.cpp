#include <pram/viz/story/scene.hpp>

#include <algorithm>
#include <cmath>
#include <map>

#include <fmt/core.h>

#include <pram/viz/escape.hpp>

namespace pram::viz::graphs {
namespace {

std::string svg_paint(const Paint& paint) {
  std::string text = fmt::format(R"(fill="{}")", paint.fill.empty() ? "none" : paint.fill);
  if (paint.stroke.empty()) return text;
  return text + fmt::format(R"( stroke="{}" stroke-width="{}"{})", paint.stroke, paint.width,
                            paint.dashed ? R"( stroke-dasharray="5 3")" : "");
}

std::string svg_points(const std::vector<Point>& points) {
  std::string text;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const char joint = i == 0 ? 'M' : i == 1 && points.size() == 4 ? 'C' : ' ';
    text += fmt::format("{}{} {}", joint, std::lround(points[i].x), std::lround(points[i].y));
  }
  return text;
}

// As Bézier pieces, clockwise from the top left.
std::vector<Point> rounded_outline(Point low, Point high, double radius) {
  const std::array<Point, 4> corners{{low, {high.x, low.y}, high, {low.x, high.y}}};
  const std::array<Point, 5> headings{{{0, -1}, {1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
  std::vector<Point> outline;
  for (std::size_t i = 0; i < 4; ++i) {
    const auto off = [&](Point heading, double share) {
      return Point{corners[i].x + heading.x * share * radius,
                   corners[i].y + heading.y * share * radius};
    };
    const Point start = off(headings[i], -1);
    if (i > 0) outline.insert(outline.end(), {Point(outline.back()), start});
    outline.insert(outline.end(), {start, off(headings[i], -0.45), off(headings[i + 1], 0.45),
                                   off(headings[i + 1], 1)});
  }
  outline.insert(outline.end(), {Point(outline.back()), Point(outline[0]), Point(outline[0])});
  return outline;
}

std::string xdot_word(const std::string& word) {
  return fmt::format("{} -{} ", word.size(), word);
}

}  // namespace

void Scene::box(const Rect& rect, double radius, const Paint& paint) {
  figures_.push_back({paint, {{rect.left, rect.top}, {rect.right(), rect.bottom()}}, radius});
}

void Scene::curve(const Curve& curve, const Paint& paint) {
  figures_.push_back({paint, {curve.points.begin(), curve.points.end()}});
}

void Scene::triangle(const std::array<Point, 3>& corners, const Paint& paint) {
  figures_.push_back({paint, {corners.begin(), corners.end()}});
}

void Scene::text(Point at, const Text& text, Align align) {
  if (!text.words.empty()) words_.push_back({at, text, align});
}

void Scene::add(const Scene& other, Point offset) {
  for (Figure figure : other.figures_) {
    for (Point& p : figure.points) p = {p.x + offset.x, p.y + offset.y};
    figures_.push_back(std::move(figure));
  }
  for (const auto& [at, text, align] : other.words_) {
    words_.push_back({{at.x + offset.x, at.y + offset.y}, text, align});
  }
}

std::vector<Scene::Figure> Scene::by_paint() const {
  std::multimap<Paint, const Figure*> order;
  for (const Figure& figure : figures_) order.emplace(figure.paint, &figure);
  std::vector<Figure> sorted;
  sorted.reserve(order.size());
  for (const auto& [paint, figure] : order) sorted.push_back(*figure);
  return sorted;
}

std::string Scene::svg(Extent page) const {
  std::string svg =
      fmt::format(R"(<svg xmlns="http://www.w3.org/2000/svg" width="{0:.0f}" height="{1:.0f}" )"
                  R"(viewBox="0 0 {0:.0f} {1:.0f}" font-family="Helvetica,Arial,sans-serif">)"
                  "\n<rect width=\"100%\" height=\"100%\" fill=\"{2}\"/>\n",
                  page.width, page.height, colour::paper);
  const std::vector<Figure> figures = by_paint();
  for (std::size_t i = 0; i < figures.size();) {
    const Paint& paint = figures[i].paint;
    svg += "<g " + svg_paint(paint) + '>';
    std::string path;
    for (; i < figures.size() && figures[i].paint == paint; ++i) {
      const std::vector<Point>& p = figures[i].points;
      if (p.size() > 2) {
        path += svg_points(p);
        continue;
      }
      svg += fmt::format(R"(<rect x="{:.0f}" y="{:.0f}" width="{:.0f}" height="{:.0f}" rx="{}"/>)",
                         p[0].x, p[0].y, p[1].x - p[0].x, p[1].y - p[0].y, figures[i].radius);
    }
    svg += (path.empty() ? "" : "<path d=\"" + path + "\"/>") + "</g>\n";
  }
  std::map<std::string, std::string> by_font;
  for (const auto& [at, text, align] : words_) {
    constexpr std::array anchors{"start", "middle", "end"};
    by_font[fmt::format(R"(font-size="{:.3g}" fill="{}" text-anchor="{}"{})", text.size,
                        text.colour, anchors[static_cast<std::size_t>(align)],
                        text.bold ? R"( font-weight="bold")" : "")] +=
        fmt::format(R"(<text x="{:.0f}" y="{:.0f}">{}</text>)", at.x, at.y + 0.36 * text.size,
                    html_text(text.words));
  }
  for (const auto& [font, texts] : by_font) svg += fmt::format("<g {}>{}</g>\n", font, texts);
  return svg + "</svg>\n";
}

// The shapes are the graph's background, in xdot's operations, and the texts are its nodes.
std::string Scene::dot(Extent page) const {
  std::string shapes;
  for (const auto& [paint, points, radius] : by_paint()) {
    const bool filled = !paint.fill.empty();
    shapes += "S " + xdot_word(fmt::format("setlinewidth({})", paint.width));
    shapes += "S " + xdot_word(paint.dashed ? "dashed" : "solid");
    shapes += "c " + xdot_word(paint.stroke.empty() ? "#ffffff00" : paint.stroke);
    if (filled) shapes += "C " + xdot_word(paint.fill);
    const auto outline =
        points.size() == 2 ? rounded_outline(points[0], points[1], radius) : points;
    shapes += fmt::format("{} {} ", points.size() == 3 ? 'P' : filled ? 'b' : 'B', outline.size());
    for (const Point& p : outline) shapes += fmt::format("{:.1f} {:.1f} ", p.x, 0 - p.y);
    shapes += "\\\n";
  }
  Canvas canvas;
  for (const auto& [at, text, align] : words_) canvas.text(at, text, align);
  std::string dot = canvas.dot();
  return dot.insert(
      dot.rfind('}'),
      fmt::format("graph [pad=0,viewport=\"{:.0f},{:.0f},1,{:.0f},{:.0f}\",_background=\"{}\"];\n",
                  page.width, page.height, page.width / 2, -page.height / 2, shapes));
}

}  // namespace pram::viz::graphs
