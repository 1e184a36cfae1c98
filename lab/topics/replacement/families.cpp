// Shortest paths and replacement paths of Θ(n) arcs, which random graphs lack. Oracles with a limit
// on hops see heavy bypasses where the true answer is a long way along the ring.
#include <algorithm>

#include <pram/lab/inputs/draft.hpp>

namespace pram::lab {
namespace {

void build_bypasses(Draft& draft) {
  constexpr Index per_vertex = 3;
  const Index n = draft.n();
  draft.start_graph(n, (per_vertex + 1) * n);
  for (Index v = 0; v < n && n > 1; ++v) {
    draft.add_arc(v, (v + 1) % n, 1);
    for (Index i = 0; i < per_vertex; ++i) {
      const Index ahead = draft.random().between(1, n - 1);
      const Int toll = std::min(draft.random_weight(), std::numeric_limits<Int>::max() - ahead);
      draft.add_arc(v, (v + ahead) % n, ahead + toll);
    }
  }
}

const FamilyRegistration bypasses_entry(
    {.name = "bypasses",
     .summary = "a ring of unit arcs, and 3n arcs that each weigh more than the stretch they skip",
     .build = build_bypasses});

}  // namespace
}  // namespace pram::lab
