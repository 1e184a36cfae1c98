// Routing data edges around the boxes of a picture.
#pragma once

#include <pram/viz/trace/layout.hpp>

namespace pram::viz {

// Positions in the list of boxes.
struct Wire {
  std::size_t from = 0;
  std::size_t to = 0;

  auto operator<=>(const Wire&) const = default;
};

inline constexpr Pen data_pen{colour::blue, 1.3};

// A wire that passes whole rows runs down a free lane, in a lighter colour.
void draw_wires(Canvas& canvas, const std::vector<PlacedBox>& boxes, const std::vector<Wire>& wires,
                const Rect& area);

}  // namespace pram::viz
