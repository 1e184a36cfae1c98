#include <pram/viz/external_tool.hpp>

#include <cstring>

#include <fmt/core.h>

#include <pram/sim/errors.hpp>
#include <pram/viz/process.hpp>

namespace pram::viz {

std::string run_tool(const ExternalTool& tool, const std::vector<std::string>& arguments,
                     std::string_view input) {
  std::vector<std::string> words{tool.program};
  words.insert(words.end(), arguments.begin(), arguments.end());
  const auto [ending, output, errors] = run_program(words, input);
  if (ending.kind == Ending::Kind::not_started) {
    throw BadInput(fmt::format("cannot start '{}' ({}); install the Debian package {}",
                               tool.program, std::strerror(ending.code), tool.debian_package));
  }
  if (!ending.succeeded()) throw BadInput(fmt::format("'{}' failed: {}", tool.program, errors));
  return output;
}

}  // namespace pram::viz
