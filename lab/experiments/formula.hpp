// Formulas in claims and sweeps, such as n^2 * log(t). docs/claims.md lists the functions.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace pram::lab {

using Variables = std::map<std::string, double>;

// Every error is a BadInput that starts with `place` and points into the text.
class Formula {
 public:
  Formula() = default;
  Formula(std::string text, std::string place);

  const std::string& text() const { return text_; }
  bool is_constant() const { return names_.empty(); }

  // Always finite.
  double operator()(const Variables& variables) const;
  [[noreturn]] void fail(const std::string& problem, std::size_t position = 0) const;

 private:
  std::size_t position_of(const std::string& name) const;

  std::string text_;
  std::string place_;
  std::vector<std::string> names_;
};

bool is_name_character(char c);

// The text with an underscore for each character that a name in a formula cannot hold.
std::string as_name(std::string text);

}  // namespace pram::lab
