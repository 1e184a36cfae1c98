#include <pram/sim/detail/cell_text.hpp>

#include <array>
#include <charconv>

namespace pram::detail {
namespace {

template <class Number>
std::string digits_of(Number value) {
  std::array<char, 48> digits{};
  return {digits.data(), std::to_chars(digits.begin(), digits.end(), value).ptr};
}

}  // namespace

CellText::CellText() = default;
CellText::~CellText() = default;

void CellText::add(const std::string& text, FieldKind kind) {
  text_.append(fields_.empty() ? "" : ", ").append(text);
  fields_.push_back({kind});
}

void CellText::integer(Int128 value, FieldKind kind) {
  add(digits_of(value), kind);
}

void CellText::real(double value) {
  add(digits_of(value), FieldKind::number);
}

void CellText::word(const char* text) {
  add(text, FieldKind::word);
}

Index CellText::count() const {
  return std::ssize(fields_);
}

void CellText::name(Index position, const char* name, Site site) {
  if (position + 1 == count()) fields_.back() = {fields_.back().kind, name, site};
}

std::string CellText::finished() const {
  return count() > 1 ? '(' + text_ + ')' : text_;
}

void FieldSink::vertex(const char* name, Index number) const {
  text->integer(number, FieldKind::vertex);
  text->name(text->count() - 1, name, {});
}

}  // namespace pram::detail
