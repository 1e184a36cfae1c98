// A cell's value as text, for traces.
#pragma once

#include <concepts>
#include <string>
#include <vector>

#include <pram/sim/detail/storage.hpp>
#include <pram/sim/site.hpp>

namespace pram::detail {

// An `id` is any other number of 32 bits, which may be a vertex too.
enum class FieldKind { number, flag, id, weight, vertex, word };

// Collects a cell's fields: one alone is shown bare, and several as "(a, b)".
class CellText {
 public:
  struct Field {
    FieldKind kind = FieldKind::number;
    const char* name = nullptr;
    Site site;  // of the call that showed it without a name
  };

  CellText();
  ~CellText();

  void integer(Int128 value, FieldKind kind = FieldKind::number);
  void real(double value);
  void word(const char* text);
  Index count() const;
  // Names the field at this position if it is the last: the parts of a struct keep their own names.
  void name(Index position, const char* name, Site site);

  std::string finished() const;
  const std::vector<Field>& fields() const { return fields_; }

 private:
  void add(const std::string& text, FieldKind kind);

  std::string text_;
  std::vector<Field> fields_;
};

template <class T>
void add_fields(CellText& text, const T& value);

// What a struct's member `void show(auto field) const` is given.
struct FieldSink {
  CellText* text;

  template <class T>
  void operator()(const char* name, const T& value, Site site = {}) const {
    const Index position = text->count();
    add_fields(*text, value);
    text->name(position, name, site);
  }
  template <class T>
  void operator()(const T& value, Site site = Site::here()) const {
    (*this)(nullptr, value, site);
  }
  void vertex(const char* name, Index number) const;
  // Stands for the whole value, as "unreached" does.
  void word(const char* meaning) const { text->word(meaning); }
};

// Numbers, weights, and structs that can show themselves. Anything else adds nothing.
template <class T>
void add_fields(CellText& text, const T& value) {
  if constexpr (std::floating_point<T>) {
    text.real(static_cast<double>(value));
  } else if constexpr (std::integral<T> || std::is_enum_v<T> || std::same_as<T, Int128>) {
    text.integer(static_cast<Int128>(value), std::same_as<T, bool>           ? FieldKind::flag
                                             : std::same_as<T, std::int32_t> ? FieldKind::id
                                                                             : FieldKind::number);
  } else if constexpr (requires { value.word(); }) {
    text.integer(value.word(), FieldKind::weight);
  } else if constexpr (requires { value.show(FieldSink{}); }) {
    value.show(FieldSink{&text});
  }
}

template <class T>
void format_cell(CellText& text, const void* cell) {
  add_fields(text, decode<T>(*static_cast<const Stored<T>*>(cell)));
}

}  // namespace pram::detail
