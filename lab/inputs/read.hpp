// Reading an input from a file. docs/inputs.md and docs/registry.md describe the formats.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <pram/lab/inputs/input.hpp>

namespace pram::lab {

// Whatever is left empty is told from the file.
struct ReadOptions {
  InputKind kind = InputKind::graph;
  std::string format;
  std::string weight;   // a column or attribute, or "none" for weights of 1
  std::string transit;  // a column or attribute
  std::string columns;  // "A,B" or "A,B,W", by name or by position from 0; one for a sequence
  bool undirected = false;
  std::optional<Index> round;   // digits to keep after the decimal point
  std::optional<Index> header;  // the line of a table's header; 0 when it has none
  std::string decimal;          // "point" or "comma"
};

// The path "-" is standard input. Vertex 0 is the file's first vertex. A fault in the file throws
// BadInput with its line.
Input read_input(const std::string& path, const ReadOptions& options = {});

// The same for a kind that is a pair, from a file for each.
Input read_inputs(const std::string& first, const std::string& second, const ReadOptions& options);

// The same for a file's content. `name` gives the extension and stands in messages.
Input read_text(std::string_view text, const std::string& name, const ReadOptions& options = {});

// The values that ReadOptions::format takes.
std::vector<std::string> format_names();

}  // namespace pram::lab
