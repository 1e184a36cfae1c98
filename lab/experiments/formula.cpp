#include <pram/lab/experiments/formula.hpp>

#include <algorithm>
#include <cmath>

#include <fmt/core.h>
#include <muParser.h>

#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

constexpr std::string_view name_characters =
    "0123456789_.abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

// Version 1 of the claims could name the number of values that a primitive then took in sequence.
double block(double x) {
  const double n = std::round(x);
  if (n <= 16) return n < 8 ? 8 : 2;
  const double log = std::ceil(std::log2(n));
  return log * std::clamp(log - 5, 1.0, 8.0);
}

void prepare(mu::Parser& parser, const std::string& text) {
  parser.ClearFun();
  parser.ClearConst();
  parser.DefineNameChars(name_characters.data());
  // At least 1, as in the papers, so that a factor log(t) does not erase a bound at t = 1.
  parser.DefineFun(
      "log", +[](double x) { return std::log2(std::max(x, 2.0)); });
  parser.DefineFun(
      "ln", +[](double x) { return std::log(x); });
  parser.DefineFun(
      "sqrt", +[](double x) { return std::sqrt(x); });
  parser.DefineFun(
      "ceil", +[](double x) { return std::ceil(x); });
  parser.DefineFun(
      "floor", +[](double x) { return std::floor(x); });
  parser.DefineFun(
      "min", +[](double x, double y) { return std::min(x, y); });
  parser.DefineFun(
      "max", +[](double x, double y) { return std::max(x, y); });
  parser.DefineFun("block", block);
  parser.SetExpr(text);
}

std::string explained(const mu::ParserError& error) {
  switch (error.GetCode()) {
    case mu::ecUNEXPECTED_PARENS:
      return "unexpected parenthesis; write products with *, and use the functions log, ln, sqrt, "
             "ceil, floor, min and max";
    case mu::ecUNEXPECTED_VAR:
    case mu::ecUNEXPECTED_VAL:
    case mu::ecUNEXPECTED_FUN:
      return "an operator is missing; write products with *";
    case mu::ecMISSING_PARENS:
      return "a closing parenthesis is missing";
    case mu::ecUNEXPECTED_EOF:
    case mu::ecEMPTY_EXPRESSION:
      return "the formula ends too early";
    case mu::ecTOO_FEW_PARAMS:
    case mu::ecTOO_MANY_PARAMS:
      return "wrong number of arguments for " + error.GetToken();
    default:
      return "this cannot stand here";
  }
}

// The parser reports the end of some tokens and the start of others.
std::size_t start_of(const mu::ParserError& error, const std::string& text) {
  const std::size_t position = std::min<std::size_t>(error.GetPos(), text.size());
  const std::size_t start = text.rfind(error.GetToken(), position);
  return error.GetToken().empty() || start == std::string::npos ? position : start;
}

}  // namespace

struct Formula::Compiled {
  mu::Parser parser;
  Variables used;  // the parser reads them in place
};

Formula::Formula(std::string text, std::string place)
    : text_(std::move(text)), place_(std::move(place)), compiled_(std::make_shared<Compiled>()) {
  const auto stray = std::ranges::find_if(text_, [](char c) {
    return !is_name_character(c) && std::string_view(" +-*/^(),").find(c) == std::string_view::npos;
  });
  if (stray != text_.end()) {
    fail("a formula holds only numbers, names, + - * / ^ and parentheses", stray - text_.begin());
  }
  try {
    auto& [parser, used] = *compiled_;
    prepare(parser, text_);
    for (const auto& [name, address] : parser.GetUsedVar()) names_.push_back(name);
    for (const std::string& name : names_) parser.DefineVar(name, &(used[name] = 1));
    parser.Eval();
    if (parser.GetNumResults() != 1) fail("a comma stands outside a function", text_.rfind(','));
  } catch (const mu::ParserError& error) {
    fail(explained(error), start_of(error, text_));
  }
}

double Formula::operator()(const Variables& variables) const {
  auto& [parser, used] = *compiled_;
  for (const std::string& name : names_) {
    if (!variables.contains(name)) {
      std::string known;
      for (const auto& [other, value] : variables) known += (known.empty() ? "" : ", ") + other;
      fail(fmt::format("unknown name '{}'; here there {}", name,
                       known.empty() ? "are none" : "are " + known),
           position_of(name));
    }
    used[name] = variables.at(name);
  }
  const double result = parser.Eval();
  if (std::isfinite(result)) return result;
  std::string values;
  for (const auto& [name, value] : used) values += fmt::format(", {} = {}", name, value);
  fail("the value is not a finite number" + values);
}

void Formula::fail(const std::string& problem, std::size_t position) const {
  throw BadInput(
      fmt::format("{}: {}\n  {}\n  {}^", place_, problem, text_, std::string(position, ' ')));
}

std::size_t Formula::position_of(const std::string& name) const {
  for (auto at = text_.find(name); at != std::string::npos; at = text_.find(name, at + 1)) {
    if ((at == 0 || !is_name_character(text_[at - 1])) &&
        !is_name_character(text_[at + name.size()]))
      return at;
  }
  return 0;
}

bool is_name_character(char c) {
  return name_characters.find(c) != std::string_view::npos;
}

std::string as_name(std::string text) {
  std::ranges::replace_if(
      text, [](char c) { return c == '.' || !is_name_character(c); }, '_');
  return text;
}

}  // namespace pram::lab
