#include <pram/lab/topics/apsp/jobs.hpp>

#include <algorithm>
#include <cmath>

#include <pram/lab/catalog/execute.hpp>

namespace pram::lab {

// A hub set for d hops has about 4n / d vertices.
Int least_efficient_d(const Job& job) {
  const Int128 n = job.input.n();
  const Int128 arcs = std::max(job.input.m(), job.input.n());
  Int d = 1;
  while (d < n && arcs * d * d * d < 64 * n * n) ++d;
  return d;
}

Parameter hub_depth_parameter() {
  return {.name = "d",
          .summary = "hops of the top hub set, at most n; by default ⌈4 n^(2/3) / m^(1/3)⌉",
          .fallback = least_efficient_d};
}

Parameter hub_choice_parameter() {
  return {.name = "hubs",
          .summary =
              "deterministic (the default); checked, which is random, always right and "
              "shallower; or sampled, which is right with high probability",
          .choices = {{"deterministic"}, {"sampled"}, {"checked"}}};
}

HubOptions chosen_hubs(const Job& job) {
  return {.d = job.parameter("d"), .hubs = static_cast<HubChoice>(job.parameter("hubs"))};
}

// Sampling makes more hubs by a logarithm.
double hub_memory(const Job& job, double vertices) {
  const double more = job.choice("hubs") == "sampled" ? 12 * std::log2(vertices + 1) : 0;
  return vertices * vertices * (hub_bytes_per_pair + more);
}

// Sums stay within 2 (d + 1) · n · the heaviest arc, and a Distance needs twice the room.
int hub_bits(const Job& job, HubRoom room) {
  const auto d = static_cast<long double>(std::min(job.parameter("d"), room.vertices));
  const auto heaviest = static_cast<long double>(job.input.graph->weights.largest_magnitude());
  return bits_for(job.input, 4 * (d + 1) * room.vertices * room.stretch * heaviest);
}

}  // namespace pram::lab
