// Formulas in claims and sweeps, such as n^2 * log(t). docs/claims.md lists the functions.
#pragma once

#include <map>
#include <memory>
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
  const std::vector<std::string>& names() const { return names_; }

  // Always finite. Copies share one parser, so use them from one thread.
  double operator()(const Variables& variables) const;
  [[noreturn]] void fail(const std::string& problem, std::size_t position = 0) const;

 private:
  struct Compiled;

  std::size_t position_of(const std::string& name) const;

  std::string text_;
  std::string place_;
  std::vector<std::string> names_;
  std::shared_ptr<Compiled> compiled_;
};

bool is_name_character(char c);

// The text with an underscore for each character that a name in a formula cannot hold.
std::string as_name(std::string text);

}  // namespace pram::lab
