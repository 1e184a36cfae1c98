// Graphs on which the near-list tradeoffs meet heavy and bad vertices, as random graphs hardly let
// them. The first three have a far half that the source reaches last, so its heavy vertices stay
// for long. Their weights are part of the construction, and min_weight and max_weight set only the
// light ones.
#include <algorithm>
#include <utility>

#include <pram/lab/inputs/draft.hpp>

namespace pram::lab {
namespace {

constexpr Int long_arc = 1'000'000;

struct Half {
  Index first;
  Index size;
};

struct Halves {
  Half near;
  Half far;
};

// Starts a graph of n ≥ 2 vertices and at most `arcs_per_vertex` · n + 1 arcs.
Halves start_halves(Draft& draft, Index arcs_per_vertex) {
  const Index n = std::max<Index>(draft.n(), 2);
  draft.start_graph(n, std::min<Index>(arcs_per_vertex, Index{1} << 31) * n + 1);
  draft.add_arc(0, n / 2, long_arc * long_arc);
  return {{0, n / 2}, {n / 2, n - n / 2}};
}

void add_cycles(Draft& draft, Half half, Index cycles) {
  for (Index cycle = 0; cycle < cycles; ++cycle) {
    const std::vector<Vertex> order = draft.random().permutation(half.size);
    for (Index i = 0; i < half.size; ++i) {
      draft.add_arc(half.first + order[i], half.first + order[(i + 1) % half.size],
                    draft.random().between(long_arc, 2 * long_arc));
    }
  }
}

void funnels(Draft& draft) {
  const Index size = draft.value("size", {.fallback = 31, .least = 1});
  const auto [near, far] = start_halves(draft, 3);
  add_cycles(draft, near, 2);
  add_cycles(draft, far, 2);
  for (Index i = 0; i < far.size; ++i) {
    const Index place = i % size;
    if (place > 0) draft.add_arc(far.first + i, far.first + i - place + (place - 1) / 2);
  }
}

void hubs(Draft& draft) {
  const Index arcs = std::min<Int>(draft.value("arcs", {.fallback = 4, .least = 0}), Int{1} << 31);
  const Index share = draft.value("share", {.fallback = 16, .least = 1});
  const auto [near, far] = start_halves(draft, 8 + arcs);
  add_cycles(draft, near, 8);
  add_cycles(draft, far, 8);
  const Index hub_count = 1 + (far.size - 1) / share;
  for (Index i = 0; i < far.size * arcs; ++i) {
    draft.add_arc(far.first + i / arcs, far.first + draft.random().vertex(hub_count));
  }
}

void comb(Draft& draft) {
  const Index teeth =
      std::min<Int>(draft.value("teeth", {.fallback = 7, .least = 0}), Int{1} << 31);
  const auto [near, far] = start_halves(draft, 4 + teeth);
  add_cycles(draft, far, 4);
  for (Index v = 1; v < near.size; ++v) {
    draft.add_arc(v - 1, v, 1);
    for (Index i = 0; i < teeth; ++i)
      draft.add_arc(far.first + draft.random().vertex(far.size), v, v);
  }
}

// Builds the graphs on which one term of the work is tight for the parameters t, l and p. The
// source heads a path of l t arcs, so a run is one phase. The rest is out of its reach, but not out
// of H. There are as many copies of a gadget as fit, and then vertices without arcs.
class Gadgets {
 public:
  Gadgets(Draft& draft, Index arcs_per_vertex)
      : t(key(draft, "for_t", 4)),
        l(key(draft, "for_l", 2)),
        p(key(draft, "for_p", 64)),
        draft_(draft) {
    draft.start_graph(draft.n(), arcs_per_vertex * draft.n());
    for (used_ = 1; used_ <= l * t && fits(1); ++used_) {
      draft.add_arc(used_ - 1, used_, long_arc * long_arc);
    }
  }

  static Index key(const Draft& draft, const std::string& name, Int fallback) {
    return draft.value(name, {.fallback = fallback, .least = 1, .most = 1'000'000});
  }

  bool fits(Index vertices) const { return vertices <= draft_.n() - used_; }
  Index take(Index vertices) { return std::exchange(used_, used_ + vertices); }

  // Its root comes first. With 7 children, a vertex may get one more arc and stay whole.
  Index add_in_tree(Index size) {
    const Index root = take(size);
    for (Index i = 1; i < size; ++i) draft_.add_arc(root + i, root + (i - 1) / 7, 1);
    return root;
  }

