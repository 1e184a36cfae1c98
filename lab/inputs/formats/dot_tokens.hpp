// The tokens of the DOT language.
#pragma once

#include <pram/lab/inputs/text/text.hpp>

namespace pram::lab {

struct DotToken {
  enum class Kind { name, symbol, end };  // keywords are symbols, in lower case
  Kind kind = Kind::end;
  std::string text;
  Index line = 0;

  bool is(std::string_view symbol) const { return kind == Kind::symbol && text == symbol; }
};

class DotTokens {
 public:
  explicit DotTokens(Text& text) : text_(text) { take(); }

  const DotToken& ahead() const { return ahead_; }
  DotToken take();
  // Takes the next token if it is this symbol.
  bool accept(std::string_view symbol);

 private:
  bool skip_to_token();
  void continue_on_next_line(Index opened, std::string_view what);
  DotToken scan();
  std::string_view take_bare_name();
  std::string take_quoted();
  std::string take_html();

  Text& text_;
  std::string_view rest_;  // of the current line
  DotToken ahead_;
};

}  // namespace pram::lab
