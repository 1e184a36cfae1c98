#include <pram/viz/graph_layout.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <numbers>
#include <optional>

#include <pram/viz/placement.hpp>

namespace pram::viz::graphs {
namespace {

constexpr double least_clearance = 6;
constexpr double good_clearance = 14;
constexpr double barred = std::numeric_limits<double>::infinity();

Point between(Point a, Point b, double t) {
  return {a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t};
}

double distance(Point a, Point b) {
  return std::hypot(a.x - b.x, a.y - b.y);
}

// Negative inside the box.
double outside(const Rect& box, Point p) {
  return std::max(std::max(box.left - p.x, p.x - box.left - box.width),
                  std::max(box.top - p.y, p.y - box.top - box.height));
}

// De Casteljau's steps, each with its own t.
Point blossom(const std::array<Point, 4>& p, double r, double s, double t) {
  const Point middle = between(p[1], p[2], r);
  return between(between(between(p[0], p[1], r), middle, s),
                 between(middle, between(p[2], p[3], r), s), t);
}

std::vector<Point> samples_of(const Curve& curve) {
  const auto& p = curve.points;
  const double longest_leg =
      std::max({distance(p[0], p[1]), distance(p[1], p[2]), distance(p[2], p[3])});
  const int count = 2 + static_cast<int>(3 * longest_leg / least_clearance);
  std::vector<Point> samples(count + 1);
  for (int i = 0; i <= count; ++i) samples[i] = curve.at(static_cast<double>(i) / count);
  return samples;
}

// Where a curve that starts in the box, and is out of it by its middle, leaves it.
double exit_from(const Rect& box, const Curve& curve) {
  double t = 0;
  while (t < 0.9 && outside(box, curve.at(t + 0.02)) < 1) t += 0.02;
  for (double step = 0.01; step > 1e-4; step /= 2) {
    if (outside(box, curve.at(t + step)) < 1) t += step;
  }
  return t;
}

class Router {
 public:
  Router(const std::vector<Link>& links, const std::vector<Rect>& boxes)
      : links_(links), boxes_(boxes), curves_(links.size()) {}

  // Returns whether all are clear of the vertices.
  bool route_all() {
    std::map<std::pair<Vertex, Vertex>, std::vector<std::size_t>> bundles;
    for (std::size_t i = 0; i < links_.size(); ++i) {
      bundles[std::minmax(links_[i].tail, links_[i].head)].push_back(i);
    }
    bool clear = true;
    for (const auto& [ends, bundle] : bundles) {
      if (ends.first != ends.second) clear = route_bundle(bundle) && clear;
    }
    for (const auto& [ends, bundle] : bundles) {
      if (ends.first != ends.second) continue;
      for (const std::size_t loop : bundle) clear = route_loop(loop) && clear;
    }
    return clear;
  }

  Curve from_border_to_border(std::size_t i) const {
    return curves_[i].part(exit_from(boxes_[links_[i].tail], curves_[i]),
                           1 - exit_from(boxes_[links_[i].head], curves_[i].reversed()));
  }

 private:
  // By how much the curve comes closer to other vertices than is good.
  double crowding(const Link& link, const Curve& curve) const {
    const std::vector<Point> samples = samples_of(curve);
    double total = 0;
    for (Vertex v = 0; v < std::ssize(boxes_); ++v) {
      if (v == link.tail || v == link.head) continue;
      double nearest = good_clearance;
      for (std::size_t i = 0; i < samples.size();) {
        const double room = outside(boxes_[v], samples[i]);
        nearest = std::min(nearest, room);
        i += 1 + static_cast<std::size_t>(std::max(room - good_clearance, 0.) / least_clearance);
      }
      if (nearest < least_clearance) return barred;
      total += good_clearance - nearest;
    }
    return total;
  }

  // Lanes and bends count to one side, whichever way the link runs.
  Curve bent(const Link& link, double lane, std::array<double, 2> bend) const {
    const Point a = boxes_[std::min(link.tail, link.head)].centre();
    const Point b = boxes_[std::max(link.tail, link.head)].centre();
    const double length = distance(a, b);
    const auto aside = [&](double t, double offset) {
      const Point p = between(a, b, t);
      return Point{p.x - (b.y - a.y) * offset / length, p.y + (b.x - a.x) * offset / length};
    };
    const Curve curve{{a, aside(1. / 3, lane + bend[0]), aside(2. / 3, lane + bend[1]), b}};
    return link.tail < link.head ? curve : curve.reversed();
  }

  // The links between two vertices run side by side, with the least bend that clears the others.
  bool route_bundle(const std::vector<std::size_t>& bundle) {
    const auto count = static_cast<double>(bundle.size());
    const auto lane = [&](std::size_t k) {
      return (static_cast<double>(k) - (count - 1) / 2) * std::min(24., 120 / count);
    };
    const Link& first = links_[bundle[0]];
    const double length = distance(boxes_[first.tail].centre(), boxes_[first.head].centre());
    const double unit = std::max(10., length / 30);
    double least = barred;
    std::array<double, 2> best{};
    for (int size = 0; size <= 12 && size * unit < least; ++size) {
      for (const auto& [one, other] : {std::pair(1., 1.),
                                       {1., 0.4},
                                       {0.4, 1.},
                                       {1., 0.},
                                       {0., 1.},
                                       {1., -0.5},
                                       {-0.5, 1.},
                                       {1., -1.}}) {
        for (const double reach : {size * unit, -size * unit}) {
          const std::array bend{one * reach, other * reach};
          double cost = std::abs(reach) + std::abs(bend[0] - bend[1]) / 2;
          for (std::size_t k = 0; k < bundle.size() && cost < least; ++k) {
            cost += 4 * crowding(first, bent(links_[bundle[k]], lane(k), bend));
          }
          if (cost >= least) continue;
          least = cost;
          best = bend;
        }
      }
    }
    for (std::size_t k = 0; k < bundle.size(); ++k) {
      settle(bundle[k], bent(links_[bundle[k]], lane(k), best));
    }
    return least != barred;
  }

