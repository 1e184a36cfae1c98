// A weight that can only be added and compared: whatever compiles with it stays in that model.
#pragma once

#include <pram/sim/types.hpp>

namespace pram::test {

class Opaque {
 public:
  Opaque() = default;

  friend Opaque operator+(Opaque a, Opaque b) { return Opaque(a.value_ + b.value_); }
  friend bool operator<(Opaque a, Opaque b) { return a.value_ < b.value_; }

 private:
  friend struct OpaqueKey;
  explicit Opaque(Int128 value) : value_(value) {}

  Int128 value_ = 0;
};

// For the test's own use.
struct OpaqueKey {
  static Opaque hide(Int128 value) { return Opaque(value); }
  static Int128 reveal(Opaque weight) { return weight.value_; }
};

}  // namespace pram::test
