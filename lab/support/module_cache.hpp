// A user's source file as a shared library, compiled once for each state of it.
#pragma once

#include <filesystem>

namespace pram::lab {

enum class ModuleKind {
  plain,   // for all engines, optimised
  probed,  // for the Inspector, reporting each basic block to the guards
};

// Compiles unless the cache has the result for this text, every header that it includes, this
// compiler and this pram. Prints the compiler's messages, and throws BadInput if it fails.
std::filesystem::path compiled_module(const std::filesystem::path& source, ModuleKind kind);

}  // namespace pram::lab
