// The file of --queries.
#pragma once

#include <pram/lab/catalog/job.hpp>

namespace pram::lab {

// Four labels to a line, apart by blanks, tabs or commas; one with blanks may stand in quotes.
// Throws BadInput with the line of a fault.
std::vector<Query> read_queries(const std::string& path, const Input& input);

}  // namespace pram::lab
