#include <iconv.h>

#include <cstdint>

#include <fmt/core.h>

#include <pram/lab/inputs/text/bytes.hpp>
#include <pram/traces/utf8.hpp>

namespace pram::lab {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t longest_character = 4;

class Converter {
 public:
  explicit Converter(const char* encoding) : state_(iconv_open("UTF-8", encoding)) {
    if (reinterpret_cast<std::intptr_t>(state_) == -1) {
      throw UnreadableBytes(
          fmt::format("this system cannot convert {}; save the file as UTF-8", encoding));
    }
  }
  Converter(const Converter&) = delete;
  Converter& operator=(const Converter&) = delete;
  ~Converter() { iconv_close(state_); }

  // Appends the longest valid start of `text` to `out` as UTF-8, and returns its length in `text`.
  std::size_t convert(std::string_view text, std::string& out) {
    char* from = const_cast<char*>(text.data());  // iconv only reads it
    std::size_t left = text.size();
    std::size_t room = 3 * text.size();
    out.resize(out.size() + room);
    char* to = out.data() + out.size() - room;
    iconv(state_, &from, &left, &to, &room);
    out.resize(out.size() - room);
    return text.size() - left;
  }

 private:
  iconv_t state_;
};

// Told from the byte-order mark, or from the zero bytes of a first character that is ASCII.
const char* wide_encoding(std::string_view start) {
  if (start.size() < 4) return nullptr;
  const auto zero = [start](std::size_t i) { return start[i] == '\0'; };
  if (!zero(0) && zero(2) && zero(3) && (zero(1) || start[1] == '\xfe')) return "UTF-32LE";
  if (zero(0) && zero(1) && !zero(3)) return "UTF-32BE";
  if (start.starts_with("\xff\xfe") || (!zero(0) && zero(1))) return "UTF-16LE";
  if (start.starts_with("\xfe\xff") || (zero(0) && !zero(1))) return "UTF-16BE";
  return nullptr;
}

class WideBytes final : public Bytes {
 public:
  WideBytes(std::unique_ptr<Bytes> source, const char* encoding)
      : source_(std::move(source)), encoding_(encoding), converter_(encoding) {}

 private:
  bool produce(std::string& out) override {
    const std::string_view wide = source_->peek(longest_character);
    if (wide.empty()) return false;
    const std::size_t used = converter_.convert(wide, out);
    if (used == 0) {
      throw UnreadableBytes(
          fmt::format("the {} text is damaged or cut short; save the file again", encoding_));
    }
    source_->consume(used);
    return true;
  }

  std::unique_ptr<Bytes> source_;
  const char* encoding_;
  Converter converter_;
};

constexpr char dos_end_of_file = '\x1a';

bool is_plain(char c) {
  return static_cast<signed char>(c) > 0 && c != '\r' && c != dos_end_of_file;
}

// The length of the start of `text` that needs no change.
std::size_t plain_length(std::string_view text) {
  constexpr std::size_t stride = 32;
  std::size_t length = 0;
  for (; length + stride <= text.size(); length += stride) {
    unsigned char special = 0;  // with no early exit, this loop vectorises
    for (std::size_t i = 0; i < stride; ++i) {
      const auto c = static_cast<signed char>(text[length + i]);
      special |= static_cast<unsigned char>((c <= 0) | (c == '\r') | (c == dos_end_of_file));
    }
    if (special != 0) break;
  }
  while (length < text.size() && is_plain(text[length])) ++length;
  return length;
}

class CleanBytes final : public Bytes {
 public:
  CleanBytes(std::unique_ptr<Bytes> source, bool& saw_windows_1252)
      : source_(std::move(source)), saw_windows_1252_(&saw_windows_1252) {}

 private:
  bool produce(std::string& out) override {
    const std::string_view raw = source_->peek(longest_character);
    if (raw.empty()) return false;
    const std::size_t plain = plain_length(raw);
    out += raw.substr(0, plain);
    source_->consume(plain > 0 ? plain : translate(raw, out));
    return true;
  }

  // Appends what the first character of `raw` stands for, and returns its length.
  std::size_t translate(std::string_view raw, std::string& out) {
    if (raw[0] == '\r') {
      out += '\n';
      return raw.starts_with("\r\r\n") ? 3 : raw.starts_with("\r\n") ? 2 : 1;
    }
    if (raw[0] == dos_end_of_file) {
      if (raw.size() > 1) out += raw[0];
      return 1;
    }
    if (const auto [code, length] = traces::first_character(raw); code != 0) {
      if (code != U'\ufeff') out += raw.substr(0, length);
      return length;
    }
    if (raw[0] != '\0' && !windows_1252_) windows_1252_ = std::make_unique<Converter>("CP1252");
    if (raw[0] == '\0' || windows_1252_->convert(raw.substr(0, 1), out) == 0) {
      throw UnreadableBytes(
          fmt::format("the byte 0x{:02x} is not text in UTF-8 or Windows-1252; save the file as "
                      "UTF-8 text",
                      static_cast<unsigned char>(raw[0])));
    }
    *saw_windows_1252_ = true;
    return 1;
  }

  std::unique_ptr<Bytes> source_;
  bool* saw_windows_1252_;
  std::unique_ptr<Converter> windows_1252_;
};

}  // namespace

std::unique_ptr<Bytes> decoded(std::unique_ptr<Bytes> source, bool& saw_windows_1252) {
  if (const char* encoding = wide_encoding(source->peek(longest_character))) {
    source = std::make_unique<WideBytes>(std::move(source), encoding);
  }
  return std::make_unique<CleanBytes>(std::move(source), saw_windows_1252);
}

}  // namespace pram::lab
