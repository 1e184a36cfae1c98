// The source files that `--with` and `pram run FILE.cpp` add to the running program.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace pram::lab {

struct UserFile {
  std::filesystem::path source;  // as it was typed
  std::filesystem::path module;
};

// Compiles and loads the file, which registers what it defines, unless it is loaded already.
UserFile add_user_file(const std::filesystem::path& source);
const std::vector<UserFile>& user_files();

// Throws BadInput when it cannot be loaded.
void load_module(const std::filesystem::path& module);

// The program or library that holds this code.
std::filesystem::path module_holding(const void* code);

// A hash of the program and the files added to it.
std::string hash_of_program();

}  // namespace pram::lab
