#include <pram/viz/placement.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>
#include <sstream>

#include <fmt/core.h>

#include <pram/sim/errors.hpp>
#include <pram/viz/external_tool.hpp>

namespace pram::viz::graphs {
namespace {

using Points = std::vector<Point>;

std::vector<Link> springs_of(const LayoutRequest& request) {
  std::vector<Link> springs = request.links;
  std::erase_if(springs,
                [](const Link& link) { return link.length == 0 || link.tail == link.head; });
  return springs;
}

int crossings(const Points& at, const std::vector<Link>& springs) {
  const auto separates = [&](const Link& line, const Link& other) {
    const auto side = [&, a = at[line.tail], b = at[line.head]](Vertex v) {
      return (b.x - a.x) * (at[v].y - a.y) - (b.y - a.y) * (at[v].x - a.x);
    };
    return side(other.tail) * side(other.head) < -1e-9;
  };
  int count = 0;
  for (const Link& a : springs) {
    for (const Link& b : springs) count += separates(a, b) && separates(b, a) ? 1 : 0;
  }
  return count;
}

// Of several runs of neato, the one with the fewest crossings.
Points least_tangled(std::size_t n, const std::vector<Link>& springs) {
  std::string graph;
  for (std::size_t v = 0; v < n; ++v) graph += fmt::format("{};", v);
  for (const Link& link : springs) {
    graph += fmt::format("{}--{}[len={}];\n", link.tail, link.head, link.length);
  }
  std::string graphs;
  for (int seed = 1; seed <= 8; ++seed) {
    graphs += fmt::format("strict graph {{layout=neato;start={};pack=36;node[shape=point];{}}}\n",
                          seed, graph);
  }
  std::istringstream lines(run_tool({"dot", "graphviz"}, {"-Tplain"}, graphs));
  Points best;
  Points next(n);
  int fewest = std::numeric_limits<int>::max();
  for (std::string word; lines >> word;) {
    if (std::size_t v = 0; word == "node" && lines >> v && v < n) lines >> next[v].x >> next[v].y;
    if (word != "stop") continue;
    if (const int count = crossings(next, springs); count < fewest) {
      fewest = count;
      best = next;
    }
  }
  if (best.empty()) throw BadInput("'dot' gave no layout");
  return best;
}

// Moves the points to the origin, and returns how far they reach.
Extent from_origin(Points& at) {
  const Point least{std::ranges::min(at, {}, &Point::x).x, std::ranges::min(at, {}, &Point::y).y};
  for (Point& p : at) p = {p.x - least.x, p.y - least.y};
  return {std::ranges::max(at, {}, &Point::x).x, std::ranges::max(at, {}, &Point::y).y};
}

// Turns the points to fill the smallest box that is wider than high, the first of them on the left.
Points turned_sideways(const Points& at) {
  Points best;
  double least = 0;
  for (int degrees = 0; degrees < 360; degrees += 2) {
    const double angle = degrees * std::numbers::pi / 180;
    const Point axis{std::cos(angle), std::sin(angle)};
    Points turned = at;
    for (Point& p : turned) p = {p.x * axis.x + p.y * axis.y, p.y * axis.x - p.x * axis.y};
    const Extent all = from_origin(turned);
    const double cost = all.width + 1.5 * all.height + 0.1 * turned[0].x + 0.02 * turned[0].y;
    if (!best.empty() && cost >= least) continue;
    least = cost;
    best = std::move(turned);
  }
  return best;
}

// A long thin graph, with springs of length 1, is straightened, and winds back and forth in rows.
void fold_into_rows(Points& curved) {
  Points at = curved;
  for (Point& p : at) {
    double sum = 0;
    double near = 0;
    for (const Point& other : curved) {
      if (std::abs(other.x - p.x) > 1.5) continue;
      sum += other.y;
      ++near;
    }
    p.y -= sum / near;
  }
  const Extent all = from_origin(at);
  const double pitch = all.height + 1;
  if (all.width < 8 * pitch) return;
  const double row_width = std::ceil(std::sqrt(2 * all.width * pitch));
  for (Point& p : at) {
    const double row = std::floor((p.x + 0.5) / row_width);
    const double along = p.x - row * row_width;
    p = {std::fmod(row, 2) == 0 ? along : row_width - 1 - along, p.y + row * pitch};
  }
  curved = at;
}

// What gives a shorter link a good length, and a crowded graph enough room.
double scale_for(const LayoutRequest& request, const std::vector<Link>& springs, Points& at) {
  const auto n = static_cast<double>(at.size());
  double wanted = 0;
  for (const Extent& box : request.vertices) wanted += (box.width + box.height) / (2 * n);
  double labels = 0;
  for (const Link& link : springs) labels += link.label.width / static_cast<double>(springs.size());
  wanted += std::max(44., 24 + labels);
  const Extent all = from_origin(at);
  const double longer = std::max(all.width, all.height);
  if (longer < 1e-30) return 1;
  std::vector<double> lengths;
  lengths.reserve(springs.size() + 1);
  for (const Link& link : springs) {
    const Point a = at[link.tail];
    lengths.push_back(std::hypot(a.x - at[link.head].x, a.y - at[link.head].y));
  }
  if (lengths.empty()) lengths.push_back(longer / std::sqrt(n));
  std::ranges::sort(lengths);
  // A few far vertices must not blow the picture up.
  const double typical = std::max(lengths[lengths.size() / 3], longer / (4 * std::sqrt(n) + 4));
  const double room = 0.3 * n * wanted * wanted + 1100 * static_cast<double>(springs.size());
  const double area = (all.width + typical) * (all.height + typical);
  return std::max(wanted / typical, std::sqrt(room / area));
}

// Returns whether any two were too close. gaps[u · n + v] is what they need between them.
bool push_apart(std::vector<Rect>& boxes, const std::vector<Extent>& gaps) {
  bool moved = false;
  for (std::size_t u = 0; u < boxes.size(); ++u) {
    for (std::size_t v = 0; v < u; ++v) {
      Rect& a = boxes[u];
      Rect& b = boxes[v];
      Point apart{a.centre().x - b.centre().x, a.centre().y - b.centre().y};
      if (std::hypot(apart.x, apart.y) < 0.01) apart = {std::cos(u), std::sin(u)};
      const Extent gap = gaps[u * boxes.size() + v];
      const double share = std::max(std::abs(apart.x) / ((a.width + b.width) / 2 + gap.width),
                                    std::abs(apart.y) / ((a.height + b.height) / 2 + gap.height));
      if (share >= 1) continue;
      // In small steps, or a vertex could jump over its neighbours.
      const double step = 0.7 / std::hypot(apart.x, apart.y);
      a = {a.left + apart.x * step, a.top + apart.y * step, a.width, a.height};
      b = {b.left - apart.x * step, b.top - apart.y * step, b.width, b.height};
      moved = true;
    }
  }
  return moved;
}

}  // namespace

void spread(std::vector<Rect>& boxes, double factor) {
  for (Rect& box : boxes) {
    box = Rect::around({box.centre().x * factor, box.centre().y * factor}, box.width, box.height);
  }
}

std::vector<Rect> place_vertices(const LayoutRequest& request) {
  const std::size_t n = request.vertices.size();
  if (n == 0) return {};
  const std::vector<Link> springs = springs_of(request);
  Points at;
  for (const auto& [x, y] : request.places) at.push_back({x, -y});
  if (at.size() != n) {
    at = turned_sideways(least_tangled(n, springs));
    fold_into_rows(at);
  }
  const double scale = scale_for(request, springs, at);
  std::vector<Rect> boxes(n);
  for (std::size_t v = 0; v < n; ++v) {
    boxes[v] = Rect::around(at[v], request.vertices[v].width, request.vertices[v].height);
  }
  spread(boxes, scale);

  std::vector<Extent> gaps(n * n, {18, 18});
  for (const Link& link : springs) {
    Extent& gap = gaps[std::max(link.tail, link.head) * n + std::min(link.tail, link.head)];
    gap = {std::max(gap.width, link.label.width + 26),
           std::max(gap.height, link.label.height + 26)};
  }
  for (int round = 1; push_apart(boxes, gaps); ++round) {
    if (round % 12 == 0) spread(boxes, 1.04);
  }
  return boxes;
}

}  // namespace pram::viz::graphs
