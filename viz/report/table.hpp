// A table of plain text, in each notation. A cell's text is never read as markup or a formula.
#pragma once

#include <string>
#include <vector>

namespace pram::viz {

struct Table {
  std::vector<std::string> header;
  std::vector<std::vector<std::string>> rows;
};

// Aligned for a terminal.
std::string as_text(const Table& table);
std::string as_csv(const Table& table);
std::string as_markdown(const Table& table);
// A tabular that needs no package.
std::string as_latex(const Table& table);

}  // namespace pram::viz
