// Graphs on which Goldberg's algorithm needs about √n rounds, and its limited searches all their
// steps; random graphs need a handful. The first vertex reaches every other. The weights are part
// of the construction, so min_weight and max_weight change nothing.
#include <algorithm>
#include <limits>

#include <pram/algorithms/goldberg/detail/arithmetic.hpp>
#include <pram/lab/inputs/draft.hpp>

namespace pram::lab {
namespace {

using pram::detail::goldberg::ceil_sqrt;

// Of the path's arcs, each `every`-th has this weight and the others none.
void add_stepped_path(Draft& draft, Index every, Int weight) {
  for (Index v = 1; v < draft.n(); ++v) draft.add_arc(v - 1, v, v % every == 0 ? weight : 0);
}

void negative_path(Draft& draft) {
  draft.start_graph(draft.n(), draft.n() - 1);
  add_stepped_path(draft, 1, -draft.value("drop", {.fallback = 1, .least = 1}));
}

void negative_ring(Draft& draft) {
  const Index n = draft.n();
  const Int total = draft.value("total", {.fallback = -1});
  if (total > std::numeric_limits<Int>::max() - n) {
    throw BadInput("negative-ring: total is too large for the closing arc's 64 bits");
  }
  draft.start_graph(n, n);
  add_stepped_path(draft, 1, -1);
  draft.add_arc(n - 1, 0, n - 1 + total);
}

void negative_comb(Draft& draft) {
  const Index n = draft.n();
  const Index length = ceil_sqrt(n + 1) - 1;  // ⌊√n⌋; any longer, and a tooth would be a chain
  draft.start_graph(n, n - 1);
  for (Index v = 1; v < n; ++v) {
    const bool starts_tooth = v % length == 0;
    draft.add_arc(starts_tooth ? 0 : v - 1, v, starts_tooth ? 0 : -1);
  }
}

template <Int weight>
void stairs(Draft& draft) {
  const Index n = draft.n();
  const Index steps = draft.value("steps", {.fallback = ceil_sqrt(n), .least = 1});
  draft.start_graph(n, n - 1);
  add_stepped_path(draft, std::max<Index>((n - 1) / steps, 1), weight);
}

// Round t improves the arcs from `done` on. By then the prices have brought the arcs added for it
// down to 0, so that its search meets strand i, a long path of zeros, at a distance of its own.
void loom(Draft& draft) {
  const Index n = draft.n();
  const Index spine = n - n / 2;
  const Index strands = std::min(std::max<Index>(ceil_sqrt(spine) / 2, 1), n / 2);
  const auto strand_start = [&](Index i) {
    return i == strands ? n : spine + i * (n / 2 / strands);
  };
  draft.start_graph(n, 2 * n);
  for (Index v = 1; v < spine; ++v) draft.add_arc(v - 1, v, -1);
  for (Index i = 0; i < strands; ++i) {
    for (Index v = strand_start(i) + 1; v < strand_start(i + 1); ++v) draft.add_arc(v - 1, v, 0);
  }
  if (n == 2) draft.add_arc(0, 1, 0);
  for (Index t = 0, done = 0; done < spine - 1; ++t) {
    const Index chain = ceil_sqrt(spine - 1 - done);
    if (chain < strands) break;
    for (Index i = 1; i <= strands; ++i) draft.add_arc(done + i, strand_start(i - 1), done - i * t);
    done += chain;
  }
}

const FamilyRegistration negative_path_entry(
    {.name = "negative-path",
     .summary = "a path of negative arcs, which Goldberg's algorithm improves chain by chain",
     .keys = {{"drop", "each arc weighs minus this; 2^b - 1 keeps b scales busy (1)"}},
     .build = negative_path});
const FamilyRegistration negative_ring_entry(
    {.name = "negative-ring",
     .summary = "a path of weights -1, closed to a cycle that only the last round finds negative",
     .keys = {{"total", "the weight of the cycle (-1)"}},
     .build = negative_ring});
const FamilyRegistration negative_comb_entry(
    {.name = "negative-comb",
     .summary = "√n paths of weights -1, which are improved by independent sets",
     .build = negative_comb});
const FamilyRegistration stairs_up_entry(
    {.name = "stairs-up",
     .summary = "a path of zeros, with evenly spaced arcs of weight 1",
     .keys = {{"steps", "about how many arcs weigh 1 (√n)"}},
     .build = stairs<1>});
const FamilyRegistration stairs_down_entry(
    {.name = "stairs-down",
     .summary = "a path of zeros, with evenly spaced arcs of weight -1",
     .keys = {{"steps", "about how many arcs weigh -1 (√n)"}},
     .build = stairs<-1>});
const FamilyRegistration loom_entry(
    {.name = "loom",
     .summary = "a negative path that sends each round's search down long paths of zeros",
     .build = loom});

}  // namespace
}  // namespace pram::lab
