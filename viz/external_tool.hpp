// Running Graphviz and gnuplot.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace pram::viz {

struct ExternalTool {
  std::string program;
  std::string debian_package;
};

// Runs the tool, without a shell, on `input` and returns what it printed. Throws BadInput with the
// package to install when it is missing, and with its own message when it fails.
std::string run_tool(const ExternalTool& tool, const std::vector<std::string>& arguments,
                     std::string_view input);

}  // namespace pram::viz
