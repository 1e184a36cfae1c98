#include <pram/lab/experiments/formula_shape.hpp>

#include <algorithm>
#include <array>
#include <cctype>
#include <utility>

#include <pram/lab/experiments/formula.hpp>

namespace pram::lab {
namespace {

using Tokens = std::vector<std::string>;

bool is_number(const std::string& token) {
  return std::isdigit(static_cast<unsigned char>(token[0])) != 0 || token[0] == '.';
}

Tokens tokens_of(const std::string& text) {
  Tokens tokens;
  char previous = ' ';
  for (const char c : text) {
    const bool in_exponent =
        (c == '+' || c == '-') && std::tolower(previous) == 'e' && is_number(tokens.back());
    if (in_exponent || (is_name_character(c) && is_name_character(previous))) {
      tokens.back() += c;
    } else if (c != ' ') {
      tokens.emplace_back(1, c);
    }
    previous = in_exponent ? '0' : c;
  }
  return tokens;
}

std::string joined(const Tokens& tokens, std::size_t begin, std::size_t end) {
  std::string text;
  for (std::size_t i = begin; i < end; ++i) text += tokens[i];
  return text;
}

std::size_t closing(const Tokens& tokens, std::size_t open) {
  for (int level = 0;; ++open) {
    level += tokens[open] == "(" ? 1 : tokens[open] == ")" ? -1 : 0;
    if (level == 0) return open;
  }
}

bool is_at(const Tokens& tokens, std::size_t i, std::string_view token) {
  return i < tokens.size() && tokens[i] == token;
}

bool starts_logarithm(const Tokens& tokens, std::size_t i) {
  return (tokens[i] == "log" || tokens[i] == "ln" || tokens[i] == "block") &&
         is_at(tokens, i + 1, "(");
}

constexpr std::size_t most_terms = 256;

// The choices for tokens[i], ... up to the end or an unmatched parenthesis, where it leaves i.
Tokens choices_from(const Tokens& tokens, std::size_t& i) {
  Tokens all;
  Tokens part{""};
  for (; i < tokens.size() && tokens[i] != ")"; ++i) {
    if ((tokens[i] == "+" && !part[0].empty()) || tokens[i] == ",") {
      all.insert(all.end(), part.begin(), part.end());
      part = {""};
      continue;
    }
    Tokens next{tokens[i]};
    if (starts_logarithm(tokens, i)) {
      const std::size_t begin = std::exchange(i, closing(tokens, i + 1));
      next = {joined(tokens, begin, i + 1)};
    } else if ((tokens[i] == "min" || tokens[i] == "max") && is_at(tokens, i + 1, "(")) {
      continue;
    } else if (tokens[i] == "(") {
      next = choices_from(tokens, ++i);
      for (std::string& inner : next) inner = std::string("(").append(inner).append(")");
    }
    Tokens longer;
    for (const std::string& before : part) {
      for (const std::string& after : next) longer.push_back(before + after);
    }
    longer.resize(std::min(longer.size(), most_terms));
    part = std::move(longer);
  }
  all.insert(all.end(), part.begin(), part.end());
  return all;
}

// Of "^ 12" at tokens[i], the raised digits; else nothing.
std::string raised_at(const Tokens& tokens, std::size_t i) {
  constexpr std::array digits{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
  if (!is_at(tokens, i, "^") || is_at(tokens, i + 2, "^")) return "";
  std::string raised;
  for (const char c : tokens[i + 1]) {
    if (c < '0' || c > '9') return "";
    raised += digits[c - '0'];
  }
  return raised;
}

std::string notation_of(const Tokens& tokens, std::size_t begin, std::size_t end) {
  std::string text;
  for (std::size_t i = begin; i < end; ++i) {
    const std::string& token = tokens[i];
    if ((token == "log" || token == "ln" || token == "sqrt") && is_at(tokens, i + 1, "(")) {
      const std::size_t close = closing(tokens, i + 1);
      const std::string power = token == "sqrt" ? "" : raised_at(tokens, close + 1);
      const bool is_bare = close == i + 3 && (!power.empty() || !is_at(tokens, close + 1, "^"));
      const std::string inner = notation_of(tokens, i + 2, close);
      text += token == "sqrt" ? "√" : token + power + (is_bare ? " " : "");
      text += is_bare ? inner : "(" + inner + ")";
      i = power.empty() ? close : close + 2;
    } else if (const std::string power = raised_at(tokens, i); !power.empty()) {
      text += power;
      ++i;
    } else if (token == "+" || token == "-") {
      const bool is_sign =
          i == begin || !(tokens[i - 1] == ")" || is_name_character(tokens[i - 1][0]));
      const char* sign = token == "+" ? "+" : "−";
      text += is_sign ? sign : std::string(" ") + sign + " ";
    } else {
      text += token == "*" ? " · " : token == "," ? ", " : token;
    }
  }
  return text;
}

}  // namespace

std::string with_fixed_logs(const std::string& text) {
  Tokens tokens = tokens_of(text);
  std::size_t inside_until = 0;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (starts_logarithm(tokens, i)) inside_until = std::max(inside_until, closing(tokens, i + 1));
    const bool is_name =
        is_name_character(tokens[i][0]) && !is_number(tokens[i]) && !is_at(tokens, i + 1, "(");
    if (is_name && i < inside_until) tokens[i].insert(0, fixed_prefix);
  }
  return joined(tokens, 0, tokens.size());
}

std::vector<std::string> terms_of(const std::string& text) {
  std::size_t i = 0;
  Tokens terms = choices_from(tokens_of(text), i);
  return terms.size() < most_terms ? terms : Tokens();
}

std::string notation_of(const std::string& text) {
  const Tokens tokens = tokens_of(text);
  return notation_of(tokens, 0, tokens.size());
}

}  // namespace pram::lab
