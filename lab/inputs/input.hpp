// What a reader or generator hands to an algorithm: a graph or a sequence, in plain memory.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <pram/algorithms/graph/ids.hpp>
#include <pram/lab/inputs/column.hpp>
#include <pram/lab/inputs/labels.hpp>

namespace pram::lab {

enum class InputKind { graph, sequence };

// Arc i runs from tails[i] to heads[i]; i is its stable id, in the order of the file.
struct InputGraph {
  Labels labels;
  std::vector<Vertex> tails;
  std::vector<Vertex> heads;
  Column weights;

  // Each of these is empty when the input has none.
  std::vector<ArcId> twins;  // the other direction of an undirected edge; a loop is its own twin
  Column transit;
  Column lower_bounds;
  Column capacities;
  Column supplies;  // by vertex
  std::optional<Vertex> flow_source;
  std::optional<Vertex> flow_target;

  Index vertex_count() const { return labels.size(); }
  Index arc_count() const { return static_cast<Index>(tails.size()); }
};

struct Input {
  std::string origin;  // the file name or generator recipe, for messages
  std::optional<InputGraph> graph;
  Column sequence;  // used when there is no graph

  // Where the first negative weight stands, such as "roads.gr:12"; empty when there is none.
  std::string first_negative_weight;
  // Choices that the reader made and the user should see, such as which column is the weight.
  std::vector<std::string> notes;

  Index n() const { return graph ? graph->vertex_count() : sequence.size(); }
  Index m() const { return graph ? graph->arc_count() : 0; }
};

}  // namespace pram::lab
