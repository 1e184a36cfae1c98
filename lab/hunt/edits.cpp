#include <pram/lab/hunt/edits.hpp>

#include <algorithm>
#include <numeric>

namespace pram::lab::hunt {
namespace {

std::vector<Index> places_without(Index n, Index first, Index count) {
  std::vector<Index> place(n);
  for (Index v = 0; v < n; ++v) place[v] = v < first ? v : v < first + count ? unset : v - count;
  return place;
}

// Its parent takes its children; the root gives way to its first child.
void remove_from_tree(Specimen& specimen, Index which, Index v) {
  Index heir = unset;
  for (const Edge& edge : specimen.parts[which].edges) {
    if (edge.head == v) heir = edge.tail;
    if (edge.tail == v && heir == unset) heir = edge.head;
  }
  if (heir != unset) merge_vertices(specimen, which, heir, v);
}

}  // namespace

Int clamped(Int128 number) {
  return static_cast<Int>(std::clamp<Int128>(number, -largest_number, largest_number));
}

void renumber(Specimen& specimen, Index which, const std::vector<Index>& place) {
  Part& part = specimen.parts[which];
  part.vertices = 0;
  for (const Index v : place) part.vertices = std::max(part.vertices, v + 1);
  std::vector<Edge> edges;
  for (Edge edge : part.edges) {
    edge.tail = place[edge.tail];
    edge.head = place[edge.head];
    if (edge.tail != unset && edge.head != unset) edges.push_back(edge);
  }
  part.edges = std::move(edges);
  if (!part.supplies.empty()) {
    std::vector<Int> supplies(part.vertices);
    for (std::size_t v = 0; v < place.size(); ++v) {
      if (place[v] == unset) continue;
      supplies[place[v]] = clamped(supplies[place[v]] + part.supplies[v]);
    }
    part.supplies = std::move(supplies);
  }
  if (which > 0) return;
  specimen.source = std::max<Index>(place[specimen.source], 0);
  if (specimen.target != unset) specimen.target = place[specimen.target];
}

void swap_vertices(Specimen& specimen, Index which, Index u, Index v) {
  std::vector<Index> place = places_without(specimen.parts[which].vertices, 0, 0);
  std::swap(place[u], place[v]);
  renumber(specimen, which, place);
}

void remove_items(Specimen& specimen, Index which, Index first, Index count) {
  Part& part = specimen.parts[which];
  count = std::min({count, part.n() - first, part.n() - 1});
  if (count <= 0) return;
  if (part.form == Part::Form::tree) {
    while (count-- > 0) remove_from_tree(specimen, which, first);
  } else if (part.form == Part::Form::graph) {
    renumber(specimen, which, places_without(part.vertices, first, count));
  } else {
    const auto begin = part.values.begin() + first * part.width;
    part.values.erase(begin, begin + count * part.width);
  }
}

void remove_column(Part& part, Index column) {
  if (part.form != Part::Form::matrix || part.width == 1 || column >= part.width) return;
  std::vector<Int> kept;
  for (Index i = 0; i < std::ssize(part.values); ++i) {
    if (i % part.width != column) kept.push_back(part.values[i]);
  }
  part.values = std::move(kept);
  --part.width;
}

void remove_edges(Part& part, Index first, Index count) {
  const auto begin = part.edges.begin() + first;
  part.edges.erase(begin, begin + std::min(count, part.edges.end() - begin));
}

void merge_vertices(Specimen& specimen, Index which, Index kept, Index v) {
  if (kept == v) return;
  Part& part = specimen.parts[which];
  std::erase_if(part.edges, [&](const Edge& edge) {
    return std::minmax(edge.tail, edge.head) == std::minmax(kept, v);
  });
  std::vector<Index> place = places_without(part.vertices, v, 1);
  place[v] = place[kept];
  renumber(specimen, which, place);
}

void bypass_vertex(Specimen& specimen, Index which, Index v) {
  Part& part = specimen.parts[which];
  std::vector<Edge> around;  // each leaves v if the graph is undirected
  for (Edge edge : part.edges) {
    if (part.undirected && edge.head == v) std::swap(edge.tail, edge.head);
    if ((edge.tail == v) != (edge.head == v)) around.push_back(edge);
  }
  for (std::size_t i = 0; i < around.size(); ++i) {
    for (std::size_t j = part.undirected ? i + 1 : 0; j < around.size(); ++j) {
      Edge joined = around[i];
      const Edge& out = around[j];
      if (part.undirected) std::swap(joined.tail, joined.head);
      if (joined.head != v || out.tail != v || joined.tail == out.head) continue;
      joined.head = out.head;
      joined.weight = clamped(joined.weight + out.weight);
      joined.transit = clamped(joined.transit + out.transit);
      part.edges.push_back(joined);
    }
  }
  remove_items(specimen, which, v, 1);
}

}  // namespace pram::lab::hunt
