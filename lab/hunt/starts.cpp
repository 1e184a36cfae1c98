#include <pram/lab/hunt/starts.hpp>

#include <array>

#include <pram/lab/inputs/generators.hpp>

namespace pram::lab::hunt {
namespace {

// Each adds the arcs that end at or lead back from vertex v, of n.
struct Shape {
  const char* name;
  bool is_tree;
  void (*link)(std::vector<Edge>& edges, Index v, Index n, Dice& dice);
};

constexpr std::array<Shape, 11> shapes{{
    {"a path", true,
     [](auto& edges, Index v, Index, Dice&) {
       edges.push_back({v - 1, v});
     }},
    {"a star", true,
     [](auto& edges, Index v, Index, Dice&) {
       edges.push_back({0, v});
     }},
    {"a broom", true,
     [](auto& edges, Index v, Index n, Dice&) {
       edges.push_back({std::min(v - 1, n / 2), v});
     }},
    {"a caterpillar", true,
     [](auto& edges, Index v, Index, Dice&) {
       edges.push_back({(v - 1) / 2 * 2, v});
     }},
    {"a cycle", false,
     [](auto& edges, Index v, Index n, Dice&) {
       edges.push_back({v - 1, v});
       if (v == n - 1) edges.push_back({v, 0});
     }},
    {"a path of parallel arcs and loops", false,
     [](auto& edges, Index v, Index, Dice& dice) {
       for (Index copies = dice.between(1, 3); copies > 0; --copies) edges.push_back({v - 1, v});
       if (dice.one_in(3)) edges.push_back({v, v});
     }},
    {"a path with shortcuts", false,
     [](auto& edges, Index v, Index, Dice& dice) {
       edges.push_back({v - 1, v});
       if (v > 1) edges.push_back({v - 1 - dice.scaled(v - 1), v});
     }},
    {"a fan", false,
     [](auto& edges, Index v, Index, Dice&) {
       edges.push_back({v - 1, v});
       if (v > 1) edges.push_back({0, v});
     }},
    {"an acyclic graph", false,
     [](auto& edges, Index v, Index, Dice& dice) {
       for (Index arcs = dice.below(4); arcs > 0; --arcs) edges.push_back({dice.below(v), v});
     }},
    {"scattered pieces", false,
     [](auto& edges, Index v, Index n, Dice& dice) {
       if (!dice.one_in(4)) edges.push_back({dice.below(n), v});
     }},
    {"a multigraph", false,
     [](auto& edges, Index, Index n, Dice& dice) {
       for (Index arcs = dice.below(6); arcs > 0; --arcs) {
         edges.push_back({dice.below(n), dice.below(n)});
       }
     }},
}};

Recipe with_random_keys(const Family& family, Index n, Dice& dice) {
  Recipe recipe{family.name, {{"n", std::to_string(n)}}};
  const bool keeps_defaults = dice.one_in(2);
  for (const FamilyKey& key : family.keys) {
    if (keeps_defaults || key.name == "n" || key.name == "min_weight" || dice.one_in(2)) continue;
    recipe.values[key.name] = std::to_string(dice.scaled(key.name == "m" ? 8 * n : n + 1));
  }
  return recipe;
}

}  // namespace

std::vector<const Family*> families_for(const InputKind& kind) {
  std::vector<const Family*> fitting;
  for (const Family& family : families()) {
    if ((family.kind.second == nullptr ? kind.first() : kind).admits(family.kind)) {
      fitting.push_back(&family);
    }
  }
  return fitting;
}

Starts::Starts(const Quarry& quarry)
    : quarry_(quarry), families_(families_for(quarry.algorithm().input_kind())) {}

Specimen Starts::blank() const {
  return {.parameters = std::vector<Int>(quarry_.algorithm().parameters.size(), unset)};
}

Specimen Starts::generated(Specimen specimen, const Recipe& recipe) const {
  const InputKind kind = quarry_.algorithm().input_kind();
  specimen.parts = parts_of(generate(recipe, specimen.seed, kind));
  specimen.origin = recipe.text();
  for (std::size_t i = 0; i < specimen.parts.size(); ++i) {
    Part& part = specimen.parts[i];
    if (part.n() == 0) throw BadInput(specimen.origin + " is empty");
    // A tree that stands for a graph need not stay one.
    if ((i == 0 ? kind.first() : *kind.second) == InputKind::graph) part.form = Part::Form::graph;
  }
  return specimen;
}

Specimen Starts::plain(Index which, Index n, Int seed) const {
  Specimen specimen = blank();
  specimen.seed = seed;
  return generated(specimen, which == 0
                                 ? parse_recipe(quarry_.usual_recipe(specimen, n))
                                 : Recipe{families_[which - 1]->name, {{"n", std::to_string(n)}}});
}

Specimen Starts::random(Index n, Mutator& mutator, Dice& dice) const {
  const InputKind kind = quarry_.algorithm().input_kind().first();
  Specimen specimen = blank();
  specimen.seed = dice.between(1, 999);
  specimen.preset = dice.below(1000);
  const bool is_shaped = InputKind::graph.admits(kind) && dice.one_in(3);
  specimen = generated(specimen, is_shaped || families_.empty() || dice.one_in(3)
                                     ? parse_recipe(quarry_.usual_recipe(specimen, n))
                                     : with_random_keys(*dice.one_of(families_), n, dice));
  Part& part = specimen.parts[0];
  if (is_shaped) {
    const Shape* shape = &shapes[dice.below(std::ssize(shapes))];
    while (kind == InputKind::tree && !shape->is_tree) --shape;
    part = {.form = part.form, .scale = part.scale, .vertices = n};
    for (Index v = 1; v < n; ++v) shape->link(part.edges, v, n, dice);
    part.undirected = kind == InputKind::graph && dice.one_in(4);
    specimen.origin = shape->name;
  }
  if (is_shaped || !dice.one_in(part.is_graph() ? 2 : 6)) mutator.restyle(specimen);
  if (part.is_graph() && dice.one_in(3)) mutator.shuffle_vertices(specimen, 0);
  if (part.is_graph() && dice.one_in(3)) mutator.shuffle_edges(part);
  if (specimen.parts.size() == 2 && dice.one_in(3)) mutator.resize(specimen, 1, dice.scaled(n));
  mutator.choose_parameters(specimen);
  return specimen;
}

}  // namespace pram::lab::hunt
