// The kinds of input. A kind is a value, so a program may define one of its own.
#pragma once

#include <iosfwd>
#include <string>
#include <string_view>

namespace pram::lab {

struct Input;
struct InputSource;  // in formats/reader.hpp
enum class WrittenFormat;

struct InputKind {
  std::string_view name;    // as in "this takes a graph"; it tells kinds apart
  std::string_view family;  // one that makes it
  std::string_view unit;    // what n counts
  Input (*read)(const InputSource&) = nullptr;
  void (*write)(std::ostream&, const Input&, WrittenFormat) = nullptr;
  const InputKind* second = nullptr;  // of a pair; the other fields then describe the first

  // `other` must outlive the result.
  constexpr InputKind paired_with(const InputKind& other) const {
    return {name, family, unit, read, write, &other};
  }
  constexpr InputKind first() const { return {name, family, unit, read, write}; }
  constexpr bool operator==(const InputKind& other) const {
    return name == other.name && (second == nullptr ? "" : second->name) ==
                                     (other.second == nullptr ? "" : other.second->name);
  }
  // "a string", or "a matrix and a sequence"
  std::string description() const;
  // A tree is a graph too.
  bool admits(const InputKind& given) const;

  static const InputKind graph;
  static const InputKind sequence;
  static const InputKind string;
  static const InputKind matrix;
  static const InputKind points;
  static const InputKind tree;
};

namespace kinds {

Input read_graph(const InputSource& source);
Input read_numbers(const InputSource& source);
Input read_string(const InputSource& source);
Input read_rows(const InputSource& source);
Input read_tree(const InputSource& source);

void write_graph(std::ostream& out, const Input& input, WrittenFormat format);
void write_rows(std::ostream& out, const Input& input, WrittenFormat format);
void write_string(std::ostream& out, const Input& input, WrittenFormat format);

}  // namespace kinds

inline constexpr InputKind InputKind::graph{"a graph", "random", "vertices", kinds::read_graph,
                                            kinds::write_graph};
inline constexpr InputKind InputKind::sequence{"a sequence", "array", "values", kinds::read_numbers,
                                               kinds::write_rows};
inline constexpr InputKind InputKind::string{"a string", "string", "letters", kinds::read_string,
                                             kinds::write_string};
inline constexpr InputKind InputKind::matrix{"a matrix", "matrix", "rows", kinds::read_rows,
                                             kinds::write_rows};
inline constexpr InputKind InputKind::points{"a set of points", "points", "points",
                                             kinds::read_rows, kinds::write_rows};
inline constexpr InputKind InputKind::tree{"a tree", "tree", "vertices", kinds::read_tree,
                                           kinds::write_graph};

}  // namespace pram::lab
