// One function for each format. A graph reader fills the Reader, and its caller finishes it.
#pragma once

#include <pram/lab/inputs/formats/reader.hpp>

namespace pram::lab {

void read_dimacs(Reader& reader);
void read_matrix_market(Reader& reader);
void read_metis(Reader& reader);
void read_pbbs(Reader& reader);
void read_graphml(Reader& reader);
void read_dot(Reader& reader);
void read_node_link(Reader& reader);
// Edge lists, CSV and TSV.
void read_table(Reader& reader);

Column read_sequence(Reader& reader);

// As read_matrix_market, for a matrix that need not be square.
struct MatrixSize {
  Index rows = 0;
  Index columns = 0;
};
MatrixSize read_matrix_entries(Reader& reader);

// The name of the format that the file's first lines announce, or nothing. Refuses the graph
// formats that it knows and no reader takes.
std::string_view announced_format(const Text& text, std::string_view start);
// METIS has no banner, so this goes by the shape of the lines.
bool looks_like_metis(const Text::Sample& sample);

}  // namespace pram::lab
