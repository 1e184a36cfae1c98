// The least ratio of a cycle, by LEMON.
#pragma once

#include <vector>

namespace pram::test {

struct SmallArc {
  int tail;
  int head;
  long cost;
  int transit;
};

struct SmallRatio {
  long cost = 0;
  long transit = 0;  // 0 when there is no cycle
};

SmallRatio lemon_ratio(int vertices, const std::vector<SmallArc>& arcs);

}  // namespace pram::test
