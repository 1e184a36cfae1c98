// Graphviz's DOT. Boost.Graph's reader sorts the nodes by name, which loses the first vertex, and
// gives no line numbers.
#include <set>

#include <pram/lab/inputs/formats/attributed_graph.hpp>
#include <pram/lab/inputs/formats/dot_tokens.hpp>
#include <pram/lab/inputs/formats/formats.hpp>
#include <pram/lab/inputs/limits.hpp>

namespace pram::lab {
namespace {

using Kind = DotToken::Kind;
using Vertices = std::vector<Vertex>;

// The graph or a subgraph.
struct Scope {
  const Scope* parent = nullptr;
  Index depth = 0;
  Attributes edge_defaults;
  std::set<Vertex> members;  // not kept for the graph itself
  std::map<std::string, Scope> named;
};

class DotParser {
 public:
  explicit DotParser(Reader& reader) : reader_(reader), tokens_(reader.text), graph_(reader) {}

  void read() {
    strict_ = tokens_.accept("strict");
    directed_ = tokens_.accept("digraph");
    if (!directed_ && !tokens_.accept("graph")) refuse("'graph' or 'digraph'");
    if (at_name()) tokens_.take();
    Scope whole;
    read_body(whole);
    tokens_.accept(";");
    if (tokens_.ahead().kind != Kind::end) refuse("the end of the file, after one graph,");
    for (const AttributedEdge& edge : merged_edges_) graph_.add_edge(edge);
    if (!directed_) reader_.make_all_undirected();
    if (saw_dir_) reader_.text.note("'dir' only draws arrowheads, so it changes no arc");
    graph_.finish();
  }

 private:
  bool at_name() const { return tokens_.ahead().kind == Kind::name; }
  bool at_edge() const { return tokens_.ahead().is("->") || tokens_.ahead().is("--"); }

  [[noreturn]] void refuse(std::string_view expected) const {
    const DotToken& found = tokens_.ahead();
    reader_.text.fail_at(
        found.line,
        found.kind == Kind::end
            ? fmt::format("the file ends where {} should be; if it was cut short, fetch it again",
                          expected)
            : fmt::format("{} stands where {} should be; correct it, or put it in double quotes",
                          shown(found.text), expected));
  }

  std::string take_name() {
    if (!at_name()) refuse("a name");
    return tokens_.take().text;
  }

  void read_body(Scope& scope) {
    reader_.expect_shallow(scope.depth);
    if (!tokens_.accept("{")) refuse("'{'");
    while (!tokens_.accept("}")) {
      if (tokens_.ahead().kind == Kind::end) refuse("'}'");
      if (!tokens_.accept(";")) read_statement(scope);
    }
  }

  void read_statement(Scope& scope) {
    if (tokens_.accept("edge")) {
      read_attributes(scope.edge_defaults);
    } else if (tokens_.accept("node") || tokens_.accept("graph")) {
      Attributes unused;
      read_attributes(unused);
    } else if (!at_name()) {
      read_chain(scope, read_subgraph(scope));
    } else if (const std::string name = take_name(); tokens_.accept("=")) {
      take_name();
    } else {
      read_chain(scope, read_nodes(scope, name));
    }
  }

  void read_attributes(Attributes& attributes) {
    while (tokens_.accept("[")) {
      while (!tokens_.accept("]")) {
        const std::string name = take_name();
        attributes[name] = tokens_.accept("=") ? take_name() : "true";
        if (!tokens_.accept(",")) {
          tokens_.accept(";");
        } else if (at_name() && plain_digits(tokens_.ahead().text)) {
          refuse("an attribute (DOT has no decimal commas)");
        }
      }
    }
  }

