#include <pram/viz/escape.hpp>

#include <initializer_list>

#include <pram/traces/utf8.hpp>

namespace pram::viz {
namespace {

struct Escape {
  char plain;
  std::string_view escaped;
};

std::string escaped(std::string_view text, std::initializer_list<Escape> escapes) {
  std::string result;
  for (const char c : traces::printable(text)) {
    std::string_view piece(&c, 1);
    for (const Escape& escape : escapes) {
      if (escape.plain == c) piece = escape.escaped;
    }
    result += piece;
  }
  return result;
}

}  // namespace

std::string html_text(std::string_view text) {
  return escaped(text,
                 {{'&', "&amp;"}, {'<', "&lt;"}, {'>', "&gt;"}, {'"', "&quot;"}, {'\'', "&#39;"}});
}

std::string dot_string(std::string_view text) {
  return '"' + escaped(text, {{'\\', "\\\\"}, {'"', "\\\""}, {'&', "&amp;"}, {'\n', "\\n"}}) + '"';
}

std::string script_string(std::string_view text) {
  return '"' +
         escaped(text, {{'\\', "\\\\"},
                        {'"', "\\\""},
                        {'\n', "\\n"},
                        {'\t', "\\t"},
                        {'<', "\\u003c"},
                        {'>', "\\u003e"},
                        {'&', "\\u0026"}}) +
         '"';
}

}  // namespace pram::viz
