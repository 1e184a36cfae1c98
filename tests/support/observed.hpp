// What a run observed under one name.
#pragma once

#include <pram/sim/errors.hpp>
#include <pram/sim/report.hpp>

namespace pram::test {

inline Observed observed(const Report& report, const std::string& name) {
  for (const Observed& quantity : report.observed) {
    if (quantity.name == name) return quantity;
  }
  throw CheckFailed("nothing was observed as '" + name + "'");
}

}  // namespace pram::test
