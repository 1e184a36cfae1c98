// Writing an input in a format that pram and other programs read.
#pragma once

#include <iosfwd>
#include <string>
#include <string_view>

#include <pram/lab/inputs/input.hpp>

namespace pram::lab {

enum class WrittenFormat { dimacs, edge_list, csv, graphml, dot };

// The format of that name or, where `name` is empty, the one that the path's extension stands for.
WrittenFormat written_format(std::string_view name, std::string_view path);

// Vertices are written as the numbers 1 to n, which are a generated graph's labels. Numbers are
// written a row to a line, and a blank line parts a pair. Throws BadInput if the format cannot hold
// all of the input.
void write_input(std::ostream& out, const Input& input, WrittenFormat format);

}  // namespace pram::lab
