#include <pram/viz/wording.hpp>

#include <algorithm>

#include <pram/traces/utf8.hpp>

namespace pram::viz {

std::string grouped(Int number) {
  std::string digits = std::to_string(number);
  for (Index at = std::ssize(digits) - 3; at > (number < 0 ? 1 : 0); at -= 3) {
    digits.insert(at, ",");
  }
  return digits;
}

std::string counted(Int number, std::string_view noun) {
  return grouped(number).append(" ").append(noun).append(number == 1 ? "" : "s");
}

std::string last_part(std::string_view path) {
  return std::string(path.substr(path.rfind('/') + 1));
}

std::string shortened(std::string_view text, int characters) {
  std::string line = traces::printable(text);
  std::ranges::replace(line, '\n', ' ');
  std::size_t cut = 0;
  for (std::size_t at = 0; at < line.size(); ++at) {
    if ((line[at] & 0xc0) == 0x80) continue;
    if (characters-- == 0) return line.substr(0, cut) + "…";
    cut = at;
  }
  return line;
}

}  // namespace pram::viz
