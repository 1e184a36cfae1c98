// A graph whose edges carry named values, of which the weight is chosen once all have been seen.
#pragma once

#include <map>

#include <pram/lab/inputs/formats/field_choice.hpp>

namespace pram::lab {

using Attributes = std::map<std::string, std::string>;

struct AttributedEdge {
  Vertex tail = no_vertex;
  Vertex head = no_vertex;
  Direction direction = Direction::one_way;
  Attributes attributes;
  Index line = 0;
};

class AttributedGraph {
 public:
  explicit AttributedGraph(Reader& reader) : reader_(reader) {}

  // Once a file declares any vertex it must declare all, and they take the order of declaration.
  Vertex declare_vertex(std::string_view label);
  // Keeps what is a name or a coordinate, and ignores the rest.
  void describe_vertex(Vertex v, const Attributes& attributes);
  void add_edge(const AttributedEdge& edge);
  void finish();

 private:
  struct Values {
    Column column;  // stops before the first edge that has no number to add
    std::string fault;
    Index numbers = 0;
  };

  struct Description {
    std::string name;
    std::optional<double> x;
    std::optional<double> y;
  };

  void order_vertices();
  void pass_on_descriptions();
  std::optional<Index> requested(const std::vector<Field>& fields, const std::string& name) const;
  const Column& column_of(const std::string& name, std::string_view advice) const;

  Reader& reader_;
  std::map<std::string, Values> values_;
  std::vector<Index> edge_lines_;
  std::vector<Vertex> rank_;  // by vertex: its place among the declared ones
  Vertex declared_ = 0;
  std::vector<Description> descriptions_;  // by vertex, up to the last that has one
  bool geographic_ = false;
};

}  // namespace pram::lab