  // On the side where the lines so far leave the most room.
  bool route_loop(std::size_t i) {
    const Rect& box = boxes_[links_[i].tail];
    const Point centre = box.centre();
    const auto towards = [&](double angle) {
      return Point{centre.x + std::cos(angle) * (box.width * 0.75 + 40),
                   centre.y + std::sin(angle) * (box.height * 0.75 + 40)};
    };
    double least = barred;
    std::optional<Curve> best;
    for (int side = 0; side < 12; ++side) {
      const double angle = (side - 3) * std::numbers::pi / 6;
      const Curve curve{{centre, towards(angle - 0.5), towards(angle + 0.5), centre}};
      const Point far = curve.at(0.5);
      double room = 40;
      for (const Point& p : taken_) room = std::min(room, distance(p, far));
      const double cost = crowding(links_[i], curve) - room;
      if (best && cost >= least) continue;
      least = cost;
      best = curve;
    }
    settle(i, best.value_or(Curve{}));
    return least != barred;
  }

  void settle(std::size_t i, const Curve& curve) {
    curves_[i] = curve;
    for (const Point& p : samples_of(curve)) taken_.push_back(p);
  }

  const std::vector<Link>& links_;
  const std::vector<Rect>& boxes_;
  std::vector<Curve> curves_;  // from centre to centre
  std::vector<Point> taken_;
};

// Each label sits on its own line, near the middle, and where it covers least else.
void place_labels(const std::vector<Link>& links, GraphLayout& layout) {
  std::vector<std::vector<Point>> lines;
  lines.reserve(links.size());
  for (const Route& route : layout.links) lines.push_back(samples_of(route.curve));
  std::vector<Rect> covered = layout.vertices;
  for (std::size_t i = 0; i < links.size(); ++i) {
    Route& route = layout.links[i];
    const Extent size = links[i].label;
    route.label = route.curve.at(0.5);
    if (size.width == 0) continue;
    const Curve shaft = route.curve.stopping_short(10);
    double least = barred;
    for (const double t : {0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8}) {
      double cost = 8 * std::abs(t - 0.5);
      const Rect room = Rect::around(shaft.at(t), size.width + 2, size.height + 2);
      for (const Point& end : {shaft.points[0], shaft.points[3]})
        cost += outside(room, end) < 1 ? 7 : 0;
      for (const Rect& other : covered) {
        const Rect both = Rect::around(other.centre(), other.width + room.width + 4,
                                       other.height + room.height + 4);
        cost += 3 * std::max(-outside(both, room.centre()), 0.);
      }
      for (std::size_t j = 0; j < lines.size() && cost < least; ++j) {
        const auto strikes = [&](Point p) { return outside(room, p) < 1; };
        if (j != i && std::ranges::any_of(lines[j], strikes)) cost += 5;
      }
      if (cost >= least) continue;
      least = cost;
      route.label = room.centre();
    }
    covered.push_back(Rect::around(route.label, size.width, size.height));
  }
}

void move_to_origin(const std::vector<Link>& links, GraphLayout& layout) {
  std::vector<Point> all;
  const auto add = [&](const Rect& box) {
    all.insert(all.end(), {{box.left, box.top}, {box.right(), box.bottom()}});
  };
  std::ranges::for_each(layout.vertices, add);
  for (std::size_t i = 0; i < links.size(); ++i) {
    for (const Point& p : samples_of(layout.links[i].curve)) all.push_back(p);
    add(Rect::around(layout.links[i].label, links[i].label.width, links[i].label.height));
  }
  const auto [left, right] = std::ranges::minmax(all, {}, &Point::x);
  const auto [top, bottom] = std::ranges::minmax(all, {}, &Point::y);
  const Point origin{left.x, top.y};
  const auto move = [&](Point& p) { p = {p.x - origin.x, p.y - origin.y}; };
  for (Rect& box : layout.vertices) {
    box = {box.left - origin.x, box.top - origin.y, box.width, box.height};
  }
  for (Route& route : layout.links) {
    std::ranges::for_each(route.curve.points, move);
    move(route.label);
  }
  layout.extent = {right.x - left.x, bottom.y - top.y};
}

}  // namespace

Point Curve::at(double t) const {
  return blossom(points, t, t, t);
}

Curve Curve::part(double from, double to) const {
  return {{at(from), blossom(points, from, from, to), blossom(points, from, to, to), at(to)}};
}

Curve Curve::stopping_short(double length) const {
  double t = 1;
  while (t > 0.3 && distance(at(t), points[3]) < length) t -= 0.002;
  return part(0, t);
}

GraphLayout lay_out(const LayoutRequest& request) {
  GraphLayout layout{.vertices = place_vertices(request)};
  if (layout.vertices.empty()) return layout;
  // Boxes keep their size as the picture grows, so sooner or later every link finds a way.
  for (;; spread(layout.vertices, 1.12)) {
    Router router(request.links, layout.vertices);
    if (!router.route_all()) continue;
    for (std::size_t i = 0; i < request.links.size(); ++i) {
      layout.links.push_back({router.from_border_to_border(i)});
    }
    break;
  }
  place_labels(request.links, layout);
  move_to_origin(request.links, layout);
  return layout;
}

}  // namespace pram::viz::graphs
