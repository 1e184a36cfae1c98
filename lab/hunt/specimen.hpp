// All that a hunt may change about a run, in a form that is easy to edit.
#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <vector>

#include <pram/lab/inputs/input.hpp>

namespace pram::lab::hunt {

struct Edge {
  Index tail = 0;
  Index head = 0;
  Int weight = 1;
  Int transit = 1;
  Int lower = 0;
  Int capacity = 1;
};

// One input: a graph or tree, or rows of numbers or letters.
struct Part {
  enum class Form { rows, letters, matrix, graph, tree };

  Form form = Form::rows;
  int scale = 0;  // of the weights or values

  Index vertices = 0;
  std::vector<Edge> edges;
  std::vector<Int> supplies;  // by vertex, or none
  bool undirected = false;
  bool has_transit = false;
  bool has_capacities = false;

  Index width = 1;
  std::vector<Int> values;

  bool is_graph() const { return form == Form::graph || form == Form::tree; }
  Index n() const { return is_graph() ? vertices : std::ssize(values) / width; }
  // At most; a loop counts twice if the graph is undirected.
  Index arcs() const { return std::ssize(edges) * (undirected ? 2 : 1); }
  // The weights or the values.
  std::vector<Int> numbers() const;
  void set_numbers(const std::vector<Int>& numbers);
};

inline constexpr Int unset = std::numeric_limits<Int>::min();
// Edits keep within it, so that none overflows.
inline constexpr Int largest_number = Int{1} << 60;

struct Specimen {
  std::vector<Part> parts;  // two for a pair
  Index source = 0;
  Index target = unset;
  std::vector<Int> parameters;  // in the algorithm's order; `unset` leaves one at its default
  Index preset = 0;             // which of a claim's settings it takes
  Int seed = 1;
  std::string origin;  // what it descends from

  Index n() const { return parts[0].n(); }
  // Vertices, arcs and values.
  Index bulk() const;
  Int largest_magnitude() const;
};

// Throws BadInput for a number beyond largest_number.
std::vector<Part> parts_of(const Input& input);

// The file that holds the parts: DIMACS for a graph. Every try reads its input from this text, so a
// saved file is just what was tried. Throws BadInput if no file can hold them.
std::string text_of(const std::vector<Part>& parts, const InputKind& kind);
Input input_of(const std::vector<Part>& parts, const InputKind& kind, const std::string& name);

}  // namespace pram::lab::hunt
