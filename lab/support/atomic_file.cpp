#include <pram/lab/support/atomic_file.hpp>

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <cstring>
#include <random>

#include <fmt/core.h>

#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

std::array<std::atomic<const char*>, 16> unfinished;

void swap_unfinished(const char* from, const char* to) {
  for (auto& slot : unfinished) {
    const char* expected = from;
    if (slot.compare_exchange_strong(expected, to)) return;
  }
}

bool reach_disk(const std::filesystem::path& path) {
  const int descriptor = ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return false;
  const bool synced = ::fsync(descriptor) == 0;
  ::close(descriptor);
  return synced;
}

}  // namespace

AtomicFile::AtomicFile(std::filesystem::path path) : path_(std::move(path)) {
  std::error_code absent;
  const auto status = std::filesystem::status(path_, absent);
  if (is_regular_file(status) && is_symlink(path_, absent)) path_ = canonical(path_);
  if (!exists(status) || is_regular_file(status)) {
    // Process numbers repeat across the machines that share a folder, so the name is random.
    temporary_ = fmt::format("{}.{:08x}.tmp", path_.string(), std::random_device()());
  }
  stream_.open(temporary_.empty() ? path_ : temporary_, std::ios::binary);
  if (!stream_) fail();
  if (!temporary_.empty()) swap_unfinished(nullptr, temporary_.c_str());
}

AtomicFile::~AtomicFile() {
  if (temporary_.empty()) return;
  ::unlink(temporary_.c_str());
  swap_unfinished(temporary_.c_str(), nullptr);
}

void AtomicFile::commit() {
  stream_.close();
  if (!stream_) fail();
  if (temporary_.empty()) return;
  if (!reach_disk(temporary_) || ::rename(temporary_.c_str(), path_.c_str()) != 0) fail();
}

void AtomicFile::fail() const {
  throw BadInput(fmt::format("cannot write {}: {}", path_.string(), std::strerror(errno)));
}

void write_file(const std::filesystem::path& path, std::string_view content) {
  AtomicFile file(path);
  file.stream() << content;
  file.commit();
}

void remove_unfinished_files() {
  for (auto& slot : unfinished) {
    if (const char* name = slot.load()) ::unlink(name);
  }
}

}  // namespace pram::lab
