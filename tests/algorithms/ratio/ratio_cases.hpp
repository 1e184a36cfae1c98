// What the tests of both ratio cycle algorithms use.
#pragma once

#include <algorithm>

#include <pram/lab/inputs/generators.hpp>
#include <pram/lab/topics/ratio/answers.hpp>
#include <pram/tests/algorithms/ratio/lemon_ratio.hpp>
#include <pram/tests/support/graphs.hpp>

namespace pram::test {

inline lab::Input timed_input(int vertices, const std::vector<SmallArc>& arcs) {
  std::string text = "p timed " + std::to_string(vertices) + ' ' + std::to_string(arcs.size());
  for (const SmallArc& arc : arcs) {
    text += "\na " + std::to_string(arc.tail + 1) + ' ' + std::to_string(arc.head + 1) + ' ' +
            std::to_string(arc.cost) + ' ' + std::to_string(arc.transit);
  }
  return lab::read_text(text + '\n', "timed.d");
}

inline void check_against_lemon(const lab::RatioCycleAnswer& answer, int vertices,
                                const std::vector<SmallArc>& arcs) {
  const SmallRatio wanted = lemon_ratio(vertices, arcs);
  CHECK(answer.cycle.empty() == (wanted.transit == 0));
  CHECK((answer.totals.cost * wanted.transit == wanted.cost * answer.totals.transit));
}

inline Observed observed(const Report& report, const std::string& name) {
  const auto found = std::ranges::find(report.observed, name, &Observed::name);
  REQUIRE(found != report.observed.end());
  return *found;
}

// Rows are "from,to,cost,transit".
inline lab::Input timed_table(const std::string& rows) {
  return lab::read_text("from,to,weight,transit\n" + rows, "timed.csv");
}

}  // namespace pram::test
