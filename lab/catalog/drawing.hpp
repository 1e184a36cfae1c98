// An input graph with a job's answer marked on it.
#pragma once

#include <pram/lab/catalog/catalog.hpp>
#include <pram/viz/graph_drawing.hpp>

namespace pram::lab {

// For an algorithm that has a marker(). The drawing is cut to a size that Graphviz can place.
viz::GraphDrawing drawing_of(const Algorithm& algorithm, const Job& job, const Answer& answer);

// Draws each undirected edge once, or as the arcs that are marked; arcs lose the input's numbers.
// drawing_of does it, so a marker need only if its legend depends on how many lines remain.
void merge_twins(const InputGraph& graph, viz::GraphDrawing& drawing);

}  // namespace pram::lab
