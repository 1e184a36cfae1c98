#include <pram/viz/trace/layout.hpp>

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include <pram/viz/wording.hpp>

namespace pram::viz {
namespace {

constexpr double column_gap = 18;
constexpr double frame_side = 12;
constexpr double frame_top = 38;
constexpr double sheet = 3.5;

const Pen& pen_for(bool critical) {
  return critical ? critical_pen : control_pen;
}

bool is_stack(const Piece& piece) {
  return piece.kind == Piece::Kind::stack || piece.kind == Piece::Kind::others;
}

double total_width(const std::vector<Size>& parts) {
  double width = 0;
  for (const Size& part : parts) width += part.width + column_gap;
  return width;
}

// Equal columns where they fit, because that lines up the levels of a tree.
std::vector<double> column_widths(const std::vector<Size>& parts, double width) {
  const auto count = static_cast<double>(parts.size());
  const bool equal =
      (std::ranges::max(parts, {}, &Size::width).width + column_gap) * count <= width;
  const double slack = (width - total_width(parts)) / count;
  std::vector<double> widths;
  widths.reserve(parts.size());
  for (const Size& part : parts)
    widths.push_back(equal ? width / count : part.width + column_gap + slack);
  return widths;
}

}  // namespace

void draw_sheets(Canvas& canvas, const Rect& rect, Look look) {
  look.pen.width = 1;
  for (const double shift : {2 * sheet, sheet}) {
    canvas.shape({rect.left + shift, rect.top + shift, rect.width, rect.height}, look);
  }
}

Layout::Layout(Sequence pieces, const Captions& captions)
    : pieces_(std::move(pieces)), captions_(captions) {
  measure(pieces_, 0);  // finds out what kind of picture this is, which the sizes depend on
  size_ = measure(pieces_, 0);
}

void Layout::make_room_for_wires() {
  wired_ = true;
  banded_ = flat_ && !folded_ && !framed_;
  size_ = measure(pieces_, 0);
}

double Layout::gap(const Piece& above, const Piece& below) const {
  if (banded_) return above.extent.work == 1 || below.extent.work == 1 ? 9 : 36;
  return above.kind == Piece::Kind::dot || below.kind == Piece::Kind::dot ? 7 : 12;
}

// From a fork to its iterations, and on to the join.
double Layout::stub() const {
  return banded_ ? 9 : folded_ ? 11 : wired_ ? 24 : 16;
}

// Above a fork, for a loop whose name is not in the margin.
double Layout::label_room(int loops) const {
  return folded_ && loops == 0 ? 12 : loops > 0 && !wired_ ? 8 : 0;
}

Size Layout::measure(const Sequence& pieces, int loops) {
  Size size;
  for (const Piece& piece : pieces) {
    const Size own = (measures_[&piece] = measure(piece, loops)).size;
    size = {std::max(size.width, own.width), size.height + own.height};
    if (&piece != pieces.data()) size.height += gap((&piece)[-1], piece);
  }
  flat_ &= loops == 0 || (loops == 1 && pieces.size() == 1);
  return size;
}

Layout::Measure Layout::measure(const Piece& piece, int loops) {
  using enum Piece::Kind;
  Measure result;
  Size& size = result.size;
  for (const Sequence& part : piece.parts) {
    result.parts.push_back(measure(part, loops + (piece.kind == loop ? 1 : 0)));
    size.height = std::max(size.height, result.parts.back().height);
  }
  if (piece.kind == loop) {
    result.lines = {{piece.title, loops > 0 ? 10. : 12., loops > 0 ? colour::muted : colour::ink}};
    size = {total_width(result.parts), size.height + 2 * stub() + label_room(loops)};
    if (label_room(loops) > 0) size.width = std::max(size.width, 2 * result.lines[0].width() + 12);
  } else if (piece.kind == dot) {
    dotted_ = true;
    size = {8, 8};
  } else if (piece.kind == phase || piece.kind == round) {
    framed_ |= piece.kind == phase;
    result.lines = {{piece.title, 12, colour::ink, piece.kind == phase},
                    {work_and_depth(piece.extent), 10, colour::muted}};
    // The labels stay clear of the line down the middle, or of a first box that stands between
    // them.
    double labels = 2 * std::max(result.lines[0].width(), result.lines[1].width()) + 12;
    const Sequence& inside = piece.parts[0];
    const bool beside = loops == 0 && !inside.empty() && inside[0].parts.empty();
    if (beside) labels += measures_.at(inside.data()).size.width;
    result.inset = !beside ? frame_top : inside[0].kind == dot ? frame_top - 18 : 10;
    size = {std::max(result.parts[0].width, labels) + 2 * frame_side,
            std::max(size.height + result.inset + 10, frame_top)};
  } else {
    kernels_ |= piece.kind == kernel;
    folded_ |= piece.kind != strand && piece.kind != kernel;
    result.lines = captions_.of_box(piece);
    size = {40, result.lines.size() == 1 ? 6. : 10.};
    for (const Text& line : result.lines) {
      size = {std::max(size.width, line.width() + 18), size.height + line.height()};
    }
    if (is_stack(piece)) size = {size.width + 4 * sheet, size.height + 2 * sheet};
  }
  return result;
}

class Layout::Painter {
 public:
  Painter(const Layout& layout, Canvas& canvas, const Rect& area)
      : layout_(layout), canvas_(canvas), area_(area) {}

