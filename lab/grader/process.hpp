// Running a program that may crash, hang or print without end. This is not a sandbox.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace pram::lab::grading {

// Thrown after SIGINT or SIGTERM while a Workshop exists.
struct Interrupted {
  int signal;
};

struct Launch {
  std::vector<std::string> words;
  std::string output;  // the file in the workshop that takes its standard output and error
  double cpu_seconds = 0;
  double idle_seconds = 0;               // for how long it may use no processor time
  std::vector<std::string> environment;  // NAME=value
};

struct Ending {
  enum class Kind { exited, signalled, timed_out, not_started };

  Kind kind = Kind::exited;
  int code = 0;  // the exit status, the signal, or errno
  double seconds = 0;

  bool succeeded() const { return kind == Kind::exited && code == 0; }
};

// A temporary folder in which programs run. An interrupt ends them and removes it.
class Workshop {
 public:
  Workshop();
  Workshop(const Workshop&) = delete;
  Workshop& operator=(const Workshop&) = delete;
  ~Workshop();

  std::filesystem::path operator/(const std::string& name) const { return folder_ / name; }

  Ending run(const Launch& launch) const;

 private:
  std::filesystem::path folder_;
  void (*on_interrupt_)(int);
  void (*on_termination_)(int);
};

}  // namespace pram::lab::grading
