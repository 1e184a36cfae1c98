// Families of strings, matrices, points and trees.
#include <algorithm>
#include <cmath>

#include <pram/lab/inputs/draft.hpp>

namespace pram::lab {
namespace {

const FamilyKey letters_key{"letters", "how many of a to z it uses, by default 4"};

std::string random_letters(Draft& draft, Index length) {
  const Int letters = draft.value("letters", {.fallback = 4, .least = 1, .most = 26});
  std::string text(length, 'a');
  for (char& c : text) c = static_cast<char>('a' + draft.random().between(0, letters - 1));
  return text;
}

void add_string(Draft& draft, std::string_view text) {
  Column& letters = draft.start_string(std::ssize(text));
  for (const char c : text) letters.push_back(c);
}

void build_string(Draft& draft) {
  const Int period = draft.value("period", {.fallback = draft.n(), .least = 1});
  Column& letters = draft.start_string(draft.n());
  const std::string block = random_letters(draft, std::min(period, draft.n()));
  for (Index i = 0; i < draft.n(); ++i) letters.push_back(block[i % period]);
}

void build_similar_strings(Draft& draft) {
  const Index n = draft.n();
  const Int edits = draft.value("edits", {.fallback = (n + 9) / 10, .least = 0, .most = n});
  const std::string text = random_letters(draft, n);
  const std::string fresh = random_letters(draft, n);
  const std::vector<Vertex> rank = draft.random().permutation(n);
  std::string edited;
  for (Index i = 0; i < n; ++i) {
    // In turn a substitution, an insertion and a deletion.
    if (rank[i] < edits && rank[i] % 3 != 2) edited += fresh[i];
    if (rank[i] >= edits || rank[i] % 3 == 1) edited += text[i];
  }
  add_string(draft, text);
  add_string(draft, edited);
}

void build_text_and_pattern(Draft& draft) {
  const Index n = draft.n();
  const Int m = draft.value("m", {.fallback = std::min<Int>(n, 8), .least = 1, .most = n});
  const std::string text = random_letters(draft, n);
  add_string(draft, text);
  add_string(draft, text.substr(draft.random().between(0, n - m), m));
}

void build_matrix(Draft& draft) {
  const Int columns = draft.value("columns", {.fallback = draft.n(), .least = 1});
  Column& entries = draft.start_matrix(draft.n(), columns);
  for (Index i = 0; i < draft.n() * columns; ++i) entries.push_back(draft.random_weight());
}

void build_points(Draft& draft) {
  const Int least = draft.value("min_weight", {.fallback = 1});
  const Int most = draft.value("max_weight", {.fallback = 1'000'000});
  Column& coordinates = draft.start_points(draft.n());
  for (Index i = 0; i < 2 * draft.n(); ++i)
    coordinates.push_back(draft.random().between(least, most));
}

void build_circle(Draft& draft) {
  constexpr Int largest = 1'000'000'000;
  const Int radius = draft.value("radius", {.fallback = largest, .least = 1, .most = largest});
  Column& coordinates = draft.start_points(draft.n());
  for (Index i = 0; i < draft.n(); ++i) {
    const Int x = draft.random().between(-radius, radius);
    // IEEE 754 fixes a square root to the last bit, which it does not do for a sine.
    const Int y = std::llround(std::sqrt(static_cast<double>(radius * radius - x * x)));
    coordinates.push_back(x);
    coordinates.push_back(draft.random().between(0, 1) == 0 ? y : -y);
  }
}

void build_random_tree(Draft& draft) {
  const Int reach = draft.value("reach", {.fallback = draft.n(), .least = 1});
  draft.start_tree(draft.n());
  const std::vector<Vertex> order = draft.random().permutation(draft.n());
  for (Index i = 1; i < draft.n(); ++i) {
    draft.add_arc(order[i - draft.random().between(1, std::min(i, reach))], order[i]);
  }
}

void build_balanced_tree(Draft& draft) {
  const Int degree = draft.value("degree", {.fallback = 2, .least = 1});
  draft.start_tree(draft.n());
  for (Index v = 1; v < draft.n(); ++v) draft.add_arc((v - 1) / degree, v);
}

const FamilyRegistration string_family(
    {.name = "string",
     .summary = "random letters",
     .kind = InputKind::string,
     .keys = {letters_key, {"period", "the string repeats after so many letters, by default n"}},
     .build = build_string});
const FamilyRegistration similar_strings_family(
    {.name = "similar-strings",
     .summary = "a random string, and a copy with random edits",
     .kind = InputKind::string.paired_with(InputKind::string),
     .keys = {letters_key, {"edits", "by default a tenth of n"}},
     .build = build_similar_strings});
const FamilyRegistration text_and_pattern_family(
    {.name = "text-and-pattern",
     .summary = "a random string, and a piece of it",
     .kind = InputKind::string.paired_with(InputKind::string),
     .keys = {letters_key, {"m", "the length of the piece, by default 8"}},
     .build = build_text_and_pattern});
const FamilyRegistration matrix_family({.name = "matrix",
                                        .summary = "n rows of random whole numbers",
                                        .kind = InputKind::matrix,
                                        .keys = {{"columns", "by default n"}},
                                        .build = build_matrix});
const FamilyRegistration points_family(
    {.name = "points",
     .summary = "random points in a square",
     .kind = InputKind::points,
     .keys = {{"min_weight", "the least coordinate, by default 1"},
              {"max_weight", "the greatest coordinate, by default 1000000"}},
     .build = build_points});
const FamilyRegistration circle_family({.name = "circle",
                                        .summary = "random points on a circle, rounded",
                                        .kind = InputKind::points,
                                        .keys = {{"radius", "by default 1e9, which is the most"}},
                                        .build = build_circle});
const FamilyRegistration tree_family(
    {.name = "tree",
     .summary = "a random tree, its vertices in random order",
     .kind = InputKind::tree,
     .keys = {{"reach",
               "a parent is among so many last added vertices, by default n; 1 for a path"}},
     .build = build_random_tree});
const FamilyRegistration balanced_tree_family({.name = "balanced-tree",
                                               .summary = "a tree that is filled level by level",
                                               .kind = InputKind::tree,
                                               .keys = {{"degree", "children, by default 2"}},
                                               .build = build_balanced_tree});

}  // namespace
}  // namespace pram::lab
