// One function for each format. A graph reader fills the Reader, and its caller finishes it.
#pragma once

#include <pram/lab/inputs/formats/reader.hpp>

namespace pram::lab {

void read_dimacs(Reader& reader);
void read_edge_list(Reader& reader);

Column read_sequence(Reader& reader);

}  // namespace pram::lab
