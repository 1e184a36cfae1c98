// A submission's results, and the points that they earn.
#pragma once

#include <pram/lab/grader/harness/finding.hpp>

namespace pram::lab::grading {

struct Row {
  std::string task;  // empty for a check of the whole file
  Finding finding;
};

struct Grade {
  const Exercise& exercise;
  std::vector<Row> rows;

  // The row is added as skipped if it is new.
  Finding& finding(const std::string& task, Check check);
  Status status(const std::string& task, Check check) const;

  bool passed() const;
  // The failure to mend first, if there is one.
  const Row* next() const;

  double worth(const Row& row) const;
  double points(const Row& row) const;
  double score() const;
};

inline constexpr double full_score = 100;

}  // namespace pram::lab::grading
