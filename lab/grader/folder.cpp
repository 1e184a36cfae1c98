#include <pram/lab/grader/folder.hpp>

#include <pram/lab/grader/harness/finding.hpp>
#include <pram/lab/support/atomic_file.hpp>
#include <pram/lab/support/installation.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab::grading {
namespace {

namespace fs = std::filesystem;

std::vector<const Exercise*> labs_with_file(const fs::path& folder, const std::string& ending) {
  std::vector<const Exercise*> labs;
  for (const Exercise& exercise : exercises()) {
    if (exists(folder / exercise.file(ending))) labs.push_back(&exercise);
  }
  return labs;
}

HandedIn named_by_file(const fs::path& source, const std::string& lab) {
  for (const Exercise& exercise : exercises()) {
    if (source.filename() != exercise.file(".hpp")) continue;
    if (lab.empty() || &exercise == &exercise_named(lab)) return {exercise, source};
  }
  throw BadInput(source.string() + " is not the file of " +
                 (lab.empty() ? "a lab" : "the lab " + lab) +
                 "; keep the name that `pram lab start` gave it");
}

}  // namespace

std::vector<HandedOut> hand_out(const Exercise& exercise, const fs::path& folder) {
  if (folder.empty()) throw BadInput("the folder's name is empty");
  if (exists(folder) && !is_directory(folder)) throw BadInput(folder.string() + " is not a folder");
  const fs::path originals = installation().exercises / exercise.name;
  std::vector<HandedOut> files;
  for (const char* ending : {".md", ".svg", ".hpp"}) {
    const fs::path original = originals / exercise.file(ending);
    const std::string content = first_bytes(original, file_size(original));
    create_directories(folder);
    const fs::path path = folder / exercise.file(ending);
    files.push_back({path, exists(symlink_status(path))});
    if (!files.back().kept) write_file(path, content);
  }
  return files;
}

HandedIn find_submission(const fs::path& path, const std::string& lab) {
  if (!exists(path)) {
    throw BadInput("there is no " + path.string() + "; `pram lab start NAME DIR` begins a lab");
  }
  if (!is_directory(path)) return named_by_file(path, lab);
  if (!lab.empty()) return {exercise_named(lab), path / exercise_named(lab).file(".hpp")};
  std::vector<const Exercise*> labs = labs_with_file(path, ".hpp");
  // A student may have copied in the file of an earlier lab, to build on it.
  if (const auto begun = labs_with_file(path, ".md"); begun.size() == 1) labs = begun;
  if (labs.empty()) {
    throw BadInput(path.string() + " holds no lab's file; `pram lab start NAME DIR` begins a lab");
  }
  if (labs.size() > 1) {
    throw BadInput(path.string() + " holds several labs; choose one, as with --lab " +
                   labs.back()->name);
  }
  return {*labs[0], path / labs[0]->file(".hpp")};
}

}  // namespace pram::lab::grading
