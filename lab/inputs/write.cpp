#include <pram/lab/inputs/write.hpp>

#include <algorithm>
#include <ostream>

#include <fmt/core.h>

#include <pram/lab/inputs/text/words.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

std::string entry(const Column& column, Index i) {
  return decimal_text(column[i], column.scale());
}

struct NamedColumn {
  std::string_view name;
  const Column* column;
};

std::vector<NamedColumn> arc_values(const InputGraph& graph) {
  std::vector<NamedColumn> all{{"weight", &graph.weights}};
  if (!graph.transit.empty()) all.push_back({"transit", &graph.transit});
  return all;
}

bool is_flow(const InputGraph& graph) {
  return !graph.capacities.empty() || !graph.supplies.empty();
}

// Formats with undirected edges hold each pair of twins once.
bool is_second_twin(const InputGraph& graph, Index arc) {
  return !graph.twins.empty() && graph.twins[arc] < arc;
}

void write_dimacs(std::ostream& out, const InputGraph& graph) {
  const bool has_bounds = !graph.capacities.empty();
  const char* problem = has_bounds              ? "min"
                        : is_flow(graph)        ? "asn"
                        : graph.transit.empty() ? "sp"
                                                : "ratio";
  out << "p " << problem << ' ' << graph.vertex_count() << ' ' << graph.arc_count() << '\n';
  for (Index v = 0; v < graph.supplies.size(); ++v) {
    if (has_bounds && graph.supplies[v] != 0)
      out << "n " << v + 1 << ' ' << entry(graph.supplies, v) << '\n';
    if (!has_bounds && graph.supplies[v] > 0) out << "n " << v + 1 << '\n';
  }
  const auto values = arc_values(graph);
  for (Index arc = 0; arc < graph.arc_count(); ++arc) {
    out << "a " << graph.tails[arc] + 1 << ' ' << graph.heads[arc] + 1;
    if (has_bounds) {
      out << ' ' << (graph.lower_bounds.empty() ? "0" : entry(graph.lower_bounds, arc)) << ' '
          << entry(graph.capacities, arc);
    }
    for (const auto& value : values) out << ' ' << entry(*value.column, arc);
    out << '\n';
  }
}

void write_table(std::ostream& out, const InputGraph& graph, char separator) {
  std::vector<bool> named(graph.vertex_count());
  for (Index arc = 0; arc < graph.arc_count(); ++arc)
    named[graph.tails[arc]] = named[graph.heads[arc]] = true;
  if (std::find(named.begin(), named.end(), false) != named.end()) {
    throw BadInput("a list of arcs cannot hold this graph's isolated vertices; write DIMACS (.gr)");
  }
  const auto values = arc_values(graph);
  // GAP reads no comments, so an edge list has a header only where it needs one.
  if (separator == ',' || values.size() > 1) {
    out << (separator == ',' ? "source" : "# source") << separator << "target";
    for (const auto& value : values) out << separator << value.name;
    out << '\n';
  }
  for (Index arc = 0; arc < graph.arc_count(); ++arc) {
    out << graph.tails[arc] + 1 << separator << graph.heads[arc] + 1;
    for (const auto& value : values) out << separator << entry(*value.column, arc);
    out << '\n';
  }
}

void write_graphml(std::ostream& out, const InputGraph& graph) {
  out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
         "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n";
  const auto values = arc_values(graph);
  for (const auto& [name, column] : values) {
    out << fmt::format(R"(  <key id="{0}" for="edge" attr.name="{0}" attr.type="{1}"/>)", name,
                       column->scale() == 0 ? "long" : "double")
        << '\n';
  }
  out << "  <graph edgedefault=\"" << (graph.twins.empty() ? "directed" : "undirected") << "\">\n";
  for (Index v = 1; v <= graph.vertex_count(); ++v) out << "    <node id=\"" << v << "\"/>\n";
  for (Index arc = 0; arc < graph.arc_count(); ++arc) {
    if (is_second_twin(graph, arc)) continue;
    out << "    <edge source=\"" << graph.tails[arc] + 1 << "\" target=\"" << graph.heads[arc] + 1
        << "\">";
    for (const auto& [name, column] : values) {
      out << "<data key=\"" << name << "\">" << entry(*column, arc) << "</data>";
    }
    out << "</edge>\n";
  }
  out << "  </graph>\n</graphml>\n";
}

void write_dot(std::ostream& out, const InputGraph& graph) {
  const bool directed = graph.twins.empty();
  out << (directed ? "digraph {\n" : "graph {\n");
  for (Index v = 1; v <= graph.vertex_count(); ++v) out << "  " << v << ";\n";
  for (Index arc = 0; arc < graph.arc_count(); ++arc) {
    if (is_second_twin(graph, arc)) continue;
    out << "  " << graph.tails[arc] + 1 << (directed ? " -> " : " -- ") << graph.heads[arc] + 1
        << " [weight=" << entry(graph.weights, arc);
    if (!graph.transit.empty()) out << ", transit=" << entry(graph.transit, arc);
    out << "];\n";
  }
  out << "}\n";
}

}  // namespace

WrittenFormat written_format(std::string_view name, std::string_view path) {
  if (lower_case(path).ends_with(".gz")) {
    throw BadInput("pram does not write gzip; write the plain file, and then run gzip on it");
  }
  const std::string word = name.empty() ? extension_of(path) : std::string(name);
  if (word.empty() || place_among(word, "dimacs gr min asn d")) return WrittenFormat::dimacs;
  if (place_among(word, "edgelist wel el edges txt")) return WrittenFormat::edge_list;
  if (place_among(word, "csv")) return WrittenFormat::csv;
  if (place_among(word, "graphml xml")) return WrittenFormat::graphml;
  if (place_among(word, "dot gv")) return WrittenFormat::dot;
  throw BadInput(
      fmt::format("pram does not write {}; set --format to dimacs, edgelist, csv, graphml or dot, "
                  "or for anything but a graph choose a name that ends in .txt",
                  shown(word)));
}

void write_input(std::ostream& out, const Input& input, WrittenFormat format) {
  const InputKind kind = input.kind();
  kind.write(out, input, format);
  if (!input.second) return;
  if (kind != InputKind::string.paired_with(InputKind::string)) out << '\n';
  write_input(out, *input.second, format);
}

void kinds::write_graph(std::ostream& out, const Input& input, WrittenFormat format) {
  const InputGraph& graph = *input.graph;
  if (is_flow(graph) && (format != WrittenFormat::dimacs || !graph.transit.empty())) {
    throw BadInput("only DIMACS (.min) holds capacities and supplies, and then no transit times");
  }
  switch (format) {
    case WrittenFormat::dimacs:
      return write_dimacs(out, graph);
    case WrittenFormat::edge_list:
      return write_table(out, graph, ' ');
    case WrittenFormat::csv:
      return write_table(out, graph, ',');
    case WrittenFormat::graphml:
      return write_graphml(out, graph);
    case WrittenFormat::dot:
      return write_dot(out, graph);
  }
}

}  // namespace pram::lab