  struct Column {
    double middle;
    double width;
    int loops = 0;
    int frames = 0;
  };

  // Returns where the sequence ends.
  double sequence(const Sequence& pieces, Column column, double y) {
    for (const Piece& piece : pieces) {
      if (&piece != pieces.data()) {
        const double gap = layout_.gap((&piece)[-1], piece);
        descend(column.middle, y, y + gap, piece.extent.critical);
        y += gap;
      }
      const Measure& measure = layout_.measures_.at(&piece);
      if (piece.kind == Piece::Kind::loop) {
        loop(piece, measure, column, y);
      } else if (piece.parts.empty()) {
        box(piece, measure, column, y);
      } else {
        frame(piece, measure, column, y);
      }
      const bool is_row = piece.kind == Piece::Kind::loop || piece.parts.empty();
      if (column.loops == 0 && layout_.folded_ && is_row && piece.extent.work > 1) {
        share(piece, y + measure.size.height / 2);
      }
      y += measure.size.height;
      if (column.loops == 0 && piece.kind != Piece::Kind::dot) tick(y, piece.extent.finish);
    }
    return y;
  }

  void tick(double y, Int time) {
    if (time == last_time_) return;
    last_time_ = time;
    const double x = area_.left - 14;
    canvas_.line({{x - 4, y}, {x, y}}, control_pen);
    canvas_.text({x - 7, y}, {grouped(time), 10, colour::muted}, Align::right);
  }

  std::vector<PlacedBox> boxes;

 private:
  void descend(double x, double from, double to, bool critical) {
    if (from < to && !layout_.banded_) canvas_.line({{x, from}, {x, to}}, pen_for(critical));
  }

  void label(Point at, const Text& text, Align align) {
    canvas_.text(at, text, align);
    const double left = align == Align::left ? at.x : at.x - text.width();
    boxes.push_back({{left, at.y - text.height() / 2, text.width(), text.height()}});
  }

  // Of loops that stand side by side, the first speaks for all.
  void in_margin(const Piece& loop, double y) {
    if (std::ranges::any_of(margin_, [&](double taken) { return std::abs(taken - y) < 28; }))
      return;
    margin_.push_back(y);
    canvas_.text({area_.right() + 16, y - 7}, {loop.title, 12}, Align::left);
    canvas_.text({area_.right() + 16, y + 8}, {shortened(loop.note, 32), 10, colour::muted},
                 Align::left);
  }

  void share(const Piece& piece, double y) {
    constexpr double full = 190;
    const double x = area_.right() + 24;
    const double part = layout_.captions_.share_of_depth(piece);
    const Rect bar{x, y - 15, std::max(full * part, 1.), 13};
    canvas_.shape(bar, {Shape::square, colour::orange, {colour::orange, 0.5}});
    const std::string percent = part < 0.005 ? "< 1%" : fmt::format("{:.0f}%", 100 * part);
    canvas_.text({bar.right() + 6, bar.centre().y}, {percent, 12, colour::ink, part >= 0.1},
                 Align::left);
    const std::string line = layout_.captions_.deepest_line(piece);
    if (!line.empty())
      canvas_.text({x, y + 8}, {"most at " + line, 10, colour::muted}, Align::left);
  }

