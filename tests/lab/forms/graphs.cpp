// Algorithms on trees and lists of edges, with answers about vertices.
#include <pram/algorithms/primitives/pointer_jumping.hpp>
#include <pram/lab/one_file.hpp>
using namespace pram;
using namespace pram::lab;

auto depths(auto& m, const auto& tree) {
  auto parent = copy_of(m, "ancestor", tree.parent);
  auto depth = copy_of(m, "depth", tree.weight);
  jump_to_roots(m, parent.slice(), depth.slice(), plus);
  return depth;
}

auto parents(auto& m, const auto& tree) {
  return copy_of(m, "parents", tree.parent);
}

auto leaves(auto& m, const auto& tree) {
  return tabulate(m, "leaf", tree.vertex_count(),
                  [&](Index v) { return tree.children.out(v).empty(); });
}

auto proper(auto& m, const auto& graph) {
  return filter(m, graph.edges, [](auto edge) { return edge.tail != edge.head; });
}

PRAM_ON(tree, depths, .answer = as_vertex_values);
PRAM_ON(tree, parents, .answer = as_labelling);
PRAM_ON(tree, leaves, .answer = as_vertex_set);
PRAM_ON(edges, proper, .verify = such_that([](const Job& job, const Answer& answer) {
                         return edges_of(answer).size() == edges_of(job.input).size();
                       }));
