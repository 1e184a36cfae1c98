// Vertex and arc numbers. They take 32 bits so that an arc with a 32-bit weight packs into 8 bytes.
#pragma once

#include <cstdint>

#include <pram/sim/types.hpp>

namespace pram {

using Vertex = std::int32_t;
using ArcId = std::int32_t;

inline constexpr Vertex no_vertex = -1;
inline constexpr ArcId no_arc = -1;

namespace detail {

// Loops count in Index, which is wider.
constexpr Vertex as_vertex(Index number) {
  return static_cast<Vertex>(number);
}

}  // namespace detail

}  // namespace pram
