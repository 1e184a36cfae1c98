// Compiling a user's source against pram's headers, and telling them what went wrong.
#pragma once

#include <pram/lab/support/installation.hpp>
#include <pram/lab/support/workshop.hpp>

namespace pram::lab {

class Compiler {
 public:
  // `source` is absolute. Messages and traces name the user's files relative to its folder.
  explicit Compiler(std::filesystem::path source) : source_(std::move(source)) {}

  // The program, with the options that every compilation needs.
  std::vector<std::string> command() const;
  bool is_clang() const;
  const Installation& places() const { return places_; }

  // Adds the command before the words of `launch`. Throws BadInput if it cannot start.
  bool run(const Workshop& workshop, Launch launch);

  // These are about the last run.
  const std::string& log() const { return log_; }
  // The first errors, or else warnings, each led by the user's own line, and without the candidates
  // and chains of instantiations that bury them.
  std::string messages() const;
  std::string advice() const;

 private:
  std::string plainly(std::string line) const;

  std::filesystem::path source_;
  Installation places_ = installation();
  std::string log_;
};

}  // namespace pram::lab
