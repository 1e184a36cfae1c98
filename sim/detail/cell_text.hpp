// A cell's value as text, for traces.
#pragma once

#include <concepts>
#include <string>

#include <pram/sim/detail/storage.hpp>

namespace pram::detail {

std::string integer_text(Int128 value);
std::string real_text(double value);

// Numbers, weights, and structs with a member `void show(auto field) const` that calls `field` on
// each part worth seeing. Anything else gives the empty string.
template <class T>
std::string text_of(const T& value) {
  if constexpr (std::floating_point<T>) {
    return real_text(static_cast<double>(value));
  } else if constexpr (std::integral<T> || std::is_enum_v<T> || std::same_as<T, Int128>) {
    return integer_text(static_cast<Int128>(value));
  } else if constexpr (requires { value.word(); }) {
    return integer_text(value.word());
  } else if constexpr (requires { value.show([](const auto&) {}); }) {
    std::string text;
    value.show([&](const auto& field) { text.append(", ").append(text_of(field)); });
    return text.replace(0, 2, "(").append(")");
  } else {
    return {};
  }
}

template <class T>
std::string cell_text(const void* cell) {
  return text_of(decode<T>(*static_cast<const Stored<T>*>(cell)));
}

}  // namespace pram::detail
