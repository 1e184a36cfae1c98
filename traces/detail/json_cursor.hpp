// A pull parser for JSON. Traces run to hundreds of megabytes, and a picture is due in seconds.
#pragma once

#include <iosfwd>
#include <string>
#include <string_view>
#include <vector>

#include <pram/sim/types.hpp>

namespace pram::traces::detail {

// Every fault throws BadInput with the origin and the line.
class JsonCursor {
 public:
  JsonCursor(std::istream& in, std::string origin);

  // Calls field(key), which must read the value, for each field of an object. The key is valid
  // until then.
  template <class Field>
  void object(const Field& field) {
    expect('{', "an object");
    if (accept('}')) return;
    do {
      const std::string_view key = text();
      expect(':', "':'");
      field(key);
    } while (accept(','));
    expect('}', "',' or '}'");
  }

  template <class Item>
  void list(const Item& item) {
    expect('[', "a list");
    if (accept(']')) return;
    do item();
    while (accept(','));
    expect(']', "',' or ']'");
  }

  // Valid until the next string is read.
  std::string_view text();
  Int integer();
  void skip(int nesting = 0);
  // The next character that is not white space, or `end`.
  int peek() {
    while (is_space(look())) line_ += *next_++ == '\n' ? 1 : 0;
    return look();
  }
  [[noreturn]] void fail(const std::string& cause) const;

  static constexpr int end = -1;

 private:
  static bool is_space(int c) { return c == ' ' || c == '\n' || c == '\r' || c == '\t'; }
  int look() { return next_ != last_ || refill() ? static_cast<unsigned char>(*next_) : end; }
  bool accept(char c) {
    if (peek() != c) return false;
    ++next_;
    return true;
  }
  void expect(char c, const char* what) {
    if (!accept(c)) missing(what);
  }
  [[noreturn]] void missing(const char* what);
  char take();
  bool refill();
  void unescape();
  unsigned code_unit();

  std::istream& in_;
  std::string origin_;
  std::vector<char> block_;
  const char* next_ = nullptr;
  const char* last_ = nullptr;
  Int line_ = 1;
  std::string text_;
};

}  // namespace pram::traces::detail
