// The command-line options that choose an input: a file and how to read it, or a generator.
#pragma once

#include <cstdint>
#include <string>

#include <pram/lab/commands/command.hpp>
#include <pram/lab/inputs/read.hpp>

namespace pram::lab {

struct InputOptions {
  std::string file;
  std::string second_file;  // of a pair
  std::string recipe;
  ReadOptions reading;

  // FILE is positional, so declare the positional arguments that precede it first.
  void declare(Command& command);
  // Prints the reader's notes on standard error. The result is of the kind wanted.
  Input load(InputKind wanted, std::uint64_t seed) const;
};

}  // namespace pram::lab
