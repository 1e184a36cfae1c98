#include <array>
#include <new>

#include <fmt/core.h>
#define ZLIB_CONST
#include <zlib.h>

#include <pram/lab/inputs/limits.hpp>
#include <pram/lab/inputs/text/bytes.hpp>

namespace pram::lab {
namespace {

constexpr std::string_view gzip_mark = "\x1f\x8b";

class GzipBytes final : public Bytes {
 public:
  explicit GzipBytes(std::unique_ptr<Bytes> source) : source_(std::move(source)) {
    constexpr int with_gzip_header = 16;
    if (inflateInit2(&stream_, MAX_WBITS + with_gzip_header) != Z_OK) throw std::bad_alloc();
  }
  ~GzipBytes() override { inflateEnd(&stream_); }

 private:
  bool produce(std::string& out) override {
    const std::string_view packed = source_->peek(gzip_mark.size());
    if (between_members_) {
      if (packed.empty()) return false;
      if (packed[0] == '\0') {  // padding to a block size
        source_->consume(1);
        return true;
      }
      inflateReset(&stream_);
    }
    const std::size_t held = out.size();
    out.resize(held + block_bytes);
    stream_.next_in = reinterpret_cast<const Bytef*>(packed.data());
    stream_.avail_in = static_cast<uInt>(packed.size());
    stream_.next_out = reinterpret_cast<Bytef*>(out.data() + held);
    stream_.avail_out = block_bytes;
    const int status = inflate(&stream_, Z_NO_FLUSH);
    out.resize(out.size() - stream_.avail_out);
    source_->consume(packed.size() - stream_.avail_in);
    bytes_in_ += std::ssize(packed) - stream_.avail_in;
    bytes_out_ += static_cast<Index>(out.size() - held);
    between_members_ = status == Z_STREAM_END;
    check(status);
    return true;
  }

  void check(int status) const {
    if (status == Z_MEM_ERROR) throw std::bad_alloc();
    if (status != Z_OK && status != Z_STREAM_END) {
      throw UnreadableBytes(fmt::format("the gzip data is {}; fetch or pack the file again",
                                        status == Z_BUF_ERROR ? "cut short" : "damaged"));
    }
    if (bytes_out_ > free_gzip_bytes && bytes_out_ > max_gzip_ratio * bytes_in_) {
      throw UnreadableBytes(
          fmt::format("the gzip data grows more than {} times, the limit past {} MiB; if you trust "
                      "the file, unpack it with gunzip first",
                      max_gzip_ratio, free_gzip_bytes >> 20));
    }
  }

  std::unique_ptr<Bytes> source_;
  z_stream stream_{};
  Index bytes_in_ = 0;
  Index bytes_out_ = 0;
  bool between_members_ = false;
};

void refuse_other_archives(std::string_view start) {
  struct Archive {
    std::size_t offset;
    std::string_view mark;
    const char* advice;
  };
  static constexpr std::array<Archive, 7> archives{{
      {0, "PK\x03\x04", "a zip archive or a workbook; unzip it, or save the sheet as CSV"},
      {0, "\xd0\xcf\x11\xe0", "an Excel workbook; save the sheet as CSV"},
      {4, "1AY&SY", "packed with bzip2; unpack it with bunzip2"},
      {0, "\xfd\x37zXZ", "packed with xz; unpack it with unxz"},
      {0, "\x28\xb5\x2f\xfd", "packed with zstd; unpack it with unzstd"},
      {0, gzip_mark, "packed with gzip twice; unpack it with gunzip"},
      {256, {"\0ustar", 6}, "a tar archive; unpack it with tar xf and name the graph inside"},
  }};
  for (const auto& [offset, mark, advice] : archives) {
    if (start.size() > offset && start.substr(offset).starts_with(mark)) {
      throw UnreadableBytes(fmt::format("this is {}", advice));
    }
  }
}

}  // namespace

std::unique_ptr<Bytes> unpacked(std::unique_ptr<Bytes> source) {
  if (source->peek(gzip_mark.size()).starts_with(gzip_mark)) {
    source = std::make_unique<GzipBytes>(std::move(source));
  }
  refuse_other_archives(source->peek(512));
  return source;
}

}  // namespace pram::lab
