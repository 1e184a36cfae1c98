// The labs on forests and graphs.
#include <algorithm>

#include <pram/lab/grader/labs/labs.hpp>

namespace pram::lab::grading {
namespace {

constexpr Index one_path = 0;
constexpr Index with_hub = 5;

Problem forest_problem(const Case& which) {
  Dice dice(which);
  const Numbers order = dice.permutation(which.n);
  Numbers parents(which.n);
  Numbers depths(which.n);
  for (Index i = 0; i < which.n; ++i) {
    const Index above = which.variety == one_path ? std::max<Index>(i - 1, 0) : dice.between(0, i);
    parents[order[i]] = order[above];
    depths[order[i]] = above == i ? 0 : depths[order[above]] + 1;
  }
  return {{{"parent", parents}}, {{"depth", depths}}};
}

// Loops, parallel arcs and unreachable vertices occur. Every weight is 1.
Rows unweighted_graph(const Case& which) {
  Dice dice(which);
  Rows graph;
  for (Index u = 0; u < which.n; ++u) {
    if (which.variety == one_path) {
      if (u + 1 < which.n) graph.add_arc(u + 1, 1);
    } else if (which.variety == with_hub && u == which.n / 2) {
      for (Index v = 0; v < which.n; ++v) graph.add_arc(v, 1);
    } else {
      const Index degree = which.variety == with_hub ? 3 : dice.between(u == 0 ? 1 : 0, 3);
      for (const Int v : dice.several(degree, 0, which.n - 1)) graph.add_arc(v, 1);
    }
    graph.end_vertex();
  }
  return graph;
}

Problem bfs_problem(const Case& which) {
  const Rows graph = unweighted_graph(which);
  const Distances distances = distances_in(graph);
  const Int levels = distances.rounds;
  return {{{"offsets", graph.offsets}, {"heads", graph.heads}},
          {{"distance", distances.to}},
          "m = " + std::to_string(graph.arcs()) + ", L = " + std::to_string(levels),
          {{"(n + m)", which.n + graph.arcs()},
           {"L", levels},
           {"L log n", levels * ceil_log2(which.n)}}};
}

// Heights make some arcs negative, and cancel around every cycle.
Problem bellman_ford_problem(const Case& which) {
  Rows graph = unweighted_graph(which);
  Dice dice({which.n + 1, which.variety});
  const Numbers heights = dice.several(which.n, 0, which.variety < 2 ? 0 : 9);
  for (Index u = 0; u < which.n; ++u) {
    for (Index arc = graph.offsets[u]; arc < graph.offsets[u + 1]; ++arc) {
      graph.weights[arc] = dice.between(0, 9) + heights[u] - heights[graph.heads[arc]];
    }
  }
  const Distances distances = distances_in(graph);
  const Int rounds = distances.rounds;
  return {{{"offsets", graph.offsets}, {"heads", graph.heads}, {"weights", graph.weights}},
          {{"distance", distances.to}},
          "m = " + std::to_string(graph.arcs()) + ", h = " + std::to_string(rounds),
          {{"h (n + m)", rounds * (which.n + graph.arcs())}, {"h", rounds}}};
}

}  // namespace

Distances distances_in(const Rows& graph) {
  Distances found{Numbers(graph.vertices(), infinity)};
  found.to[0] = 0;
  for (Numbers changed{0}; !changed.empty(); ++found.rounds) {
    const Numbers before = found.to;
    Numbers lowered;
    for (const Int u : changed) {
      for (Index arc = graph.offsets[u]; arc < graph.offsets[u + 1]; ++arc) {
        const Int v = graph.heads[arc];
        if (before[u] + graph.weights[arc] >= found.to[v]) continue;
        if (found.to[v] == before[v]) lowered.push_back(v);
        found.to[v] = before[u] + graph.weights[arc];
      }
    }
    changed = lowered;
  }
  return found;
}

Exercise pointer_jumping_lab() {
  return {.name = "pointer-jumping",
          .title = "The depth of every vertex of a forest",
          .primitives = {"sequence", "reduce"},
          .tasks = {{.name = "find_depths",
                     .call = R"(find_depths(m, call.in("parent"), call.out("depth")))",
                     .make = forest_problem,
                     .model = Model::crew,
                     .work = {{{16, "n log n"}, {16, "n"}}},
                     .depth = {{{20, "log n"}, {20}}},
                     .measured = {{1 << 6, one_path}, {1 << 9, one_path}, {1 << 12, one_path}},
                     .work_advice = "On a path, walking from every vertex to the root costs n²/2. "
                                    "Let each round double how far every pointer reaches.",
                     .depth_advice = "Replace every pointer by its pointer's pointer, all in one "
                                     "m.step. After log n such steps each is at its root."}}};
}

Exercise bfs_lab() {
  return {
      .name = "bfs",
      .title = "Breadth-first search and Bellman-Ford",
      .primitives = {"sequence", "reduce", "scan", "pack", "search"},
      .tasks = {{.name = "bfs",
                 .call = R"(bfs(m, call.in("offsets"), call.in("heads"), call.out("distance")))",
                 .make = bfs_problem,
                 .model = Model::crcw_arbitrary,
                 .work = {{{50, "(n + m)"}, {150, "L"}}},
                 .depth = {{{80, "L log n"}}},
                 .measured = {{1 << 8, with_hub}, {1 << 12, with_hub}, {1 << 9, one_path}},
                 .work_advice = "A level should cost only as much as its own vertices and "
                                "arcs. Keep them in an array, with no vertex twice.",
                 .depth_advice = "Visit a level's vertices in parallel, and each one's arcs in "
                                 "a nested m.foreach: one vertex may have n of them.",
                 .drawn_n = 4},
                {.name = "bellman_ford",
                 .call = R"(bellman_ford(m, call.in("offsets"), call.in("heads"),)"
                         R"( call.in("weights"), call.out("distance")))",
                 .make = bellman_ford_problem,
                 .model = Model::crcw_combining,
                 .work = {{{16, "h (n + m)"}}},
                 .depth = {{{30, "h"}, {20}}},
                 .measured = {{1 << 6, one_path}, {1 << 8, with_hub}, {1 << 10, with_hub}},
                 .work_advice = "Stop after the first round that changes nothing.",
                 .depth_advice = "Relax all arcs of a round at once with write_min, and stop "
                                 "after the first round that changes nothing.",
                 .drawn_n = 4}}};
}

}  // namespace pram::lab::grading
