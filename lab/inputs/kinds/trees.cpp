// A rooted tree: a graph file whose edges form one, a list of parents, or Newick.
#include <algorithm>
#include <numeric>

#include <pram/lab/inputs/kinds/kinds.hpp>

namespace pram::lab {
namespace {

// The arcs that are edges of the tree: no loops, and no arc that only reverses an earlier one.
std::vector<ArcId> distinct_edges(const InputGraph& graph) {
  std::vector<ArcId> arcs(graph.arc_count());
  std::iota(arcs.begin(), arcs.end(), 0);
  std::erase_if(arcs, [&](ArcId arc) { return graph.tails[arc] == graph.heads[arc]; });
  const auto ends = [&](ArcId arc) { return std::minmax(graph.tails[arc], graph.heads[arc]); };
  std::ranges::stable_sort(arcs, {}, ends);
  std::vector<ArcId> edges;
  for (std::size_t i = 0; i < arcs.size(); ++i) {
    const bool reverses = i > 0 && edges.back() == arcs[i - 1] &&
                          ends(arcs[i]) == ends(arcs[i - 1]) &&
                          graph.tails[arcs[i]] != graph.tails[arcs[i - 1]] &&
                          graph.weights[arcs[i]] == graph.weights[arcs[i - 1]];
    if (!reverses) edges.push_back(arcs[i]);
  }
  std::ranges::sort(edges);
  return edges;
}

std::optional<TreeFault> cycle_or_gap(const InputGraph& graph, const std::vector<ArcId>& edges) {
  std::vector<Vertex> leader(graph.vertex_count());
  std::iota(leader.begin(), leader.end(), 0);
  const auto find = [&](Vertex v) {
    while (leader[v] != v) v = leader[v] = leader[leader[v]];
    return v;
  };
  const auto both = [&](Vertex u, Vertex v) {
    return shown(graph.labels[u]) + " and " + shown(graph.labels[v]);
  };
  for (const ArcId arc : edges) {
    const Vertex tail = find(graph.tails[arc]);
    const Vertex head = find(graph.heads[arc]);
    if (tail == head) {
      return TreeFault{
          "the edge between " + both(graph.tails[arc], graph.heads[arc]) + " closes a cycle", arc};
    }
    leader[head] = tail;
  }
  for (Vertex v = 1; v < graph.vertex_count(); ++v) {
    if (find(v) != find(0)) return TreeFault{"no path joins " + both(0, v)};
  }
  return std::nullopt;
}

// The vertex that all arcs lead away from, or else towards, or else the first.
Vertex likely_root(const InputGraph& graph) {
  for (const std::vector<Vertex>* children : {&graph.heads, &graph.tails}) {
    std::vector<bool> is_child(graph.vertex_count());
    for (ArcId arc = 0; arc < graph.arc_count(); ++arc) {
      if (graph.tails[arc] != graph.heads[arc]) is_child[(*children)[arc]] = true;
    }
    if (std::count(is_child.begin(), is_child.end(), false) == 1) {
      return static_cast<Vertex>(std::find(is_child.begin(), is_child.end(), false) -
                                 is_child.begin());
    }
  }
  return 0;
}

Input finish_tree(Reader& reader) {
  InputGraph& graph = reader.graph;
  if (graph.vertex_count() == 0) {
    reader.text.fail("the file holds no vertices; check that it is the tree");
  }
  while (graph.weights.size() < graph.arc_count()) graph.weights.push_back(1);
  if (const auto fault = make_tree(graph)) {
    reader.text.fail_at(fault->arc == no_arc ? reader.text.line() : reader.arc_lines[fault->arc],
                        fault->cause + ", so this is no tree");
  }
  reader.text.note("the root is {}", shown(graph.labels[likely_root(graph)]));
  reader.keep_directions();
  return reader.finish();
}

std::vector<std::string> parent_words(std::string_view line) {
  std::string spaced(line.substr(0, line.find('#')));
  std::ranges::replace_if(
      spaced, [](char c) { return c == ',' || c == '[' || c == ']'; }, ' ');
  const auto words = words_of(spaced);
  return {words.begin(), words.end()};
}

// Whole numbers, one to a line or all on one line, unless that line may be an edge.
bool looks_like_parents(std::string_view start) {
  std::vector<std::vector<std::string>> lines;
  for (const std::string_view line : split(start, '\n')) {
    if (auto words = parent_words(line); !words.empty()) lines.push_back(std::move(words));
  }
  if (lines.empty() || (lines[0][0] != "-1" && !plain_digits(lines[0][0]))) return false;
  if (lines.size() > 1) return lines[0].size() == 1 && lines[1].size() == 1;
  return lines[0].size() == 1 || lines[0].size() > 3 || trimmed(start).starts_with('[') ||
         std::ranges::count(lines[0], "-1") > 0;
}

void read_parents(Reader& reader) {
  struct Entry {
    Index parent;
    Index line;
  };
  std::vector<Entry> entries;
  Index own_parents = 0;
  for (std::string_view line; reader.text.next_line(line);) {
    for (const std::string& word : parent_words(line)) {
      const Index parent = word == "-1" ? -1 : reader.count(word, "parent");
      own_parents += parent == std::ssize(entries) ? 1 : 0;
      entries.push_back({parent, reader.text.line()});
    }
  }
  const Index n = std::ssize(entries);
  const auto count = [&](Index parent) {
    return std::ranges::count(entries, parent, &Entry::parent);
  };
  // Numbered from 0, the root's parent is -1 or itself; numbered from 1, it is 0 or itself.
  const bool from_0 = count(-1) > 0 || (count(n) == 0 && own_parents == 1);
  const Index first = from_0 ? 0 : 1;
  reader.declare({.vertices = n, .arcs = n, .first = first});
  reader.text.note("read as the parents of the vertices {} to {}", first, first + n - 1);
  for (Vertex v = 0; v < n; ++v) {
    reader.text.move_to(entries[v].line);
    const Index parent = entries[v].parent - first;
    if (parent >= n) {
      reader.text.fail("the parent {} is not among the vertices {} to {}", parent + first, first,
                       first + n - 1);
    }
    if (parent >= 0) reader.add_arc(static_cast<Vertex>(parent), v);
  }
}

// (A:0.1,(B,C)D:2)E; A node without a name of its own is called #k, by its place in preorder.
class NewickParser {
 public:
  explicit NewickParser(Reader& reader) : reader_(reader), text_(reader.text) {}

