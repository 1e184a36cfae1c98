#include <pram/traces/json_text.hpp>

#include <pram/traces/utf8.hpp>

namespace pram::traces {

std::string json_string(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : printable(text)) {
    if (c == '"' || c == '\\' || c == '\n' || c == '\t') quoted += '\\';
    quoted += c == '\n' ? 'n' : c == '\t' ? 't' : c;
  }
  return quoted + '"';
}

}  // namespace pram::traces
