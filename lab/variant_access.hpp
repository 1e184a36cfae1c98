// Version 0.1 made Answer a std::variant, and its manual reads one with std::get. These keep such
// programs working; Answer::as and Answer::find do the same.
#pragma once

#include <variant>

#include <pram/lab/catalog/answer.hpp>

// NOLINTBEGIN(cert-dcl58-cpp): a call spelled std::get looks nowhere else.
namespace std {

template <pram::lab::AnswerKind Kind, class Held>
  requires same_as<remove_cvref_t<Held>, pram::lab::Answer>
auto& get(Held&& answer) {
  if (auto* kind = answer.template find<Kind>()) return *kind;
  throw bad_variant_access();
}

template <pram::lab::AnswerKind Kind, class Held>
  requires same_as<remove_const_t<Held>, pram::lab::Answer>
auto* get_if(Held* answer) {
  return answer == nullptr ? nullptr : answer->template find<Kind>();
}

template <pram::lab::AnswerKind Kind>
bool holds_alternative(const pram::lab::Answer& answer) {
  return answer.find<Kind>() != nullptr;
}

}  // namespace std
// NOLINTEND(cert-dcl58-cpp)
