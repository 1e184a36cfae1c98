// Placing a folded trace: sequences run down the page, and the iterations of a loop stand side by
// side between a fork and a join.
#pragma once

#include <unordered_map>

#include <pram/viz/trace/captions.hpp>

namespace pram::viz {

struct Size {
  double width = 0;
  double height = 0;
};

// A label is one too, of no nodes, so that wires keep clear of it.
struct PlacedBox {
  Rect rect;
  Canvas::Handle handle = Canvas::nowhere;
  NodeRange nodes;
};

inline constexpr Pen control_pen{colour::line, 1};
inline constexpr Pen critical_pen{colour::orange, 2.6};
inline constexpr Look plain_box{.pen = {colour::muted, 1}};
inline constexpr Look critical_box{.fill = colour::pale_orange, .pen = {colour::orange, 2.4}};

inline constexpr Look band_look{Shape::square, colour::panel, {colour::faint, 1}};

// The two sheets behind a box that make it a stack.
void draw_sheets(Canvas& canvas, const Rect& rect, Look look);

class Layout {
 public:
  Layout(Sequence pieces, const Captions& captions);
  Layout(const Layout&) = delete;
  Layout& operator=(const Layout&) = delete;

  Size size() const { return size_; }
  bool is_folded() const { return folded_; }
  bool has_frames() const { return framed_; }
  bool has_dots() const { return dotted_; }
  bool has_kernels() const { return kernels_; }
  bool has_bands() const { return banded_; }
  // Moves the names of inner loops to the margin. If each iteration is one box, draws each loop as
  // a band with no control lines, which leaves the picture to the data edges.
  void make_room_for_wires();

  // Left of `area` goes a ruler of the depth, and right of it the names of the outermost loops or,
  // in a folded picture, each row's share of the depth.
  std::vector<PlacedBox> draw(Canvas& canvas, const Rect& area) const;

 private:
  class Painter;
  struct Measure {
    Size size;
    std::vector<Text> lines;
    std::vector<Size> parts;
    double inset = 0;  // from the top of a frame to what it holds
  };

  Size measure(const Sequence& pieces, int loops);
  Measure measure(const Piece& piece, int loops);
  double gap(const Piece& above, const Piece& below) const;
  double stub() const;
  double label_room(int loops) const;

  Sequence pieces_;
  const Captions& captions_;
  std::unordered_map<const Piece*, Measure> measures_;
  Size size_;
  bool folded_ = false;
  bool framed_ = false;
  bool dotted_ = false;
  bool kernels_ = false;
  bool wired_ = false;
  bool flat_ = true;
  bool banded_ = false;
};

}  // namespace pram::viz
