// A student's folder: filling it, and finding the submission in it.
#pragma once

#include <filesystem>

#include <pram/lab/grader/harness/exercise.hpp>

namespace pram::lab::grading {

struct HandedOut {
  std::filesystem::path path;
  bool kept = false;  // it was there already
};

// Copies the handout, its picture and the starter, in that order, and overwrites nothing.
std::vector<HandedOut> hand_out(const Exercise& exercise, const std::filesystem::path& folder);

struct HandedIn {
  const Exercise& exercise;
  std::filesystem::path source;
};

// `path` is a folder or the file itself. The file's name tells the lab, unless `lab` does; then the
// file need not exist. Throws BadInput.
HandedIn find_submission(const std::filesystem::path& path, const std::string& lab);

}  // namespace pram::lab::grading