  void read() {
    Vertex at = add_node(no_vertex);
    bool may_branch = true;
    for (std::string token = next(); token != ";" || quoted_; token = next()) {
      const char mark = quoted_ || token.size() != 1 ? '\0' : token[0];
      if (mark == '(' && may_branch) {
        at = add_node(at);
        continue;
      }
      may_branch = mark == ',';
      if (mark == ',' || mark == ')') {
        const Vertex parent = nodes_[at].parent;
        if (parent == no_vertex) text_.fail("{} stands outside all parentheses", shown(token));
        at = mark == ',' ? add_node(parent) : parent;
      } else if (mark == ':') {
        nodes_[at].length = next();
        nodes_[at].line = text_.line();
      } else if (mark != '(' && nodes_[at].name.empty()) {
        nodes_[at].name = token;
      } else {
        text_.fail("a comma is missing before {}", shown(token));
      }
    }
    if (at != 0) text_.fail("a parenthesis is still open at the ';'; close it");
    if (skip_blanks()) text_.fail("more follows the tree's ';'; keep one tree");
    add_to_graph();
  }

 private:
  struct Node {
    Vertex parent;
    Index line;
    std::string name;
    std::string length = "1";
  };

  Vertex add_node(Vertex parent) {
    nodes_.push_back({parent, text_.line()});
    return static_cast<Vertex>(nodes_.size() - 1);
  }

