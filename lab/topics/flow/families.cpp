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

// In the next two, arcs are short and a search moves along the line. So the vertices that it has
// just found are on few near-lists but each other's, and H stays small.
void build_pipeline(Draft& draft) {
  const Index n = draft.n();
  InputGraph& graph = draft.start_graph(n, n + n / 4);
  for (Index v = 1; v < n; ++v) {
    draft.add_arc(v - 1, v);
    if (v % 4 == 0) draft.add_arc(v - 2, v);
  }
  for (Index a = 0; a < graph.arc_count(); ++a) {
    graph.lower_bounds.push_back(0);
    graph.capacities.push_back(1);
  }
  for (Index v = 0; v < n; ++v) graph.supplies.push_back(Int{v == 0} - Int{v == n - 1});
}

void build_rota(Draft& draft) {
  const Index n = draft.n();
  const Index left = n / 2;
  const Int rise = draft.value("rise", {.fallback = 1000, .least = 0, .most = 1'000'000'000});
  InputGraph& graph = draft.start_graph(n, 3 * left);
  for (Index u = 0; u < left; ++u) {
    for (Index day = std::max<Index>(u - 1, 0); day < std::min(u + 2, n - left); ++day) {
      graph.tails.push_back(static_cast<Vertex>(u));
      graph.heads.push_back(static_cast<Vertex>(left + day));
      graph.weights.push_back(draft.random_weight() + Int128{rise} * day);
    }
  }
  for (Index v = 0; v < n; ++v) graph.supplies.push_back(v < left ? 1 : -1);
}

const FamilyRegistration pipeline_entry(
    {.name = "pipeline",
     .summary = "one unit of flow along a path, with a bypass at every fourth vertex",
     .build = build_pipeline});
const FamilyRegistration rota_entry(
    {.name = "rota",
     .summary = "an assignment problem in which worker i can take day i - 1, i or i + 1",
     .keys = {{"rise", "what a day costs more than the one before (1000)"}},
     .build = build_rota});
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
