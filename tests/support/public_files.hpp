// Public graphs, which are no part of the project. See PUBLIC_FILES in tests/CMakeLists.txt.
#pragma once

#include <filesystem>

#include <doctest/doctest.h>

namespace pram::test {

inline const std::filesystem::path public_files = PRAM_DATA_DIR;

// If it is missing, this prints the words by which CTest knows a skipped test.
inline bool has_public_file(const std::string& name) {
  if (!public_files.empty() && exists(public_files / name)) return true;
  MESSAGE("no public files: PRAM_DATA_DIR has no ", name);
  return false;
}

}  // namespace pram::test
