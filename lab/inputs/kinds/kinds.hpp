// What the readers of strings, matrices, points, trees and pairs share.
#pragma once

#include <pram/lab/inputs/formats/formats.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab {

// Each throws BadInput for an option that the kind has no use for. Blanks separate the names.
void require_format(const Text& text, const ReadOptions& options, std::string_view names);
void refuse_graph_options(const Text& text, const ReadOptions& options);

bool is_fasta(const Text& text, std::string_view start, const ReadOptions& options);
void append_utf8(std::string& text, char32_t letter);

// Calls finish(reader) once the arcs of a graph file, in any format, are in the reader.
Input read_arcs(Text& text, const ReadOptions& options, Input (*finish)(Reader&));

// Leaves one arc from each parent to each child. Returns why the graph is no tree, or nothing.
struct TreeFault {
  std::string cause;
  ArcId arc = no_arc;  // the one that closes a cycle
};
std::optional<TreeFault> make_tree(InputGraph& graph);

// Reads one input of the kind that the options name, which is no pair.
Input read_single(Text& text, const ReadOptions& options);
// Reads both inputs of a pair from one file, or from two.
Input read_pair(Text& text, const ReadOptions& options);
Input read_pair(Text& first, Text& second, const ReadOptions& options);

}  // namespace pram::lab
