// An opaque weight that can be subtracted too.
#pragma once

#include <pram/tests/support/opaque_weight.hpp>

namespace pram::test {

struct OpaqueDifference {
  Opaque hidden;

  static OpaqueDifference of(Int128 value) { return {OpaqueKey::hide(value)}; }
  friend OpaqueDifference operator+(OpaqueDifference a, OpaqueDifference b) {
    return {a.hidden + b.hidden};
  }
  friend OpaqueDifference operator-(OpaqueDifference a, OpaqueDifference b) {
    return of(OpaqueKey::reveal(a.hidden) - OpaqueKey::reveal(b.hidden));
  }
  friend bool operator<(OpaqueDifference a, OpaqueDifference b) { return a.hidden < b.hidden; }
};

}  // namespace pram::test
