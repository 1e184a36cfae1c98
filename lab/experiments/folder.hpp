// An experiment's folder: experiment.json says what it is, and cells/ holds a file for each
// finished cell. Any number of processes may share it.
#pragma once

#include <filesystem>

#include <pram/lab/experiments/cell.hpp>
#include <pram/lab/support/content.hpp>

namespace pram::lab {

// What `pram verify` has added to one sweep of a claim.
struct SweepExtension {
  Int seeds = 0;  // instead of the claim's, unless 0
  std::vector<Int> sizes;
};

struct ClaimFile {
  std::string name;
  std::string text;
  std::vector<SweepExtension> extensions;  // none, or one for each sweep
};

struct Experiment {
  std::string command;  // the one that repeats it, without --out
  std::vector<Cell> cells;
  std::vector<ClaimFile> claims;  // none in a plain sweep
  bool quick = false;
  Index added_cells = 0;  // the last ones, which only extensions ask for
};

class Folder {
 public:
  // Makes the folder, or takes up one that has the same cells but for added ones. Throws BadInput
  // for any other.
  static Folder open_for(const Experiment& experiment, const std::filesystem::path& path);
  // Throws BadInput when the folder holds no experiment.
  static Folder open(const std::filesystem::path& path);

  const std::filesystem::path& path() const { return path_; }
  const Experiment& experiment() const { return experiment_; }

  // A damaged cell counts as missing.
  CellResults load() const;
  void store(const CellResult& result) const;

 private:
  Folder(std::filesystem::path path, Experiment experiment)
      : path_(std::move(path)), experiment_(std::move(experiment)) {}

  std::filesystem::path file_of(const Cell& cell) const;

  std::filesystem::path path_;
  Experiment experiment_;
};

// The word as a POSIX shell needs it.
std::string shell_word(const std::string& word);

// "pram", and a --with for each file that was added.
std::string program_words();

}  // namespace pram::lab
