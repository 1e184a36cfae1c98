// Listing a generated graph's arcs in their order around each vertex, which supplies its embedding.
#pragma once

#include <functional>

#include <pram/lab/inputs/input.hpp>

namespace pram::lab {

// Ranks the arcs out of a vertex by their direction from it.
using ArcTurn = std::function<Index(Vertex tail, Vertex head)>;

// Sorts the arcs by tail, then by turn, and otherwise keeps their order. The graph has no twins.
void list_arcs_by_turn(InputGraph& graph, const ArcTurn& turn);

// Left, up, right and down are 0 to 3, in a square grid that is numbered along its rows to and fro.
ArcTurn winding_turn(Index side);

}  // namespace pram::lab
