// What the readers of all formats share: numbers with their error messages, and the growing graph.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <pram/lab/inputs/read.hpp>
#include <pram/lab/inputs/text/text.hpp>
#include <pram/lab/inputs/text/words.hpp>

namespace pram::lab {

// What the reader of a kind of input gets.
struct InputSource {
  Text& text;
  const ReadOptions& options;
};

enum class Direction { one_way, both_ways };

// Appends `word` to `column`, or says why it cannot. `what` is a noun such as "weight".
std::optional<std::string> try_append(Column& column, std::string_view word, std::string_view what,
                                      std::optional<Index> round);

class Reader {
 public:
  Reader(Text& source, const ReadOptions& choices) : text(source), options(choices) {}

  Text& text;
  const ReadOptions& options;
  InputGraph graph;
  std::vector<Index> arc_lines;  // kept only for a tree

  // A number of things, from a header.
  Index count(std::string_view word, std::string_view what) const;
  // Gives the graph the vertices first, first + 1, ... that a header declares.
  struct Declared {
    Index vertices = 0;
    Index arcs = 0;
    Index first = 1;
  };
  void declare(const Declared& size);
  Vertex numbered_vertex(std::string_view word) const {
    const auto plain = plain_digits(word);
    const Index v = plain ? *plain - first_ : -1;
    return v >= 0 && v < graph.vertex_count() ? static_cast<Vertex>(v) : unusual_vertex(word);
  }
  Vertex named_vertex(std::string_view label);

  void add_arc(Vertex tail, Vertex head, Direction direction = Direction::one_way);
  void make_all_undirected() { undirected_ = true; }
  void keep_directions();
  void add_number(Column& column, std::string_view word, std::string_view what) const;
  // Ignores `word` under --weight none. A graph that gets no weights ends with weights of 1.
  void add_weight(std::string_view word);
  void saw_negative_weight(Index line);
  bool wants_weights() const { return wants_weights_; }
  void note_no_weights();

  // Fails if anything but blanks is left of a line of the form `form`.
  void expect_end(std::string_view rest, std::string_view form) const;
  // Fails when brackets or elements lie deeper than the limit.
  void expect_shallow(Index depth) const;
  // Fails unless the file held as many `things` as its header declares.
  void expect_count(Index found, Index declared, std::string_view things) const;

  Input finish();

 private:
  Vertex unusual_vertex(std::string_view word) const;

  bool wants_weights_ = options.weight != "none";
  bool undirected_ = options.undirected;
  bool keeps_lines_ = options.kind == InputKind::tree;
  Index first_ = 1;
  Index negative_line_ = 0;
  std::vector<bool> both_ways_;  // by arc; stops at the last that is
};

}  // namespace pram::lab
