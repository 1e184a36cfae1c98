#include <pram/lab/inputs/tables/numbers.hpp>

#include <algorithm>

namespace pram::lab {
namespace {

bool is_number(std::string_view text) {
  return parse_decimal(text).status != ParsedDecimal::Status::not_a_number;
}

bool take_group_mark(std::string_view& text, char decimal_mark) {
  return take_prefix(text, decimal_mark == '.' ? "," : ".") || take_prefix(text, " ") ||
         take_prefix(text, "'") || take_prefix(text, "\u2019") || take_prefix(text, "\u00a0") ||
         take_prefix(text, "\u202f");
}

// The plain spelling of `field` if it is a number under this decimal mark.
std::optional<std::string> respell(std::string_view field, char mark) {
  std::string plain;
  const auto copy_while = [&](const auto& holds) {
    const std::string_view run(field.begin(), std::find_if_not(field.begin(), field.end(), holds));
    plain += run;
    field.remove_prefix(run.size());
    return run;
  };
  copy_while([](char c) { return !is_digit(c) && c != '.' && c != ','; });
  const std::string_view lead = copy_while(is_digit);
  const bool may_group = !lead.empty() && lead.size() <= 3 && lead[0] != '0';
  while (take_group_mark(field, mark)) {
    if (!may_group || copy_while(is_digit).size() != 3) return std::nullopt;
  }
  if (take_prefix(field, {&mark, 1})) plain += '.';
  plain += field;
  return is_number(plain) ? std::optional(plain) : std::nullopt;
}

}  // namespace

bool is_number_like(std::string_view field) {
  return is_number(field) || respell(field, '.') || respell(field, ',') ||
         place_among(field, "nan -nan inf +inf -inf infinity -infinity");
}

NumberStyle::NumberStyle(Reader& reader, char separator)
    : text_(reader.text), separator_(separator) {
  if (!reader.options.decimal.empty()) mark_ = reader.options.decimal == "comma" ? ',' : '.';
}

void NumberStyle::preview(std::string_view field) {
  if (mark_ != 0) return;
  const bool with_point = respell(field, '.').has_value();
  if (with_point != respell(field, ',').has_value()) mark_ = with_point ? '.' : ',';
}

std::string_view NumberStyle::plain(std::string_view field) {
  const auto is_plain = [this](char c) {
    return is_digit(c) || c == '-' || (c == '.' && mark_ == '.');
  };
  if (std::all_of(field.begin(), field.end(), is_plain)) return field;
  field = trimmed(field);
  if (mark_ == 0) settle(field);
  if (auto plain = respell(field, mark_ == 0 ? '.' : mark_)) return respelled_ = std::move(*plain);
  if (respell(field, mark_ == ',' ? '.' : ',')) {
    text_.fail("{} does not fit the file's decimal {}; write all numbers one way, or set --decimal",
               shown(field), mark_ == ',' ? "comma" : "point");
  }
  return field;
}

// Only a number such as 1,234 or 1.234 reads both ways, with two values.
void NumberStyle::settle(std::string_view field) {
  preview(field);
  if (mark_ != 0 || respell(field, '.') == respell(field, ',')) return;
  mark_ = field.find(',') == std::string_view::npos ? '.' : ',';
  if (separator_ == ';') {
    text_.note("read {} on line {} as a decimal; if it means thousands, pass --decimal {}",
               shown(field), text_.line(), mark_ == ',' ? "point" : "comma");
  } else if (mark_ == ',') {
    text_.fail(
        "the comma in {} may mark decimals or thousands; pass --decimal comma for decimals, or "
        "--decimal point for thousands",
        shown(field));
  }
}

}  // namespace pram::lab