  // Skips [comments] too. False at the end of the file.
  bool skip_blanks() {
    bool in_comment = false;
    do {
      for (; !rest_.empty(); rest_.remove_prefix(1)) {
        if (!in_comment && rest_[0] != '[' && !is_blank(rest_[0])) return true;
        in_comment = rest_[0] == '[' || (in_comment && rest_[0] != ']');
      }
    } while (text_.next_line(rest_));
    return false;
  }

  std::string next() {
    if (!skip_blanks()) text_.fail("the file ends before the tree's ';'; add it");
    quoted_ = rest_[0] == '\'';
    std::string token;
    if (!quoted_) {
      token = rest_.substr(0, std::max<std::size_t>(rest_.find_first_of("(),:;["), 1));
      rest_.remove_prefix(token.size());
      return std::string(trimmed(token));
    }
    while (take_prefix(rest_, "'")) {
      const std::size_t end = rest_.find('\'');
      if (end == std::string_view::npos) text_.fail("a quoted name is not closed; add the '");
      token += rest_.substr(0, end);
      rest_.remove_prefix(end + 1);
      if (rest_.starts_with('\'')) token += '\'';
    }
    return token;
  }

  void add_to_graph() {
    for (Vertex v = 0; v < std::ssize(nodes_); ++v) {
      Node& node = nodes_[v];
      while (node.name.empty() || reader_.graph.labels.find(node.name)) {
        node.name += fmt::format("#{}", v + 1);
      }
      reader_.named_vertex(node.name);
      if (v == 0) continue;
      text_.move_to(node.line);
      reader_.add_arc(node.parent, v);
      reader_.add_weight(node.length);
    }
  }

  Reader& reader_;
  Text& text_;
  std::string_view rest_;
  bool quoted_ = false;
  std::vector<Node> nodes_;
};

}  // namespace

std::optional<TreeFault> make_tree(InputGraph& graph) {
  const std::vector<ArcId> edges = distinct_edges(graph);
  if (auto fault = cycle_or_gap(graph, edges)) return fault;
  std::vector<std::vector<ArcId>> touching(graph.vertex_count());
  for (const ArcId arc : edges) {
    touching[graph.tails[arc]].push_back(arc);
    touching[graph.heads[arc]].push_back(arc);
  }
  std::vector<bool> oriented(graph.arc_count());
  for (std::vector<Vertex> open{likely_root(graph)}; !open.empty();) {
    const Vertex parent = open.back();
    open.pop_back();
    for (const ArcId arc : touching[parent]) {
      if (oriented[arc]) continue;
      oriented[arc] = true;
      if (graph.tails[arc] != parent) std::swap(graph.tails[arc], graph.heads[arc]);
      open.push_back(graph.heads[arc]);
    }
  }
  InputGraph tree{.labels = std::move(graph.labels),
                  .weights = Column::on_scale(graph.weights.scale()),
                  .names = std::move(graph.names),
                  .places = std::move(graph.places)};
  for (const ArcId arc : edges) {
    tree.tails.push_back(graph.tails[arc]);
    tree.heads.push_back(graph.heads[arc]);
    tree.weights.push_back(graph.weights[arc]);
  }
  graph = std::move(tree);
  return std::nullopt;
}

Input kinds::read_tree(const InputSource& source) {
  const auto& [text, options] = source;
  const Text::Sample start = text.sample();
  const std::string_view bare = trimmed(start.text);
  std::string format = lower_case(options.format);
  if (format.empty() && options.columns.empty()) {
    const bool nested = bare.starts_with("((") || (bare.starts_with('(') && bare.ends_with(';'));
    if (nested || place_among(extension_of(text.name()), "nwk newick tre")) {
      format = "newick";
    } else if (looks_like_parents(bare)) {
      format = "parents";
    }
  }
  if (format != "newick" && format != "parents") return read_arcs(text, options, finish_tree);
  Reader reader(text, options);
  format == "newick" ? NewickParser(reader).read() : read_parents(reader);
  return finish_tree(reader);
}

}  // namespace pram::lab
