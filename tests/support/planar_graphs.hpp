// Small awkward planar graphs.
#pragma once

#include <array>

#include <pram/lab/inputs/draft.hpp>
#include <pram/tests/support/graphs.hpp>

namespace pram::test {

struct PlanarArcs {
  Index n = 0;
  std::vector<std::pair<Vertex, Vertex>> arcs;
};

// Part of a triangulation, grid or tube under shuffled numbers, with one-way edges, loops and
// parallel arcs. The thinner ones have cut vertices and many components. Seeds 0 to 3 have 1 to 4
// vertices.
inline PlanarArcs awkward_planar_arcs(std::uint64_t seed, Index most_vertices = 60) {
  lab::InputRandom random(seed);
  const std::array families{"triangulation:n=", "holey-grid:hole=1,n=", "tube:width=4,n=",
                            "serpentine:n=", "tube:width=3,n="};
  const Index wanted = seed < 4 ? static_cast<Index>(seed) + 1 : random.between(1, most_vertices);
  const std::string family = families[seed < 4 ? 0 : random.between(0, 4)];
  const lab::Input whole = lab::generate(lab::parse_recipe(family + std::to_string(wanted)), seed);
  const Int kept_percent = std::array{100, 100, 90, 70, 45}[random.between(0, 4)];
  const Int one_way_percent = std::array{0, 20, 60}[random.between(0, 2)];
  const Int repeated_percent = std::array{0, 5, 25}[random.between(0, 2)];
  const auto chance = [&](Int percent) { return random.between(0, 99) < percent; };

  PlanarArcs graph{.n = whole.n()};
  const std::vector<Vertex> name = random.permutation(graph.n);
  for (Index arc = 0; arc < whole.m(); ++arc) {
    if (whole.graph->tails[arc] > whole.graph->heads[arc] || !chance(kept_percent)) continue;
    do {
      Vertex u = name[whole.graph->tails[arc]];
      Vertex v = name[whole.graph->heads[arc]];
      if (chance(50)) std::swap(u, v);
      graph.arcs.emplace_back(u, v);
      if (!chance(one_way_percent)) graph.arcs.emplace_back(v, u);
    } while (chance(repeated_percent));
  }
  for (Vertex v = 0; v < graph.n; ++v) {
    while (chance(repeated_percent)) graph.arcs.emplace_back(v, v);
  }
  return graph;
}

// Those arcs, with ties and zero weights. With negative weights, two seeds in three take them from
// a potential, and so have no negative cycle. One seed in eight needs 64 bits, and one 128.
inline lab::Input awkward_planar_graph(std::uint64_t seed, GraphShape shape = {60}) {
  const PlanarArcs graph = awkward_planar_arcs(seed, shape.most_vertices);
  lab::InputRandom random(~seed);
  const Int spread = seed % 4 == 1 ? 1 : seed % 4 == 2 ? 4 : 99;
  const bool negative = shape.weights == lab::Weights::any;
  const char* const unit = seed % 8 == 5 ? "e12" : seed % 8 == 6 ? "e25" : "";
  std::vector<Int> potential(graph.n);
  for (Int& height : potential) height = negative ? random.between(0, 20) : 0;

  std::string text =
      "p sp " + std::to_string(graph.n) + ' ' + std::to_string(graph.arcs.size()) + '\n';
  for (const auto& [u, v] : graph.arcs) {
    const bool slips = negative && seed % 3 == 0 && random.between(0, graph.n) < 2;
    const Int weight =
        random.between(0, spread) + potential[u] - potential[v] - (slips ? 2 * spread : 0);
    text += "a " + std::to_string(u + 1) + ' ' + std::to_string(v + 1) + ' ' +
            std::to_string(weight) + unit + '\n';
  }
  return lab::read_text(text, "awkward.gr");
}

}  // namespace pram::test
