#include <pram/lab/topics/tradeoffs/jobs.hpp>

#include <fmt/core.h>

namespace pram::lab {

Tradeoff tradeoff_of(const Job& job) {
  return {.t = job.parameter("t"), .l = job.parameter("l"), .p = job.parameter("p")};
}

Int RootOf::value() const {
  const auto fits = [&](Int candidate) {
    Int rest = x;
    for (int i = 0; i < y_exponent; ++i) rest /= y;
    for (int i = 0; i < root; ++i) rest /= candidate;
    return rest >= 1;
  };
  Int found = least;
  while (fits(found + 1)) ++found;
  return found;
}

Int dense_steps(Index n, Int t) {
  return greater(t, RootOf{.x = n, .y = t, .y_exponent = 12, .root = 5}.value());
}

Int dense_heaviness(Index n, Int l) {
  return RootOf{.x = n, .y = l, .root = 4, .least = 2}.value();
}

double near_list_bytes(const Job& job, NearListRoom room) {
  const auto n = static_cast<double>(room.vertices);
  const auto t = static_cast<double>(lesser(job.parameter("t"), room.vertices));
  return n * t * (100 + 32 * static_cast<double>(room.out_degree)) + 96 * t * t;
}

Index largest_out_degree(const InputGraph& graph) {
  std::vector<Index> degrees(graph.vertex_count());
  Index largest = 0;
  for (const Vertex tail : graph.tails) largest = greater(largest, ++degrees[tail]);
  return largest;
}

std::string range_remark(const Job& job, const TheoremRange& range) {
  if (job.parameter("t") <= range.largest_t) return "";
  return fmt::format(
      "t is outside the range of Theorem {}, t ≤ {}, which here ends at {}; the bounds in t, l and "
      "p of section {} still apply",
      range.theorem, range.limit, range.largest_t, range.section);
}

}  // namespace pram::lab
