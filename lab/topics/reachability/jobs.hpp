// What the entries for reachability, components and hopsets share.
#pragma once

#include <pram/algorithms/reachability/digraph.hpp>
#include <pram/lab/catalog/catalog.hpp>
#include <pram/lab/catalog/load_graph.hpp>

namespace pram::lab {

template <Machine M>
Digraph<M> load_digraph(M& m, const InputGraph& input) {
  return load_graph<Unweighted>(m, input, [](Int128) { return Unweighted{}; });
}

Parameter sources_parameter();
// The job's source and the vertices after it, round the end of the input if need be.
std::vector<Vertex> sources_of(const Job& job);

// About how many shortcuts a pass to the last level makes, as measured on paths; 0 where the
// sources reach everything so soon that there may be no pass.
double likely_shortcuts(const InputGraph& graph, std::vector<Vertex> sources);
// What each of them takes in its list, in the sort and in the graph. A hopset's have 128-bit
// weights, and come at about two scales.
inline constexpr double bytes_per_shortcut = 56;
inline constexpr double bytes_per_hopset_shortcut = 2 * 170;

}  // namespace pram::lab
