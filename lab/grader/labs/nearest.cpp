// The lab on section 3 of Karczmarz, Nadara and Sokołowski, "Strongly Polynomial Parallel
// Work-Depth Tradeoffs for Directed SSSP".
#include <algorithm>

#include <pram/lab/grader/labs/labs.hpp>

namespace pram::lab::grading {
namespace {

Index t_for(const Case& which) {
  if (which.t > 0) return which.t;
  return std::min(which.n - 1, 1 + (which.variety + 1) % (which.n <= 8 ? 3 : 2));
}

struct Lists {
  Numbers ends;
  Numbers lengths;

  // Adds the row of the t + 1 least of these lengths, by vertex; of equal ones the lower vertex.
  void add_nearest(const Numbers& length_to, Index t) {
    Numbers keys;
    const Index n = std::ssize(length_to);
    for (Index v = 0; v < n; ++v) {
      if (length_to[v] != infinity) keys.push_back(length_to[v] * n + v);
    }
    std::sort(keys.begin(), keys.end());
    for (Index i = 0; i <= t; ++i) {
      ends.push_back(keys[i] % n);
      lengths.push_back(keys[i] / n);
    }
  }
};

Problem squaring_problem(const Case& which) {
  const Index n = which.n;
  const Index t = t_for(which);
  Dice dice(which);
  Lists lists;
  for (Index u = 0; u < n; ++u) {
    Numbers length_to(n, infinity);
    length_to[u] = 0;
    for (Index arcs = 0; arcs < t;) {
      Int& length = length_to[dice.between(0, n - 1)];
      if (length != infinity) continue;
      length = dice.between(0, 1) == 0 ? dice.between(1, 2) : dice.between(3, 9);
      ++arcs;
    }
    lists.add_nearest(length_to, t);
  }
  Lists squared;
  for (Index u = 0; u < n; ++u) {
    Numbers length_to(n, infinity);
    for (Index first = u * (t + 1); first < (u + 1) * (t + 1); ++first) {
      for (Index j = 0; j <= t; ++j) {
        const Index second = lists.ends[first] * (t + 1) + j;
        Int& length = length_to[lists.ends[second]];
        length = std::min(length, lists.lengths[first] + lists.lengths[second]);
      }
    }
    squared.add_nearest(length_to, t);
  }
  const Int pairs = (t + 1) * (t + 1);
  return {{number("t", t), {"end", lists.ends}, {"length", lists.lengths}},
          {{"new_end", squared.ends}, {"new_length", squared.lengths}},
          "t = " + std::to_string(t),
          {{"n (t + 1)⁴", n * pairs * pairs}}};
}

// With a chosen t, the shortest paths follow one long path, past many heavy arcs.
Problem discovery_problem(const Case& which) {
  const Index n = which.n;
  const Index t = t_for(which);
  Dice dice(which);
  Rows graph;
  for (Index u = 0; u < n; ++u) {
    const bool long_path = which.t > 0;
    if (long_path || which.variety % 2 == 0) graph.add_arc((u + 1) % n, dice.between(1, 9));
    for (const Int v : dice.several(long_path ? 15 : dice.between(0, 2), 0, n - 1)) {
      graph.add_arc(v, dice.between(1, 9) + (long_path ? 9 * n : 0));
    }
    graph.end_vertex();
  }
  const Int steps = ceil_div(n, t) + 1;
  return {{{"offsets", graph.offsets},
           {"heads", graph.heads},
           {"weights", graph.weights},
           number("t", t)},
          {{"distance", distances_in(graph).to}},
          "m = " + std::to_string(graph.arcs()) + ", t = " + std::to_string(t),
          {{"s", steps}, {"s n", steps * n}, {"(n + m)", n + graph.arcs()}}};
}

}  // namespace

Exercise nearest_lab() {
  return {
      .name = "nearest",
      .title = "Shortest paths, t vertices at a time: work against depth",
      .primitives = {"sequence", "reduce", "scan", "pack", "search"},
      .tasks = {{.name = "square_lists",
                 .call = R"(square_lists(m, call.number("t"), call.in("end"), call.in("length"),)"
                         R"( call.out("new_end"), call.out("new_length")))",
                 .make = squaring_problem,
                 .model = Model::crcw_combining,
                 .work = {{{16, "n (t + 1)⁴"}}},
                 .depth = {{{80}}},
                 .measured = {{16, 0, 2}, {128, 0, 2}, {16, 0, 6}},
                 .work_advice = "A vertex has only (t + 1)² candidates. Compare them with each "
                                "other, and never loop over all vertices for one of them.",
                 .depth_advice = "Compare all pairs of candidates at once, as in the lab on the "
                                 "maximum; write_add counts those that come before each.",
                 .least_n = 2,
                 .drawn_n = 3},
                {.name = "discover",
                 .call = R"(discover(m, call.in("offsets"), call.in("heads"), call.in("weights"),)"
                         R"( Nearest(call), call.out("distance")))",
                 .make = discovery_problem,
                 .model = Model::crcw_combining,
                 .work = {{{8, "s n"}, {12, "(n + m)"}}},
                 .depth = {{{40, "s"}, {20}}},
                 .measured = {{1 << 8, 0, 4}, {1 << 8, 0, 16}, {1 << 8, 0, 64}},
                 .work_advice = "Move each arc to the source only once: in the step that finds "
                                "its tail.",
                 .depth_advice = "Contract all the vertices that `nearest` returns at once, and "
                                 "their arcs too.",
                 .least_n = 2,
                 .drawn_n = 5}}};
}

}  // namespace pram::lab::grading
