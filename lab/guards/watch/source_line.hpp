// From machine code back to the line of source, by addr2line.
#pragma once

#include <string>
#include <vector>

namespace pram::lab::guards {

// Return addresses, from the innermost call outwards.
using CallStack = std::vector<void*>;

CallStack call_stack();

// Spares the functions below a process for each stack that these frames belong to.
void look_up_lines(const CallStack& frames, const void* code);

struct Author {
  bool is_engine = false;
  std::string line;  // "mine.cpp:12"; empty if it cannot be found
};

// Whose code the stack is in, among its frames in the program or library that holds `code`. The
// standard library works for its caller, and the user's line is preferred to one of pram's.
Author author_of(const CallStack& stack, const void* code);
// The innermost line of the user's, whatever code it has called; or nothing.
std::string users_line(const CallStack& stack, const void* code);

}  // namespace pram::lab::guards
