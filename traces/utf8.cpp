#include <pram/traces/utf8.hpp>

#include <array>
#include <bit>

namespace pram::traces {

Character first_character(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) return {lead, 1};
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length < 2 || length > 4 || length > text.size()) return {};
  char32_t code = lead & (0x7f >> length);
  for (std::size_t i = 1; i < length; ++i) {
    if ((text[i] & 0xc0) != 0x80) return {};
    code = code << 6 | (text[i] & 0x3f);
  }
  constexpr std::array<char32_t, 5> least{0, 0, 0x80, 0x800, 0x10000};
  const bool surrogate = code >= 0xd800 && code < 0xe000;
  if (code < least[length] || surrogate || code > 0x10ffff) return {};
  return {code, length};
}

std::string printable(std::string_view text, Unprintable unprintable) {
  const bool spelled = unprintable == Unprintable::spelled;
  std::string result;
  while (!text.empty()) {
    const auto [code, length] = first_character(text);
    const bool layout = !spelled && (code == '\n' || code == '\t');
    const bool control = (code < ' ' && !layout) || (code >= 0x7f && code < 0xa0);
    const bool shown = !control && code != 0xfffe && code != 0xffff;
    if (shown) {
      result += text.substr(0, length);
    } else if (spelled) {
      constexpr std::string_view digits = "0123456789abcdef";
      result += {'\\', 'x', digits[text[0] >> 4 & 0xf], digits[text[0] & 0xf]};
    } else {
      result += "\uFFFD";
    }
    text.remove_prefix(shown ? length : 1);
  }
  return result;
}

}  // namespace pram::traces