  // A cycle of t + 1 unit arcs, which fills the near-list of the vertex where `owner` enters it.
  void add_ring(Index owner) {
    const Index first = take(t + 1);
    draft_.add_arc(owner, first, long_arc);
    for (Index i = 0; i <= t; ++i) draft_.add_arc(first + i, first + (i + 1) % (t + 1), 1);
  }

  const Index t;
  const Index l;
  const Index p;

 private:
  Draft& draft_;
  Index used_ = 0;
};

// Each spine is on 0.6 p lists and stays light, so the lists reach every rung, which is on twice as
// many. That makes n t / p heavy vertices, each with a ring in H.
void ladders(Draft& draft) {
  constexpr Index rungs_per_joint = 4;
  Gadgets gadgets(draft, 3);
  const Index tree = (3 * gadgets.p + 4) / 5;
  const Index rungs = (gadgets.t + 1) / 2;
  const Index joints = (rungs - 1) / rungs_per_joint;
  while (gadgets.fits(2 * (tree + joints) + rungs * (gadgets.t + 2))) {
    const Index first_rung = gadgets.take(rungs);
    for (Index i = 0; i < rungs; ++i) gadgets.add_ring(first_rung + i);
    for (int side = 0; side < 2; ++side) {
      Index joint = gadgets.add_in_tree(tree);
      for (Index i = 0; i < rungs; ++i) {
        if (i > 0 && i % rungs_per_joint == 0) {
          const Index next = gadgets.take(1);
          draft.add_arc(std::exchange(joint, next), next, 1);
        }
        draft.add_arc(joint, first_rung + i, 1);
      }
    }
  }
}

// Each vertex of the path is on p / 2 lists, whose owners turn bad and bring their rings into H.
void bristles(Draft& draft) {
  Gadgets gadgets(draft, 3);
  const Index tree = (gadgets.p + 1) / 2;
  for (Index v = 1; v <= gadgets.l * gadgets.t && gadgets.fits(tree * (gadgets.t + 2)); ++v) {
    const Index root = gadgets.add_in_tree(tree);
    draft.add_arc(root, v, 1);
    for (Index i = 0; i < tree; ++i) gadgets.add_ring(root + i);
  }
}

// p + 1 vertices overrun t hubs. That makes n t / p permanently heavy vertices, each with t rings.
void fans(Draft& draft) {
  Gadgets gadgets(draft, 2 + Gadgets::key(draft, "for_t", 4));
  const Index t = gadgets.t;
  while (gadgets.fits(gadgets.p + 1 + t + t * t * (t + 1))) {
    const Index first_hub = gadgets.take(t);
    const Index first_tail = gadgets.take(gadgets.p + 1);
    for (Index hub = first_hub; hub < first_hub + t; ++hub) {
      for (Index i = 0; i <= gadgets.p; ++i) draft.add_arc(first_tail + i, hub, 1);
      for (Index i = 0; i < t; ++i) gadgets.add_ring(hub);
    }
  }
}

Family tight_family(const char* name, const char* summary, void (*build)(Draft&)) {
  return {.name = name,
          .summary = summary,
          .keys = {{"for_t", "the t that it is built for (4)"},
                   {"for_l", "the l (2)"},
                   {"for_p", "the p (64)"}},
          .build = build};
}

const FamilyRegistration ladders_entry(tight_family(
    "ladders", "gives tradeoff-sparse n t / p heavy vertices; weights are fixed", ladders));
const FamilyRegistration bristles_entry(tight_family(
    "bristles", "gives tradeoff-sparse l t p bad vertices; weights are fixed", bristles));
const FamilyRegistration fans_entry(tight_family(
    "fans", "gives tradeoff-dense n t / p permanently heavy vertices; weights are fixed", fans));
const FamilyRegistration funnels_entry(
    {.name = "funnels",
     .summary = "light binary in-trees in a far half, whose roots become heavy",
     .keys = {{"size", "vertices of a tree (31)"}},
     .build = funnels,
     .rounds_n = true});
const FamilyRegistration hubs_entry(
    {.name = "hubs",
     .summary = "light arcs into a few hubs of a far half, which become permanently heavy",
     .keys = {{"arcs", "from each far vertex to hubs (4)"},
              {"share", "far vertices for each hub (16)"}},
     .build = hubs,
     .rounds_n = true});
const FamilyRegistration comb_entry(
    {.name = "comb",
     .summary = "a path on which a far half's lists lie, so that they turn bad",
     .keys = {{"teeth", "arcs from the far half into each vertex of the path (7)"}},
     .build = comb,
     .rounds_n = true});

}  // namespace
}  // namespace pram::lab
