// The file that `pram run --out` writes.
#pragma once

#include <string>

#include <pram/lab/commands/run_result.hpp>
#include <pram/lab/support/atomic_file.hpp>

namespace pram::lab {

class AnswerFile {
 public:
  // Make it before the run, so that a bad path is refused before any time is spent.
  AnswerFile(const std::string& path, const std::string& input_path);

  void write(const RunResult& result);

 private:
  enum class Format { csv, json };
  static Format format_of(const std::string& path, const std::string& input_path);

  Format format_;
  AtomicFile file_;
};

}  // namespace pram::lab
