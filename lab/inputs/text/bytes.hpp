// Streams of bytes, stacked to turn a file as it was saved into plain UTF-8.
#pragma once

#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>

namespace pram::lab {

inline constexpr std::size_t block_bytes = std::size_t{1} << 16;

// A fault below the level of lines. Text adds the place and reports it as BadInput.
class UnreadableBytes : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

class Bytes {
 public:
  Bytes() = default;
  Bytes(const Bytes&) = delete;
  Bytes& operator=(const Bytes&) = delete;
  virtual ~Bytes() = default;

  // The bytes not yet consumed: at least `count` of them, unless the stream ends first. The view
  // lasts until the next peek.
  std::string_view peek(std::size_t count) {
    if (buffer_.size() - consumed_ < count) fill(count);
    return {buffer_.data() + consumed_, buffer_.size() - consumed_};
  }
  void consume(std::size_t count) { consumed_ += count; }

 private:
  // Appends some more of the stream to `out`, or returns false at its end.
  virtual bool produce(std::string& out) = 0;
  void fill(std::size_t count);

  std::string buffer_;
  std::size_t consumed_ = 0;
  bool ended_ = false;
};

// The path "-" is standard input.
std::unique_ptr<Bytes> file_bytes(const std::string& path);
std::unique_ptr<Bytes> memory_bytes(std::string_view content);

// Unpacks gzip, refuses other archives by name, and passes anything else through.
std::unique_ptr<Bytes> unpacked(std::unique_ptr<Bytes> source);

// UTF-8 with LF line ends and no byte-order mark, from UTF-8, UTF-16, UTF-32 or Windows-1252.
// Sets `saw_windows_1252` when it meets a byte that it can only read that way.
std::unique_ptr<Bytes> decoded(std::unique_ptr<Bytes> source, bool& saw_windows_1252);

}  // namespace pram::lab
