// The report on an experiment's folder.
#pragma once

#include <pram/lab/experiments/folder.hpp>

namespace pram::lab {

// Writes cells.csv.
void write_cell_table(const Folder& folder, const CellResults& results);

// Writes that, table.md, table.tex, figures/ and report.html, and returns the path of the page.
std::filesystem::path write_report(const Folder& folder, const CellResults& results);

// A line for each cell that is not done, with the reason.
std::vector<std::string> unfinished_cells(const std::vector<Cell>& cells,
                                          const CellResults& results);

}  // namespace pram::lab