  void box(const Piece& piece, const Measure& measure, Column column, double top) {
    Rect rect{column.middle - measure.size.width / 2, top, measure.size.width, measure.size.height};
    Look look = piece.extent.critical ? critical_box : plain_box;
    if (layout_.captions_.holds_culprit(piece)) look.fill = colour::yellow;
    if (is_stack(piece)) {
      rect = {rect.left + 2 * sheet, top, rect.width - 4 * sheet, rect.height - 2 * sheet};
      draw_sheets(canvas_, rect, look);
    }
    if (piece.kind == Piece::Kind::kernel) look.shape = Shape::square;
    if (piece.kind == Piece::Kind::dot) look = {Shape::circle, look.pen.colour, look.pen};
    if (measure.lines.size() == 1 && piece.extent.critical) look.pen.width = 1.6;
    boxes.push_back({rect, canvas_.shape(rect, look), piece.nodes});
    double y = top + (measure.lines.size() == 1 ? 3 : 5);
    for (const Text& line : measure.lines) {
      canvas_.text({column.middle, y + line.height() / 2}, line);
      y += line.height();
    }
  }

  void frame(const Piece& piece, const Measure& measure, Column column, double top) {
    const Rect rect{column.middle - column.width / 2, top, column.width, measure.size.height};
    if (piece.kind == Piece::Kind::round) {
      canvas_.open_cluster(rect, {.fill = "transparent", .pen = {colour::muted, 1, true}});
    } else {
      const char* fill = column.frames++ % 2 == 0 ? colour::panel : colour::inner_panel;
      canvas_.open_cluster(rect, {.fill = fill, .pen = {colour::faint, 1}});
    }
    label({rect.left + frame_side, top + 14}, measure.lines[0], Align::left);
    label({rect.left + frame_side, top + 28}, measure.lines[1], Align::left);
    column.width -= 2 * frame_side;
    descend(column.middle, top, top + measure.inset, piece.extent.critical);
    const double end = sequence(piece.parts[0], column, top + measure.inset);
    descend(column.middle, end, rect.bottom(), piece.extent.critical);
    canvas_.close_cluster();
  }

  void loop(const Piece& piece, const Measure& measure, Column column, double top) {
    const double fork = top + layout_.label_room(column.loops);
    const double stub = layout_.stub();
    const double join = top + measure.size.height;
    if (fork > top) {
      descend(column.middle, top, fork, piece.extent.critical);
      label({column.middle + 9, fork - 10}, measure.lines[0], Align::left);
      const Text source{shortened(piece.note, 32), 10, colour::muted};
      if (column.loops == 0) label({column.middle - 9, fork - 10}, source, Align::right);
    } else if (!layout_.folded_) {
      // Where inner loops are named there too, each name stands by its loop's first row.
      const double middle = (fork + join) / 2;
      const bool shared = layout_.wired_ && !layout_.flat_;
      in_margin(piece, shared ? std::min(middle, fork + stub + 22) : middle);
    }
    const std::vector<double> widths = column_widths(measure.parts, column.width);
    const double first = column.middle - column.width / 2 + widths.front() / 2;
    const double last = column.middle + column.width / 2 - widths.back() / 2;
    if (layout_.banded_) {
      canvas_.open_cluster({area_.left, fork, area_.width, join - fork}, band_look);
      canvas_.close_cluster();
    } else {
      for (const double y : {fork, join}) canvas_.line({{first, y}, {last, y}}, control_pen);
    }

    double left = column.middle - column.width / 2;
    for (std::size_t i = 0; i < widths.size(); left += widths[i++]) {
      const double x = left + widths[i] / 2;
      const Sequence& part = piece.parts[i];
      const Column inner{x, widths[i] - column_gap / 2, column.loops + 1, column.frames};
      const double end = sequence(part, inner, fork + stub);
      if (!part.empty() && part[0].extent.critical && !layout_.banded_) {
        const double middle = column.middle;
        canvas_.line({{middle, fork - 2}, {middle, fork}, {x, fork}, {x, fork + stub}},
                     critical_pen);
        canvas_.line({{x, end}, {x, join}, {middle, join}, {middle, join + 2}}, critical_pen);
      } else {
        descend(x, fork, fork + stub, false);
        descend(x, end, join, false);
      }
    }
  }

  const Layout& layout_;
  Canvas& canvas_;
  Rect area_;
  std::vector<double> margin_;
  Int last_time_ = -1;
};

std::vector<PlacedBox> Layout::draw(Canvas& canvas, const Rect& area) const {
  Painter painter(*this, canvas, area);
  const double x = area.left - 14;
  canvas.text({x, area.top - 16}, {"depth", 10, colour::muted}, Align::right);
  canvas.line({{x, area.top}, {x, area.top + size_.height}}, control_pen);
  if (folded_)
    canvas.text({area.right() + 24, area.top - 16}, {"share of the depth", 10, colour::muted},
                Align::left);
  painter.tick(area.top, 0);
  painter.sequence(pieces_, {area.centre().x, area.width}, area.top);
  return std::move(painter.boxes);
}

}  // namespace pram::viz
