// Running a program that may crash, hang or print without end. This is not a sandbox.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include <pram/viz/process.hpp>

namespace pram::lab {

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
  std::filesystem::path folder;          // in which it runs, if not the workshop
};

struct Ending : viz::Ending {
  double seconds = 0;
};

// A temporary folder in which programs run. An interrupt ends them and removes it.
class Workshop {
 public:
  Workshop();
  Workshop(const Workshop&) = delete;
  Workshop& operator=(const Workshop&) = delete;
  ~Workshop();

  std::filesystem::path operator/(const std::string& name) const { return folder_ / name; }

  Ending run(Launch launch) const;

 private:
  std::filesystem::path folder_;
  void (*on_interrupt_)(int);
  void (*on_termination_)(int);
};

}  // namespace pram::lab
