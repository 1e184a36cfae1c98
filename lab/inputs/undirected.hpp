// Turning arcs into undirected edges.
#pragma once

#include <vector>

#include <pram/lab/inputs/input.hpp>

namespace pram::lab {

// Puts a reverse arc after each marked arc that is not a loop. When all are marked, sets twins.
void add_reverse_arcs(InputGraph& graph, const std::vector<bool>& marked);

// The same for every arc, unless the graph is undirected already.
void make_undirected(InputGraph& graph);

// Sets twins if the arcs pair up with reverses of equal weight, and says whether they do.
bool pair_up_arcs(InputGraph& graph);

}  // namespace pram::lab
