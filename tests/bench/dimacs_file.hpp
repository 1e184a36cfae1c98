// A DIMACS file of a random graph, which lasts as long as this object.
#pragma once

#include <unistd.h>

#include <filesystem>
#include <fstream>

#include <pram/lab/inputs/read.hpp>
#include <pram/tests/bench/harness.hpp>

namespace pram::bench {

class DimacsFile {
 public:
  explicit DimacsFile(Index arcs)
      : path_(std::filesystem::temp_directory_path() /
              ("pram-bench-" + std::to_string(::getpid()) + '-' + std::to_string(arcs) + ".gr")) {
    const Index n = arcs / 4;
    std::ofstream file(path_);
    file << "p sp " << n << ' ' << arcs << '\n';
    for (Index i = 0; i < arcs; ++i) {
      const std::uint64_t bits = detail::mix(i);
      file << "a " << 1 + i / 4 << ' ' << 1 + bits % n << ' ' << 1 + detail::mix(bits) % 1000
           << '\n';
    }
  }
  DimacsFile(const DimacsFile&) = delete;
  DimacsFile& operator=(const DimacsFile&) = delete;
  ~DimacsFile() { ::unlink(path_.c_str()); }

  double megabytes() const { return static_cast<double>(file_size(path_)) / 1e6; }
  Trial reading() const {
    return [this] { return timed([&] { lab::read_input(path_); }); };
  }

 private:
  std::filesystem::path path_;
};

}  // namespace pram::bench
