#include <pram/lab/hunt/mutation.hpp>

#include <algorithm>

#include <pram/lab/hunt/edits.hpp>

namespace pram::lab::hunt {
namespace {

// Letters change as their ranks in the string's own alphabet, which a to z then fill up.
template <std::invocable<std::vector<Int>&> Change>
void change_letters(std::vector<Int>& letters, const Change& change) {
  std::vector<Int> alphabet = distinct(letters);
  for (Int& letter : letters) letter = rank_among(alphabet, letter);
  const bool is_plain = alphabet[0] >= 'a' && alphabet.back() <= 'z';
  for (Int letter = 'a'; is_plain && letter <= 'z'; ++letter) {
    if (std::ranges::count(alphabet, letter) == 0) alphabet.push_back(letter);
  }
  change(letters);
  for (Int& rank : letters) rank = alphabet[std::abs(rank) % std::ssize(alphabet)];
}

}  // namespace

Mutator::Mutator(const Quarry& quarry, Int largest_magnitude, Dice& dice)
    : quarry_(quarry),
      range_{largest_magnitude, quarry.algorithm().weights == Weights::any},
      dice_(dice) {}

void Mutator::mutate(Specimen& specimen) {
  const Index which = dice_.below(std::ssize(specimen.parts));
  Part& part = specimen.parts[which];
  const bool has_amounts = part.has_transit || part.has_capacities;
  switch (dice_.weighted({part.is_graph() ? 8 : 32, part.is_graph() ? 16 : 0,
                          part.is_graph() ? 3 : 0, has_amounts ? 6 : 0, part.width > 1 ? 8 : 0,
                          part.form == Part::Form::matrix ? 2 : 0, 4, 2})) {
    case 0:
      return mutate_values(part);
    case 1:
      return mutate_edges(part);
    case 2:
      return mutate_order(specimen, which);
    case 3:
      return mutate_amounts(part);
    case 4:
      return mutate_rows(part);
    case 5:
      return mutate_columns(specimen);
    case 6:
      return mutate_size(specimen, which);
    default:
      return mutate_setting(specimen);
  }
}

void Mutator::mutate_setting(Specimen& specimen) {
  const bool is_graph = specimen.parts[0].form == Part::Form::graph;
  const bool has_target = quarry_.algorithm().problem.ends == Problem::Ends::source_and_target;
  const auto& free = quarry_.free_parameters();
  switch (dice_.weighted({2, is_graph ? 2 : 0, is_graph && has_target ? 2 : 0, free.empty() ? 0 : 4,
                          quarry_.claim() != nullptr ? 1 : 0})) {
    case 0:
      specimen.seed = dice_.between(1, 999);
      return;
    case 1:
      specimen.source = dice_.below(specimen.n());
      return;
    case 2:
      specimen.target = dice_.below(specimen.n());
      return;
    case 3:
      return choose_parameter(specimen, dice_.one_of(free));
    default:
      specimen.preset = dice_.below(1000);
  }
}

void Mutator::choose_parameter(Specimen& specimen, Index parameter) {
  const Parameter& declared = quarry_.algorithm().parameters[parameter];
  Int& value = specimen.parameters[parameter];
  if (!declared.choices.empty()) {
    value = dice_.below(std::ssize(declared.choices));
  } else if (declared.fallback != nullptr && dice_.one_in(6)) {
    value = unset;
  } else {
    const Int reach =
        declared.decimals > 0 ? clamped(4 * power_of_ten(declared.decimals)) : 2 * specimen.n() + 2;
    value = clamped(Int128{std::max<Int>(declared.least, -2)} + dice_.scaled(reach) - 1);
  }
}

void Mutator::choose_parameters(Specimen& specimen) {
  const bool keeps_defaults = dice_.one_in(3);
  for (const Index i : quarry_.free_parameters()) {
    const Parameter& parameter = quarry_.algorithm().parameters[i];
    const bool is_needed = parameter.fallback == nullptr && parameter.choices.empty();
    if (is_needed || (!keeps_defaults && dice_.one_in(2))) choose_parameter(specimen, i);
  }
}

void Mutator::mutate_values(Part& part) {
  if (part.form == Part::Form::letters) {
    return change_letters(part.values, [&](auto& ranks) { mutate_numbers(ranks, range_, dice_); });
  }
  if (part.form == Part::Form::graph && !part.undirected && dice_.one_in(6)) {
    return shift_by_potential(part);
  }
  std::vector<Int> numbers = part.numbers();
  mutate_numbers(numbers, range_, dice_);
  part.set_numbers(numbers);
}

// Makes negative arcs and long detours, and changes no cycle's weight.
void Mutator::shift_by_potential(Part& part) {
  std::vector<Int> potential(part.vertices);
  if (dice_.one_in(3)) {
    potential = styled_numbers(part.vertices, range_, dice_);
  } else {
    const Int shift = related_number(part.numbers(), range_, dice_);
    potential[dice_.below(part.vertices)] = dice_.one_in(2) ? shift : -shift;
  }
  for (Edge& edge : part.edges) {
    edge.weight = clamped(edge.weight + potential[edge.tail] - potential[edge.head]);
    if (!range_.may_be_negative) edge.weight = std::max<Int>(edge.weight, 0);
  }
}

void Mutator::restyle(Specimen& specimen) {
  // Alike for both of a pair, which may both have to be sorted, or to share values.
  const Int style = dice_.between(0, largest_number);
  const bool alike = !dice_.one_in(3);
  for (Part& part : specimen.parts) {
    Dice own(style, alike ? 0 : dice_.below(1000));
    const auto draw = [&](std::vector<Int>& numbers) {
      numbers = styled_numbers(std::ssize(numbers), range_, own);
    };
    std::vector<Int> numbers = part.numbers();
    part.form == Part::Form::letters ? change_letters(numbers, draw) : draw(numbers);
    part.set_numbers(numbers);
    if (part.form == Part::Form::graph && !part.undirected && dice_.one_in(5)) {
      shift_by_potential(part);
    }
  }
}

void Mutator::mutate_rows(Part& part) {
  const auto row = [&] { return part.values.begin() + dice_.below(part.n()) * part.width; };
  const auto one = row();
  const auto other = row();
  const auto third = row();
  const Index choice = dice_.below(3);
  for (Index i = 0; i < part.width; ++i) {
    if (choice == 0) std::swap(one[i], other[i]);
    if (choice == 1) one[i] = other[i];
    if (choice == 2) one[i] = clamped(2 * other[i] - third[i]);  // on their line
    if (!range_.may_be_negative) one[i] = std::abs(one[i]);
  }
}

// Those of the first matrix, and as many rows of what it may be multiplied with.
void Mutator::mutate_columns(Specimen& specimen) {
  const bool is_joint = specimen.parts.size() == 2 && dice_.one_in(2);
  Part& part = specimen.parts[is_joint ? 0 : dice_.below(std::ssize(specimen.parts))];
  if (part.form != Part::Form::matrix) return;
  if (dice_.one_in(2)) {
    remove_column(part, dice_.below(part.width));
  } else {
    std::vector<Int> wider;
    for (Index i = 0; i < std::ssize(part.values); ++i) {
      wider.push_back(part.values[i]);
      if ((i + 1) % part.width == 0) wider.push_back(dice_.one_of(part.values));
    }
    part.values = std::move(wider);
    ++part.width;
  }
  if (is_joint) resize(specimen, 1, part.width);
}

void Mutator::mutate_size(Specimen& specimen, Index which) {
  Part& part = specimen.parts[which];
  if (part.form == Part::Form::graph && !part.edges.empty() && dice_.one_in(4)) {
    const Edge edge = dice_.one_of(part.edges);
    return merge_vertices(specimen, which, edge.tail, edge.head);
  }
  const Index change = (dice_.one_in(2) ? 1 : -1) * (dice_.one_in(8) ? dice_.scaled(part.n()) : 1);
  const bool both = dice_.one_in(2);
  for (Index i = 0; i < std::ssize(specimen.parts); ++i) {
    if (both || i == which) resize(specimen, i, std::max<Index>(specimen.parts[i].n() + change, 1));
  }
}

void Mutator::resize(Specimen& specimen, Index which, Index n) {
  Part& part = specimen.parts[which];
  while (part.n() < n) part.is_graph() ? add_vertex(part) : add_row(part);
  for (Index excess = part.n() - n; excess > 0; --excess) {
    const Index item = dice_.below(part.n());
    if (part.form == Part::Form::graph && !part.edges.empty() && dice_.one_in(2)) {
      const Edge edge = dice_.one_of(part.edges);
      merge_vertices(specimen, which, edge.tail, edge.head);
      if (edge.tail != edge.head) continue;
    }
    remove_items(specimen, which, item, 1);
  }
}

void Mutator::add_row(Part& part) {
  const auto row_at = [&](Index i) { return part.values.begin() + i * part.width; };
  const auto model = row_at(dice_.below(part.n()));
  std::vector<Int> row(model, model + part.width);
  if (part.form == Part::Form::letters) {
    if (dice_.one_in(4)) change_letters(row, [&](auto& ranks) { ranks[0] = dice_.scaled(26); });
  } else {
    row[dice_.below(part.width)] = dice_.one_in(2) ? extreme_number(part.values, range_, dice_)
                                                   : related_number(part.values, range_, dice_);
  }
  // It goes between two rows, or takes the place of one that then moves to an end.
  const Index place = dice_.between(0, part.n());
  const Index entry = dice_.one_in(3) ? place : dice_.one_in(2) ? 0 : part.n();
  part.values.insert(row_at(entry), row.begin(), row.end());
  if (entry != place) std::swap_ranges(row_at(entry), row_at(entry + 1), row_at(place));
}

void Mutator::add_vertex(Part& part) {
  const Index old = dice_.below(part.vertices);
  const Index added = part.vertices++;
  if (!part.supplies.empty()) part.supplies.push_back(part.has_capacities ? 0 : part.supplies[old]);
  const Index choice = dice_.below(part.form == Part::Form::tree ? 2 : 5);
  if (choice == 0 && !part.edges.empty()) {
    Edge& split = part.edges[dice_.below(std::ssize(part.edges))];
    Edge rest = split;
    split.head = rest.tail = added;
    part.edges.push_back(rest);
  } else if (choice <= 1) {
    part.edges.push_back(new_edge(part, old, added));
  } else if (choice == 2) {
    part.edges.push_back(new_edge(part, added, old));
  } else if (choice == 3) {
    // A twin, whose paths all tie with the old vertex's.
    for (Index i = std::ssize(part.edges) - 1; i >= 0; --i) {
      Edge edge = part.edges[i];
      if (edge.tail != old && edge.head != old) continue;
      (edge.tail == old ? edge.tail : edge.head) = added;
      part.edges.push_back(edge);
    }
  }
}

Edge Mutator::new_edge(const Part& part, Index tail, Index head) {
  Edge edge = part.edges.empty() ? Edge{} : dice_.one_of(part.edges);
  edge.tail = tail;
  edge.head = head;
  edge.lower = 0;
  if (dice_.one_in(2)) edge.weight = related_number(part.numbers(), range_, dice_);
  return edge;
}

void Mutator::add_edge(Part& part) {
  const Index tail = dice_.below(part.vertices);
  Edge edge = new_edge(part, tail, dice_.below(part.vertices));
  const Index choice = part.edges.empty() ? 0 : dice_.weighted({4, 1, 1, 4});
  if (choice > 0) {
    const Edge& first = dice_.one_of(part.edges);
    edge.tail = choice == 2 ? first.head : first.tail;
    edge.head = choice == 2 ? first.tail : first.head;
    if (choice == 3) edge.weight = first.weight;
  }
  if (choice == 3) {
    // Beside a walk, and as heavy or nearly so.
    for (Index hops = dice_.scaled(8); hops > 0; --hops) {
      const Edge* next = nullptr;
      Index seen = 0;
      for (const Edge& out : part.edges) {
        if (out.tail == edge.head && dice_.one_in(++seen)) next = &out;
      }
      if (next == nullptr) break;
      edge.head = next->head;
      edge.weight = clamped(edge.weight + next->weight);
    }
    edge.weight = clamped(edge.weight + dice_.between(-1, 1) * dice_.scaled(4));
    if (!range_.may_be_negative) edge.weight = std::abs(edge.weight);
  }
  part.edges.insert(part.edges.begin() + dice_.between(0, std::ssize(part.edges)), edge);
}

void Mutator::mutate_edges(Part& part) {
  if (part.edges.empty()) return part.form == Part::Form::tree ? void() : add_edge(part);
  const Index at = dice_.below(std::ssize(part.edges));
  const Index v = dice_.below(part.vertices);
  Edge& edge = part.edges[at];
  switch (part.form == Part::Form::tree ? 0 : dice_.weighted({6, 6, 16, 12, 3, 2, 2, 1, 1})) {
    case 0:
      edge.tail = v;
      return;
    case 1:
      edge.head = v;
      return;
    case 2:
      return add_edge(part);
    case 3:
      return remove_edges(part, at, 1);
    case 4:
      return std::swap(edge.tail, edge.head);
    case 5:
      return remove_edges(part, at, dice_.scaled(std::ssize(part.edges)));
    case 6: {
      const bool outwards = dice_.one_in(2);
      for (Index spokes = dice_.scaled(part.vertices); spokes > 0; --spokes) {
        const Index other = dice_.below(part.vertices);
        part.edges.push_back(outwards ? new_edge(part, v, other) : new_edge(part, other, v));
      }
      return;
    }
    case 7:
      for (Edge& each : part.edges) std::swap(each.tail, each.head);
      return;
    default:
      part.undirected = !part.undirected;
  }
}

void Mutator::mutate_amounts(Part& part) {
  if (part.edges.empty()) return;
  Edge& edge = part.edges[dice_.below(std::ssize(part.edges))];
  const Edge& other = dice_.one_of(part.edges);
  const auto near = [&](Int own, Int others) {
    return related_number({own, others}, {range_.largest, false}, dice_);
  };
  if (part.has_transit) {
    edge.transit = near(edge.transit, other.transit);
  } else if (dice_.one_in(2)) {
    edge.capacity = near(edge.capacity, other.capacity);
    edge.lower = std::min(edge.lower, edge.capacity);
  } else if (dice_.one_in(2) || part.supplies.empty()) {
    edge.lower = std::min(near(edge.lower, edge.capacity), edge.capacity);
  } else {
    const Int moved = (dice_.one_in(2) ? 1 : -1) * near(edge.capacity, 1);
    part.supplies[edge.tail] = clamped(part.supplies[edge.tail] + moved);
    part.supplies[edge.head] = clamped(part.supplies[edge.head] - moved);
  }
}

void Mutator::mutate_order(Specimen& specimen, Index which) {
  Part& part = specimen.parts[which];
  const Index u = dice_.below(part.vertices);
  switch (part.edges.empty() ? 0 : dice_.weighted({6, 4, 1, 1, 1, 1})) {
    case 0:
      return swap_vertices(specimen, which, u, dice_.below(part.vertices));
    case 1: {
      Edge& one = part.edges[dice_.below(std::ssize(part.edges))];
      return std::swap(one, part.edges[dice_.below(std::ssize(part.edges))]);
    }
    case 2:
      return shuffle_vertices(specimen, which);
    case 3:
      return shuffle_edges(part);
    case 4:
      return std::reverse(part.edges.begin(), part.edges.end());
    default: {
      std::vector<Index> place(part.vertices);
      for (Index v = 0; v < part.vertices; ++v) place[v] = part.vertices - 1 - v;
      renumber(specimen, which, place);
    }
  }
}

void Mutator::shuffle_vertices(Specimen& specimen, Index which) {
  const std::vector<Vertex> order = dice_.permutation(specimen.parts[which].vertices);
  renumber(specimen, which, {order.begin(), order.end()});
}

void Mutator::shuffle_edges(Part& part) {
  for (Index i = std::ssize(part.edges) - 1; i > 0; --i) {
    std::swap(part.edges[i], part.edges[dice_.below(i + 1)]);
  }
}

}  // namespace pram::lab::hunt
