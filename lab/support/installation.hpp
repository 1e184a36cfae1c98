// Where pram's headers, libraries and data are: in an installed prefix, or else in the build tree.
#pragma once

#include <filesystem>
#include <string>

namespace pram::lab {

struct Installation {
  std::filesystem::path include;    // holds pram/
  std::filesystem::path libraries;  // holds libpram_sim.a and the others
  std::filesystem::path package;    // holds pram-config.cmake
  std::filesystem::path exercises;
  std::filesystem::path claims;
  std::filesystem::path templates;
  std::string compiler;  // $CXX, or else the one that built pram
};

// A prefix is found from the program's own place, so it may be moved. Throws BadInput when there is
// neither a prefix nor a build tree.
Installation installation();

}  // namespace pram::lab
