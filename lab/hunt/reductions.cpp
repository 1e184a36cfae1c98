#include <pram/lab/hunt/reductions.hpp>

#include <algorithm>

#include <pram/lab/hunt/edits.hpp>
#include <pram/lab/hunt/numbers.hpp>

namespace pram::lab::hunt {
namespace {

using Reductions = std::vector<Reduction>;

constexpr Index few_vertices = 16;

// Halves, quarters and so on, down to each single item.
template <std::invocable<Index, Index> Visit>
void for_each_stretch(Index count, const Visit& visit) {
  for (Index length = (count + 1) / 2; length > 0; length = length == 1 ? 0 : (length + 1) / 2) {
    for (Index first = 0; first < count; first += length) visit(first, length);
  }
}

void add_removals(Reductions& steps, const Specimen& specimen, Index which) {
  const Part& part = specimen.parts[which];
  for_each_stretch(part.n(), [&](Index first, Index count) {
    steps.emplace_back([=](Specimen& s) { remove_items(s, which, first, count); });
  });
  for (Index column = 0; part.form == Part::Form::matrix && column < part.width; ++column) {
    steps.emplace_back([=](Specimen& s) { remove_column(s.parts[which], column); });
  }
  if (part.form != Part::Form::graph) return;
  for_each_stretch(std::ssize(part.edges), [&](Index first, Index count) {
    steps.emplace_back([=](Specimen& s) { remove_edges(s.parts[which], first, count); });
  });
  const auto merge = [&](Index kept, Index v) {
    steps.emplace_back([=](Specimen& s) { merge_vertices(s, which, kept, v); });
  };
  for (Index v = 0; v < part.vertices; ++v) {
    steps.emplace_back([=](Specimen& s) { bypass_vertex(s, which, v); });
    for (Index u = 0; u < v && part.vertices <= few_vertices; ++u) merge(u, v);
  }
  if (part.vertices <= few_vertices) return;
  for (const Edge& edge : part.edges) merge(edge.tail, edge.head);
}

// For sizes that must stay equal: those of a pair, or a matrix's own two.
void add_joint_removals(Reductions& steps, const Specimen& specimen) {
  const bool is_matrix = specimen.parts[0].form == Part::Form::matrix;
  const bool is_pair = specimen.parts.size() == 2;
  if (!is_matrix && !is_pair) return;
  for_each_stretch(specimen.n(), [&](Index first, Index count) {
    steps.emplace_back([=](Specimen& s) {
      for (Index which = 0; which < std::ssize(s.parts); ++which) {
        remove_items(s, which, first, count);
        for (Index i = 0; i < count; ++i) remove_column(s.parts[which], first);
      }
    });
  });
  for (Index inner = 0; is_matrix && is_pair && inner < specimen.parts[0].width; ++inner) {
    steps.emplace_back([=](Specimen& s) {
      remove_column(s.parts[0], inner);
      remove_items(s, 1, inner, 1);
    });
  }
}

// Every number that the part's file shows.
std::vector<Int*> numbers_in(Part& part) {
  std::vector<Int*> all;
  for (auto* list : {&part.values, &part.supplies}) {
    for (Int& number : *list) all.push_back(&number);
  }
  for (Edge& edge : part.edges) {
    all.push_back(&edge.weight);
    if (part.has_transit) all.push_back(&edge.transit);
    if (part.has_capacities) all.insert(all.end(), {&edge.lower, &edge.capacity});
  }
  return all;
}

// Towards 0, by ever shorter strides.
std::vector<Int> plainer_numbers(Int number) {
  std::vector<Int> plainer;
  if (number != 0) plainer.push_back(0);
  if (std::abs(number) > 1) plainer.push_back(1);
  if (number < 0) plainer.push_back(-number);
  for (Int stride = number / 2; stride != 0; stride /= 2) plainer.push_back(number - stride);
  return plainer;
}

// A step that maps every weight, value or letter, in all parts of that sort.
void add_mapping(Reductions& steps, bool of_letters, std::function<Int(Int)> map) {
  steps.emplace_back([of_letters, map = std::move(map)](Specimen& s) {
    for (Part& part : s.parts) {
      if ((part.form == Part::Form::letters) != of_letters) continue;
      std::vector<Int> numbers = part.numbers();
      for (Int& number : numbers) number = map(number);
      part.set_numbers(numbers);
    }
  });
}

// These keep ties, and most keep the order.
void add_joint_number_steps(Reductions& steps, const std::vector<Int>& ascending) {
  if (ascending.empty()) return;
  add_mapping(steps, false, [](Int) { return 0; });
  add_mapping(steps, false, [](Int) { return 1; });
  for (const Int origin : {rank_among(ascending, 1) - 1, Int{-1}, Int{0}}) {
    add_mapping(steps, false, [=](Int x) { return rank_among(ascending, x) - origin; });
  }
  for (const Int divisor : {1024, 16, 2}) {
    add_mapping(steps, false, [=](Int x) { return x / divisor; });
  }
  for (std::size_t i = 0; i < ascending.size(); ++i) {
    const Int edge = ascending[i];
    const Int inner = edge > 0
                          ? (i > 0 ? std::max<Int>(ascending[i - 1], 0) : 0)
                          : (i + 1 < ascending.size() ? std::min<Int>(ascending[i + 1], 0) : 0);
    for (Int shift = edge - inner; shift != 0; shift /= 2) {
      add_mapping(steps, false,
                  [=](Int x) { return (edge > 0 ? x >= edge : x <= edge) ? x - shift : x; });
    }
  }
}

// The letters of the strings, and a to c if those are all small letters.
std::vector<Int> alphabet_with(std::vector<Int> letters) {
  letters = distinct(std::move(letters));
  if (letters.empty() || letters[0] < 'a' || letters.back() > 'z') return letters;
  letters.insert(letters.end(), {'a', 'b', 'c'});
  return distinct(std::move(letters));
}

bool comes_before(const Edge& a, const Edge& b) {
  return std::tie(a.tail, a.head) < std::tie(b.tail, b.head);
}

// In the order in which a search from the source, and then from the others, meets them.
void number_by_search(Specimen& specimen) {
  const Part& part = specimen.parts[0];
  std::vector<Index> place(part.vertices, unset);
  std::vector<Index> queue;
  const auto meet = [&](Index v) {
    if (place[v] != unset) return;
    place[v] = std::ssize(queue);
    queue.push_back(v);
  };
  meet(specimen.source);
  for (Index done = 0, next_root = 0; done < part.vertices; ++done) {
    while (done == std::ssize(queue)) meet(next_root++);
    for (const Edge& edge : part.edges) {
      if (edge.tail == queue[done]) meet(edge.head);
      if (edge.head == queue[done]) meet(edge.tail);
    }
  }
  renumber(specimen, 0, place);
}

void add_setting_steps(Reductions& steps, const Specimen& specimen) {
  for (std::size_t i = 0; i < specimen.parameters.size(); ++i) {
    if (specimen.parameters[i] == unset) continue;
    steps.emplace_back([=](Specimen& s) { s.parameters[i] = unset; });
  }
  for (std::size_t which = 0; which < specimen.parts.size(); ++which) {
    steps.emplace_back([=](Specimen& s) { s.parts[which].undirected = false; });
    steps.emplace_back([=](Specimen& s) { s.parts[which].has_transit = false; });
    steps.emplace_back([=](Specimen& s) {
      s.parts[which].has_capacities = false;
      s.parts[which].supplies.clear();
    });
  }
  steps.emplace_back([](Specimen& s) { s.preset = 0; });
  steps.emplace_back([](Specimen& s) { s.target = unset; });
  steps.emplace_back([](Specimen& s) { s.source = 0; });
  if (specimen.source != 0)
    steps.emplace_back([](Specimen& s) { swap_vertices(s, 0, 0, s.source); });
  if (specimen.parts[0].is_graph()) steps.emplace_back(number_by_search);
  steps.emplace_back([](Specimen& s) {
    std::sort(s.parts[0].edges.begin(), s.parts[0].edges.end(), comes_before);
  });
  for (Int seed = 1; seed < std::min<Int>(specimen.seed, 10); ++seed) {
    steps.emplace_back([=](Specimen& s) { s.seed = seed; });
  }
}

}  // namespace

Reductions reductions_of_shape(const Specimen& specimen) {
  Reductions steps;
  add_joint_removals(steps, specimen);
  for (Index which = 0; which < std::ssize(specimen.parts); ++which) {
    add_removals(steps, specimen, which);
  }
  return steps;
}

Reductions reductions_of_numbers(const Specimen& specimen) {
  Reductions steps;
  add_setting_steps(steps, specimen);
  std::vector<Int> numbers;
  std::vector<Int> letters;
  for (const Part& part : specimen.parts) {
    std::vector<Int>& all = part.form == Part::Form::letters ? letters : numbers;
    for (const Int number : part.numbers()) all.push_back(number);
  }
  add_joint_number_steps(steps, distinct(numbers));
  const std::vector<Int> alphabet = alphabet_with(letters);
  const auto plainer_letters = [&](Int letter) {
    return std::vector<Int>(alphabet.begin(), alphabet.begin() + rank_among(alphabet, letter));
  };
  for (const Int letter : alphabet) {
    for (const Int other : plainer_letters(letter)) {
      add_mapping(steps, true, [=](Int x) {
        return x == letter ? other : x == other ? letter : x;
      });
    }
  }
  for (std::size_t which = 0; which < specimen.parts.size(); ++which) {
    Part part = specimen.parts[which];
    const std::vector<Int*> all = numbers_in(part);
    for (std::size_t i = 0; i < all.size(); ++i) {
      for (const Int plainer :
           part.form == Part::Form::letters ? plainer_letters(*all[i]) : plainer_numbers(*all[i])) {
        steps.emplace_back([=](Specimen& s) { *numbers_in(s.parts[which])[i] = plainer; });
      }
    }
  }
  return steps;
}

std::array<Int128, 6> heft_of(const Specimen& specimen) {
  std::array<Int128, 6> heft{};
  auto& [items, entries, settings, magnitudes, ends, disorder] = heft;
  for (Part part : specimen.parts) {
    items += part.n();
    for (const Edge& edge : part.edges) disorder += 2 * std::abs(edge.tail + 1 - edge.head);
    disorder += std::is_sorted(part.edges.begin(), part.edges.end(), comes_before) ? 0 : 1;
    entries += std::ssize(part.edges) + std::ssize(part.values);
    settings += part.undirected + part.has_transit + part.has_capacities + !part.supplies.empty();
    for (const Int* number : numbers_in(part)) magnitudes += 2 * std::abs(*number) + (*number < 0);
  }
  settings += std::ssize(specimen.parameters) - std::ranges::count(specimen.parameters, unset);
  ends = specimen.source + (specimen.target != unset) + specimen.preset + specimen.seed;
  return heft;
}

}  // namespace pram::lab::hunt
