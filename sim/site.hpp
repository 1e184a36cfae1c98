// Where in a program something happens, and what.
#pragma once

namespace pram {

struct Site {
  const char* file = "";
  int line = 0;

  // As a default argument, this is the caller's line.
  static constexpr Site here(const char* file = __builtin_FILE(), int line = __builtin_LINE()) {
    return {file, line};
  }
};

enum class LoopKind { foreach, step, fork };

enum class AccessKind {
  read,
  write,
  write_common,
  write_arbitrary,
  write_priority,
  write_min,
  write_max,
  write_add,
  relaxed_read,
  relaxed_write,
};

// The enumerator's own spelling.
const char* name_of(LoopKind kind);
const char* name_of(AccessKind kind);

}  // namespace pram
