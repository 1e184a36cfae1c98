// Writing a file so that it appears whole or not at all.
#pragma once

#include <filesystem>
#include <fstream>
#include <string_view>

namespace pram::lab {

// Writes to a temporary name beside `path`; commit() renames it, and the destructor otherwise
// removes it. A device or pipe is written directly. Failures throw BadInput with the cause.
class AtomicFile {
 public:
  explicit AtomicFile(std::filesystem::path path);
  AtomicFile(const AtomicFile&) = delete;
  AtomicFile& operator=(const AtomicFile&) = delete;
  ~AtomicFile();

  std::ostream& stream() { return stream_; }
  void commit();

 private:
  [[noreturn]] void fail() const;

  std::filesystem::path path_;
  std::filesystem::path temporary_;
  std::ofstream stream_;
};

void write_file(const std::filesystem::path& path, std::string_view content);

// Removes the temporary files of every open AtomicFile. Safe in a signal handler.
void remove_unfinished_files();

}  // namespace pram::lab
