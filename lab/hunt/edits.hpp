// The edits that mutation and shrinking share. Those on vertices keep the source and the target in
// place, and a tree a tree.
#pragma once

#include <pram/lab/hunt/specimen.hpp>

namespace pram::lab::hunt {

Int clamped(Int128 number);

// Gives vertex v the number place[v], which several may share; `unset` drops it with its arcs.
void renumber(Specimen& specimen, Index which, const std::vector<Index>& place);
void swap_vertices(Specimen& specimen, Index which, Index u, Index v);

// Removes `count` vertices or rows from `first` on.
void remove_items(Specimen& specimen, Index which, Index first, Index count);
void remove_column(Part& part, Index column);
void remove_edges(Part& part, Index first, Index count);

// Makes v one with `kept`, and drops the arcs between them.
void merge_vertices(Specimen& specimen, Index which, Index kept, Index v);
// Removes v, and joins each arc into it with each arc out of it, so that distances stay.
void bypass_vertex(Specimen& specimen, Index which, Index v);

}  // namespace pram::lab::hunt
