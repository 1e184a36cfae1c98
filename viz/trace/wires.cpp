#include <pram/viz/trace/wires.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace pram::viz {
namespace {

constexpr double clearance = 7;

// Leaves and arrives heading down.
std::vector<Point> swerve(Point from, Point to) {
  const double reach = std::min((to.y - from.y) * 0.55, 60.);
  return {from, {from.x, from.y + reach}, {to.x, to.y - reach}, to};
}

Point along(std::vector<Point> curve, double share) {
  for (; curve.size() > 1; curve.pop_back()) {
    for (std::size_t i = 0; i + 1 < curve.size(); ++i) {
      curve[i] = {std::lerp(curve[i].x, curve[i + 1].x, share),
                  std::lerp(curve[i].y, curve[i + 1].y, share)};
    }
  }
  return curve[0];
}

bool touches(const Rect& rect, Point point) {
  return point.x > rect.left && point.x < rect.right() && point.y > rect.top + 1 &&
         point.y < rect.bottom() - 1;
}

class Router {
 public:
  Router(const std::vector<PlacedBox>& boxes, const std::vector<Wire>& wires, const Rect& area)
      : boxes_(boxes), wires_(wires), area_(area) {}

  struct Route {
    std::vector<Point> curve;
    bool direct = false;
  };

  Route route(const Wire& wire) {
    const Point from{port(wire, &Wire::from, &Wire::to), boxes_[wire.from].rect.bottom()};
    const Point to{port(wire, &Wire::to, &Wire::from), boxes_[wire.to].rect.top};
    if (to.y <= from.y) {  // a race between siblings
      return {{from, {from.x, from.y + 40}, {to.x, to.y - 40}, to}, true};
    }
    // The rows that lie between the two ends; a thin strip does not count as one.
    Rect lane{.top = to.y};
    double bottom = from.y;
    bool adjacent = true;
    for (const PlacedBox& box : boxes_) {
      if (box.rect.top < from.y || box.rect.bottom() > to.y) continue;
      bottom = std::max(bottom, box.rect.bottom());
      if (box.rect.height < 26) continue;
      lane.top = std::min(lane.top, box.rect.top);
      adjacent = false;
    }
    if (adjacent && is_clear(from, to)) return {swerve(from, to), true};
    if (adjacent) lane.top = std::min(from.y + 12, std::midpoint(from.y, to.y));
    bottom = std::max(bottom, lane.top);
    lane.height = bottom - lane.top;
    lane.left = free_lane(lane, from.x, to.x);
    lanes_.push_back(lane);
    Route route{{from}, adjacent};
    const auto follow = [&](const std::vector<Point>& piece) {
      route.curve.insert(route.curve.end(), piece.begin() + 1, piece.end());
    };
    const Point end{lane.left, bottom};
    follow(swerve(from, {lane.left, lane.top}));
    follow(swerve(route.curve.back(), end));
    // With no room to turn above the box, the wire goes in at its side.
    const Rect& box = boxes_[wire.to].rect;
    const double margin = std::max(box.left - end.x, end.x - box.right());
    const Point side{end.x < box.left ? box.left : box.right(), box.centre().y};
    if (to.y - bottom < 20 && margin > 10 && is_clear({end.x, side.y}, side)) {
      follow({end, {end.x, side.y}, {end.x, side.y}, side});
    } else {
      follow(swerve(end, to));
    }
    return route;
  }

 private:
  // Wires meet a box in the order of their other ends, and leave its middle to the control line.
  double port(const Wire& wire, std::size_t Wire::*here, std::size_t Wire::*there) const {
    const Rect& rect = boxes_[wire.*here].rect;
    const auto offset = [&](const Wire& any) {
      const Point other = boxes_[any.*there].rect.centre();
      // A far end counts as less to the side, so that long wires do not cross short ones.
      return std::pair(
          (other.x - rect.centre().x) * 100 / (1 + std::abs(other.y - rect.centre().y)),
          any.*there);
    };
    const bool left = offset(wire).first < 0.5;
    double on_this_side = 0;
    double nearer = 0;
    for (const Wire& other : wires_) {
      if (other.*here != wire.*here || (offset(other).first < 0.5) != left) continue;
      ++on_this_side;
      if (left ? offset(other) > offset(wire) : offset(other) < offset(wire)) ++nearer;
    }
    const double shift = (rect.width / 2 - 4) * (nearer + 1) / (on_this_side + 1);

    return rect.centre().x + (left ? -shift : shift);
  }

  bool is_clear(Point from, Point to) const {
    const int steps = static_cast<int>(std::hypot(to.x - from.x, to.y - from.y) / 6) + 2;
    for (int step = 1; step < steps; ++step) {
      const Point point = along(swerve(from, to), static_cast<double>(step) / steps);
      for (const PlacedBox& box : boxes_) {
        if (touches(box.rect, point)) return false;
      }
    }
    return true;
  }

  // The shortest way round, turning late rather than early.
  double free_lane(const Rect& lane, double from, double to) const {
    double best = area_.left - clearance;
    double least = HUGE_VAL;
    const int reach = static_cast<int>(area_.width / 3);
    for (int step = -reach; step <= reach; ++step) {
      const double x = from + 3 * step;
      double cost = 1.1 * std::abs(x - from) + std::abs(x - to);
      if (x < area_.left - clearance || x > area_.right() + clearance || cost >= least) continue;
      const auto blocks = [&](const Rect& rect, double margin) {
        return rect.top < lane.bottom() && rect.bottom() > lane.top && x > rect.left - margin &&
               x < rect.right() + margin;
      };
      for (const PlacedBox& box : boxes_) cost += blocks(box.rect, clearance) ? 1e5 : 0;
      for (const Rect& other : lanes_) cost += blocks(other, 5) ? 400 : 0;
      if (cost < least) {
        least = cost;
        best = x;
      }
    }
    return best;
  }

  const std::vector<PlacedBox>& boxes_;
  const std::vector<Wire>& wires_;
  Rect area_;
  std::vector<Rect> lanes_;
};

}  // namespace

void draw_wires(Canvas& canvas, const std::vector<PlacedBox>& boxes, const std::vector<Wire>& wires,
                const Rect& area) {
  Router router(boxes, wires, area);
  for (const Wire& wire : wires) {
    const auto [curve, direct] = router.route(wire);
    canvas.arrow(boxes[wire.from].handle, boxes[wire.to].handle, curve,
                 direct ? data_pen : Pen{colour::soft_blue, 1.1});
  }
}

}  // namespace pram::viz
