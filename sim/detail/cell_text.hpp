// A cell's value as text, for traces.
#pragma once

#include <concepts>
#include <string>

#include <pram/sim/detail/storage.hpp>

namespace pram::detail {

// Collects a cell's fields: one alone is shown bare, and several as "(a, b)".
class CellText {
 public:
  void integer(Int128 value);
  void real(double value);
  std::string finished() const;

 private:
  std::string fields_;
};

// Numbers, weights, and structs with a member `void show(auto field) const` that calls `field` on
// each part worth seeing. Anything else adds nothing.
template <class T>
void add_fields(CellText& text, const T& value) {
  if constexpr (std::floating_point<T>) {
    text.real(static_cast<double>(value));
  } else if constexpr (std::integral<T> || std::is_enum_v<T> || std::same_as<T, Int128>) {
    text.integer(static_cast<Int128>(value));
  } else if constexpr (requires { value.word(); }) {
    text.integer(value.word());
  } else if constexpr (requires { value.show([](const auto&) {}); }) {
    value.show([&](const auto& field) { add_fields(text, field); });
  }
}

template <class T>
void format_cell(CellText& text, const void* cell) {
  add_fields(text, decode<T>(*static_cast<const Stored<T>*>(cell)));
}

}  // namespace pram::detail
