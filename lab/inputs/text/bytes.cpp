#include <pram/lab/inputs/text/bytes.hpp>

#include <cerrno>
#include <cstdio>
#include <cstring>

#include <fmt/core.h>

#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

class FileBytes final : public Bytes {
 public:
  explicit FileBytes(const std::string& path)
      : path_(path), file_(path == "-" ? stdin : std::fopen(path.c_str(), "rb")) {
    if (file_ == nullptr) fail();
  }
  ~FileBytes() override {
    if (file_ != stdin) std::fclose(file_);
  }

 private:
  bool produce(std::string& out) override {
    const std::size_t held = out.size();
    out.resize(held + block_bytes);
    out.resize(held + std::fread(out.data() + held, 1, block_bytes, file_));
    if (std::ferror(file_) != 0) fail();
    return out.size() > held;
  }

  [[noreturn]] void fail() const {
    throw BadInput(fmt::format("cannot read {}: {}", path_, std::strerror(errno)));
  }

  std::string path_;
  std::FILE* file_;
};

class MemoryBytes final : public Bytes {
 public:
  explicit MemoryBytes(std::string_view content) : rest_(content) {}

 private:
  bool produce(std::string& out) override {
    const std::string_view block = rest_.substr(0, block_bytes);
    out += block;
    rest_.remove_prefix(block.size());
    return !block.empty();
  }

  std::string_view rest_;
};

}  // namespace

void Bytes::fill(std::size_t count) {
  if (ended_) return;
  buffer_.erase(0, consumed_);
  consumed_ = 0;
  while (!ended_ && buffer_.size() < count) ended_ = !produce(buffer_);
}

std::unique_ptr<Bytes> file_bytes(const std::string& path) {
  return std::make_unique<FileBytes>(path);
}

std::unique_ptr<Bytes> memory_bytes(std::string_view content) {
  return std::make_unique<MemoryBytes>(content);
}

}  // namespace pram::lab
