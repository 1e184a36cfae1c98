// What must hold for any bytes at all: a reader gives a well-formed input, or says where it
// stopped.
#pragma once

#include <stdexcept>
#include <string>

#include <pram/lab/inputs/read.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab::test {

inline void insist(bool holds, const char* promise) {
  if (!holds) throw std::logic_error(promise);
}

inline void check_graph(const Input& input) {
  const InputGraph& graph = input.graph.value();
  const Index n = input.n();
  const Index m = input.m();
  insist(n > 0 && std::ssize(graph.heads) == m && graph.weights.size() == m, "arcs are complete");
  for (const Column* column : {&graph.transit, &graph.lower_bounds, &graph.capacities}) {
    insist(column->empty() || column->size() == m, "a column covers every arc");
  }
  insist(graph.supplies.empty() || graph.supplies.size() == n, "supplies cover every vertex");
  insist(graph.twins.empty() || std::ssize(graph.twins) == m, "twins cover every arc");
  bool has_negative = false;
  for (Index arc = 0; arc < m; ++arc) {
    for (const Vertex v : {graph.tails[arc], graph.heads[arc]}) {
      insist(v >= 0 && v < n && graph.labels.find(graph.labels[v]) == v, "ends are vertices");
    }
    has_negative = has_negative || graph.weights[arc] < 0;
    if (graph.twins.empty()) continue;
    const ArcId twin = graph.twins[arc];
    insist(graph.twins.at(twin) == arc && graph.tails[twin] == graph.heads[arc] &&
               graph.weights[twin] == graph.weights[arc],
           "a twin is the reverse arc");
  }
  insist(has_negative != input.first_negative_weight.empty(), "a negative weight has a place");
}

// The length chooses the options, so that a corpus file is an ordinary file of its format.
inline ReadOptions options_for(std::string_view reader, std::size_t length) {
  ReadOptions options;
  if (length % 7 == 1) options.round = 2;
  if (reader == "sequence") {
    options.kind = InputKind::sequence;
    if (length % 3 == 1) options.columns = "0";
    return options;
  }
  options.undirected = length % 5 == 1;
  if (length % 11 == 1) options.weight = "none";
  if (reader != "table" && reader != "detect") options.format = reader;
  if (reader == "table" && length % 13 == 1) options.columns = "1,0";
  if (reader == "table" && length % 17 == 1) options.header = 2;
  return options;
}

// Throws something other than BadInput when a promise is broken.
inline void read_soundly(std::string_view reader, std::string_view bytes) {
  try {
    const Input input = read_text(bytes, "file", options_for(reader, bytes.size()));
    if (reader != "sequence") check_graph(input);
  } catch (const BadInput& error) {
    insist(std::string_view(error.what()).starts_with("file:"), "a refusal names the file");
  }
}

}  // namespace pram::lab::test