  // a, or a:port:compass, or a list of those with commas.
  Vertices read_nodes(Scope& scope, const std::string& first) {
    Vertices nodes{reader_.named_vertex(first)};
    for (;;) {
      while (tokens_.accept(":")) take_name();
      if (!tokens_.accept(",")) break;
      nodes.push_back(reader_.named_vertex(take_name()));
    }
    if (scope.parent != nullptr) scope.members.insert(nodes.begin(), nodes.end());
    return nodes;
  }

  Vertices read_subgraph(Scope& outer) {
    if (!tokens_.accept("subgraph") && !tokens_.ahead().is("{")) refuse("a node");
    Scope unnamed;
    const bool has_name = at_name();
    Scope& inner = has_name ? outer.named[take_name()] : unnamed;
    inner.parent = &outer;
    inner.depth = outer.depth + 1;
    if (!has_name || tokens_.ahead().is("{")) read_body(inner);
    if (outer.parent != nullptr) outer.members.insert(inner.members.begin(), inner.members.end());
    return {inner.members.begin(), inner.members.end()};
  }

  // A node or subgraph, then any number of "-> node or subgraph", then the attributes of all.
  void read_chain(Scope& scope, Vertices first) {
    std::vector<Vertices> stops{std::move(first)};
    const Index line = tokens_.ahead().line;
    while (at_edge()) {
      if (!tokens_.accept(directed_ ? "->" : "--")) {
        reader_.text.fail_at(tokens_.ahead().line,
                             "write '->' in a digraph, and '--' in a graph; here they are mixed");
      }
      stops.push_back(at_name() ? read_nodes(scope, take_name()) : read_subgraph(scope));
    }
    Attributes own;
    read_attributes(own);
    if (stops.size() == 1) {
      // Escapes such as \N are for Graphviz to expand.
      std::erase_if(own,
                    [](const auto& entry) { return entry.second.find('\\') != std::string::npos; });
      for (const Vertex v : stops[0]) graph_.describe_vertex(v, own);
    }
    AttributedEdge edge{.attributes = own, .line = line};
    for (const Scope* around = &scope; around != nullptr; around = around->parent) {
      edge.attributes.insert(around->edge_defaults.begin(), around->edge_defaults.end());
    }
    for (std::size_t i = 1; i < stops.size(); ++i) {
      expect_room(std::ssize(stops[i - 1]) * std::ssize(stops[i]));
      for (const Vertex tail : stops[i - 1]) {
        for (const Vertex head : stops[i]) {
          edge.tail = tail;
          edge.head = head;
          add_edge(edge, own);
        }
      }
    }
  }

  // Two subgraphs of a few kilobytes can stand for billions of edges.
  void expect_room(Index edges) const {
    if (edges == 1) return;
    if (const auto why =
            why_too_large(reader_.graph.vertex_count(), reader_.graph.arc_count() + edges)) {
      reader_.text.fail("{}; use a smaller graph", *why);
    }
  }

  // In a strict graph a repeated edge is the same edge, and only sets its attributes anew.
  void add_edge(const AttributedEdge& edge, const Attributes& own) {
    saw_dir_ = saw_dir_ || edge.attributes.contains("dir");
    if (!strict_) {
      graph_.add_edge(edge);
      return;
    }
    std::pair ends(edge.tail, edge.head);
    if (!directed_ && ends.first > ends.second) std::swap(ends.first, ends.second);
    const auto [entry, is_new] = edge_between_.emplace(ends, merged_edges_.size());
    if (is_new) merged_edges_.push_back(edge);
    for (const auto& [name, value] : own) merged_edges_[entry->second].attributes[name] = value;
  }

  Reader& reader_;
  DotTokens tokens_;
  AttributedGraph graph_;
  bool strict_ = false;
  bool directed_ = false;
  bool saw_dir_ = false;
  std::vector<AttributedEdge> merged_edges_;
  std::map<std::pair<Vertex, Vertex>, std::size_t> edge_between_;
};

}  // namespace

void read_dot(Reader& reader) {
  DotParser(reader).read();
}

}  // namespace pram::lab
