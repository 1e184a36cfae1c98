#include <pram/traces/detail/json_cursor.hpp>

#include <array>
#include <cctype>
#include <charconv>
#include <istream>

#include <pram/sim/errors.hpp>

namespace pram::traces::detail {

JsonCursor::JsonCursor(std::istream& in, std::string origin)
    : in_(in), origin_(std::move(origin)), block_(1 << 16) {}

void JsonCursor::fail(const std::string& cause) const {
  throw BadInput(origin_ + ':' + std::to_string(line_) + ": " + cause);
}

void JsonCursor::missing(const char* what) {
  if (look() == end) fail("the trace is truncated: the file ends in the middle of it");
  fail(std::string("not a valid trace: expected ") + what);
}

bool JsonCursor::refill() {
  in_.read(block_.data(), std::ssize(block_));
  if (in_.bad()) fail("cannot read the file");
  next_ = block_.data();
  last_ = next_ + in_.gcount();
  return next_ != last_;
}

char JsonCursor::take() {
  if (look() == end) missing("more");
  return *next_++;
}

std::string_view JsonCursor::text() {
  expect('"', "a string");
  text_.clear();
  for (char c = take(); c != '"'; c = take()) {
    if (c == '\\') {
      unescape();
    } else {
      text_ += c;
    }
  }
  return text_;
}

unsigned JsonCursor::code_unit() {
  std::array<char, 4> digits{};
  for (char& digit : digits) digit = take();
  unsigned unit = 0;
  if (std::from_chars(digits.begin(), digits.end(), unit, 16).ptr != digits.end()) {
    missing("four hexadecimal digits");
  }
  return unit;
}

void JsonCursor::unescape() {
  const char c = take();
  if (c != 'u') {
    const std::size_t at = std::string_view("\"\\/bfnrt").find(c);
    if (at == std::string_view::npos) missing("an escape");
    text_ += "\"\\/\b\f\n\r\t"[at];
    return;
  }
  unsigned code = code_unit();
  if (code >= 0xd800 && code < 0xdc00) {
    if (take() != '\\' || take() != 'u') missing("the second half of a surrogate pair");
    code = 0x10000 + ((code & 0x3ff) << 10 | (code_unit() & 0x3ff));
  }
  const int trailing = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  constexpr std::array<unsigned, 4> lead{0, 0xc0, 0xe0, 0xf0};
  text_ += static_cast<char>(lead[trailing] | code >> 6 * trailing);
  for (int i = trailing - 1; i >= 0; --i) text_ += static_cast<char>(0x80 | (code >> 6 * i & 0x3f));
}

Int JsonCursor::integer() {
  const bool negative = accept('-');
  Int value = 0;
  int digits = 0;
  for (int c = look(); c >= '0' && c <= '9'; ++next_, c = look()) {
    if (++digits > 19 || __builtin_mul_overflow(value, 10, &value) ||
        __builtin_add_overflow(value, c - '0', &value)) {
      fail("not a valid trace: a number is too large");
    }
  }
  if (digits == 0 || look() == '.' || look() == 'e' || look() == 'E') missing("a whole number");
  return negative ? -value : value;
}

void JsonCursor::skip(int nesting) {
  if (nesting > 100) fail("not a valid trace: it is nested too deeply");
  const auto in_word = [](int c) {
    return std::isalnum(c) != 0 || c == '-' || c == '+' || c == '.';
  };
  const int c = peek();
  if (c == '{') {
    object([&](std::string_view) { skip(nesting + 1); });
  } else if (c == '[') {
    list([&] { skip(nesting + 1); });
  } else if (c == '"') {
    text();
  } else {
    if (!in_word(c)) missing("a value");
    while (in_word(look())) ++next_;
  }
}

}  // namespace pram::traces::detail
