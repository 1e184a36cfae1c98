// Child processes. It lives here because viz/ is the lowest folder that starts one.
#pragma once

#include <sys/types.h>

#include <cstdio>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include <pram/sim/detail/function_ref.hpp>

namespace pram::viz {

struct Ending {
  enum class Kind { exited, signalled, timed_out, not_started };

  Kind kind = Kind::exited;
  int code = 0;  // the exit status, the signal, or errno

  bool succeeded() const { return kind == Kind::exited && code == 0; }
};

// The child dies with this object, and with the thread that started it.
class Process {
 public:
  // Calls `work` in a copy of this process, which then exits with the result.
  explicit Process(detail::FunctionRef<int()> work);
  // Runs a program, without a shell. `prepare` is called in the child first; it returns false, with
  // errno set, if it fails.
  Process(std::vector<std::string> words, detail::FunctionRef<bool()> prepare);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  bool started() const { return ending_.kind != Ending::Kind::not_started; }
  pid_t id() const { return id_; }
  // Until wait() is called, the id stays this child's.
  bool running() const;
  Ending wait();

 private:
  void start(detail::FunctionRef<int()> work);

  pid_t id_ = -1;
  Ending ending_;
};

// An unnamed file to stand for a child's stream. It cannot fill up and block, as a pipe does.
class ScratchFile {
 public:
  explicit ScratchFile(std::string_view content = "");

  int descriptor() const;
  void append(std::string_view text) const;
  std::string content() const;

 private:
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
};

struct Printed {
  Ending ending;
  std::string output;
  std::string errors;
};

// Runs a program on `input` to its end.
Printed run_program(const std::vector<std::string>& words, std::string_view input = "");

}  // namespace pram::viz
