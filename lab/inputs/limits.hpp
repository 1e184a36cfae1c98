// The largest inputs that are accepted. docs/inputs.md lists them for users.
#pragma once

#include <limits>
#include <optional>
#include <string>

#include <pram/algorithms/graph/ids.hpp>
#include <pram/sim/errors.hpp>
#include <pram/sim/types.hpp>

namespace pram::lab {

inline constexpr Index max_vertices = std::numeric_limits<Vertex>::max();
inline constexpr Index max_arcs = std::numeric_limits<ArcId>::max();
inline constexpr Index max_line_bytes = Index{256} << 20;
inline constexpr Index max_tag_bytes = Index{8} << 20;
inline constexpr Index max_nesting = 200;
inline constexpr Index max_columns = 20000;
inline constexpr Index max_attributes = 1000;
// Compressed data may grow by any factor up to this size, and past it by max_gzip_ratio.
inline constexpr Index free_gzip_bytes = Index{32} << 20;
inline constexpr Index max_gzip_ratio = 100;

// The input is sound, but it or the run would not fit in memory.
class TooLarge : public BadInput {
 public:
  using BadInput::BadInput;
};

// In bytes: the physical memory, or a lower limit on the address space.
Index usable_memory();

// Why a graph of this size cannot be held, as in "10 vertices and 5 arcs need ..."; nothing when
// it can.
std::optional<std::string> why_too_large(Index vertices, Index arcs);

}  // namespace pram::lab
