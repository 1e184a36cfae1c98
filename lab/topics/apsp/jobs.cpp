#include <pram/lab/topics/apsp/jobs.hpp>

#include <algorithm>

#include <pram/lab/catalog/execute.hpp>

namespace pram::lab {
namespace {

// A hub set for d hops has about 4n / d vertices, so from this d on the squaring costs about n m.
Int least_efficient_d(const Job& job) {
  const Int128 n = job.input.n();
  const Int128 arcs = std::max(job.input.m(), job.input.n());
  Int d = 1;
  while (Int128{2} * d <= n && arcs * d * d * d < 64 * n * n) d *= 2;
  return d;
}

}  // namespace

Parameter hub_depth_parameter() {
  return {.name = "d",
          .summary =
              "hops of the top hub set, rounded down to a power of two up to n; by default the "
              "first from 4 n^(2/3) / m^(1/3)",
          .fallback = least_efficient_d};
}

// Sums stay within 2 (d + 1) · n · the heaviest arc, and a Distance needs twice the room.
int hub_bits(const Job& job, HubRoom room) {
  const auto d = static_cast<long double>(std::min(job.parameter("d"), room.vertices));
  const auto heaviest = static_cast<long double>(job.input.graph->weights.largest_magnitude());
  return bits_for(job.input, 4 * (d + 1) * room.vertices * room.stretch * heaviest);
}

}  // namespace pram::lab
