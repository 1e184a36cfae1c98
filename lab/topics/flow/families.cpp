// Feasible flow and assignment problems.
#include <algorithm>

#include <pram/lab/inputs/draft.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

// The leading digits do not depend on how many there are.
Int128 random_digits(InputRandom& random, Int bits) {
  const Int128 high = random.next() >> 1;
  return (high << 64 | random.next()) >> (127 - bits);
}

// The supplies are those of a hidden flow, which fills up to half of each arc.
void build_flow_network(Draft& draft) {
  const Index n = draft.n();
  const Index m = draft.value("m", {.fallback = 4 * n, .least = n});
  const Int bits = draft.value("bits", {.fallback = 10, .least = 2});
  if (bits > 100) throw BadInput("network: bits must be at most 100");
  if (bits + ceil_log2(m) > 125) throw BadInput("network: the supplies need over 128 bits");
  InputGraph& graph = draft.start_graph(n, m);
  InputRandom& random = draft.random();
  const std::vector<Vertex> cycle = random.permutation(n);
  std::vector<Int128> supplies(n);
  for (Index i = 0; i < m; ++i) {
    const Index from = i < n ? i : random.vertex(n);
    const Index ahead = i < n || n == 1 ? 1 : random.between(1, n - 1);
    draft.add_arc(cycle[from], cycle[(from + ahead) % n]);
    const Int128 flow = random_digits(random, bits - 1);
    graph.lower_bounds.push_back(0);
    graph.capacities.push_back((Int128{1} << (bits - 1)) + random_digits(random, bits - 1));
    supplies[graph.tails.back()] += flow;
    supplies[graph.heads.back()] -= flow;
  }
  for (const Int128 supply : supplies) graph.supplies.push_back(supply);
}

// Left vertex u meets the right vertices u, u + d₁, u + d₂, ... of a hidden order.
void build_bipartite(Draft& draft) {
  const Index n = draft.n();
  const Index left = draft.value("left", {.fallback = n / 2, .least = 0});
  if (left > n) throw BadInput("bipartite: left must be at most n");
  const Index right = n - left;
  const Index degree = std::min(right, draft.value("degree", {.fallback = right, .least = 1}));
  InputGraph& graph = draft.start_graph(n, left * degree);
  const std::vector<Vertex> order = draft.random().permutation(right);
  std::vector<Vertex> jumps = order;
  std::ranges::sort(jumps);
  for (Index u = 0; u < left; ++u) {
    for (Index j = 0; j < degree; ++j) {
      if (j > 0) std::swap(jumps[j], jumps[draft.random().between(j, right - 1)]);
      draft.add_arc(u, left + order[(u + jumps[j]) % right]);
    }
  }
  for (Index v = 0; v < n; ++v) graph.supplies.push_back(v < left ? 1 : -1);
}

const FamilyRegistration flow_network_entry(
    {.name = "network",
     .summary = "a feasible flow problem on a random Hamiltonian cycle plus random arcs",
     .keys = {{"m", "arcs, by default 4n"},
              {"bits", "capacities lie between 2^(bits - 1) and 2^bits (10)"}},
     .build = build_flow_network});
const FamilyRegistration bipartite_entry(
    {.name = "bipartite",
     .summary = "a feasible assignment problem",
     .keys = {{"left", "vertices on the left, by default n/2"},
              {"degree", "arcs out of each, by default to all on the right"}},
     .build = build_bipartite});

}  // namespace
}  // namespace pram::lab
