// What a reader or generator hands to an algorithm: an input of some kind, in plain memory.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <pram/algorithms/graph/ids.hpp>
#include <pram/lab/inputs/column.hpp>
#include <pram/lab/inputs/input_kind.hpp>
#include <pram/lab/inputs/labels.hpp>

namespace pram::lab {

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
  // By vertex, and only for pictures: what the file calls it beside its label, and its x and y.
  std::vector<std::string> names;
  std::vector<std::array<double, 2>> places;

  Index vertex_count() const { return labels.size(); }
  Index arc_count() const { return static_cast<Index>(tails.size()); }
  std::string drawn_name(Vertex v) const { return names.empty() ? labels[v] : names[v]; }
};

struct Input {
  std::string origin;               // the file name or generator recipe, for messages
  std::optional<InputGraph> graph;  // a tree has one arc from each parent to each child
  Column sequence;  // when there is no graph: numbers, code points, or rows of `width` numbers

  // Where the first negative weight stands, such as "roads.gr:12"; empty when there is none.
  std::string first_negative_weight;
  // Choices that the reader made and the user should see, such as which column is the weight.
  std::vector<std::string> notes;

  Index width = 1;
  std::optional<InputKind> declared_kind;  // without one, it is a graph or a sequence
  std::shared_ptr<const Input> second;     // of a pair
  std::optional<Index> recipe_n;           // the n that was asked for, if n() is something else

  Index n() const { return graph ? graph->vertex_count() : sequence.size() / width; }
  Index m() const { return graph ? graph->arc_count() : second ? second->n() : 0; }
  const Column& numbers() const { return graph ? graph->weights : sequence; }
  // For a pair, the result refers to this input.
  InputKind kind() const;
};

// Puts the numbers of both on one decimal scale.
Input paired(Input first, Input second);

}  // namespace pram::lab
