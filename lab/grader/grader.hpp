// Takes a submission through every check.
#pragma once

#include <pram/lab/grader/build.hpp>
#include <pram/lab/grader/grade.hpp>

namespace pram::lab::grading {

struct GraderOptions {
  Sanitizer sanitizer = Sanitizer::thread;
  double seconds = 10;  // of processor time, for all runs of the submission together
};

struct Recording {
  std::string trace;    // as JSON
  std::string problem;  // why there is none
};

class Grader {
 public:
  // Compiles and checks the file, which need not exist.
  Grader(const Exercise& exercise, const std::filesystem::path& source, GraderOptions options);

  const Grade& grade() const { return grade_; }

  // The run of `task`, or else of the first that fails, on an input of size n. Without n it is the
  // smallest input that fails, or else a small one.
  Recording record(const std::string& task, std::optional<Index> n);

 private:
  struct Stage {
    const char* name;
    Check check;  // the one that fails if the program dies
  };

  void check_file();
  void check_task(int number);
  void run_stage(int number, const Stage& stage);
  Ending run_program(int number, const std::vector<std::string>& words);

  std::filesystem::path source_;
  GraderOptions options_;
  double seconds_left_;
  Workshop workshop_;
  Sanitizer sanitizer_ = Sanitizer::none;
  Grade grade_;
};

}  // namespace pram::lab::grading
