// Algorithms on strings and on pairs, as a user writes them.
#include <algorithm>

#include <pram/lab/one_file.hpp>
using namespace pram;
using namespace pram::lab;

// By antidiagonals.
template <Machine M>
Int edit_distance(M& m, const auto& a, const auto& b) {
  DenseMatrix<M> d(m, "d", a.size() + 1, b.size() + 1);
  for (const Index sum : m.turns(a.size() + b.size() + 1)) {
    const Index first = greater(0, sum - b.size());
    m.foreach(lesser(sum, a.size()) - first + 1, [&](Index k) {
      const Index i = first + k;
      const Index j = sum - i;
      d[i][j] = i == 0 || j == 0 ? sum
                                 : lesser(d[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1),
                                          lesser(d[i - 1][j], d[i][j - 1]) + 1);
    });
  }
  return d[a.size()][b.size()];
}

auto matches(auto& m, const auto& text, const auto& pattern) {
  return positions_where(m, greater(0, text.size() - pattern.size() + 1), [&](Index i) {
    return !any(m, pattern, [&](char32_t letter, Index j) { return text[i + j] != letter; });
  });
}

auto backwards(auto& m, const auto& text) {
  return tabulate(m, "backwards", text.size(),
                  [&](Index i) { return text[text.size() - 1 - i].read(); });
}

PRAM_ON_PAIR(string, string, edit_distance);
PRAM_ON_PAIR(numbers, numbers, edit_distance, .name = "number-edits", .answer = as_count);
PRAM_ON_PAIR(string, string, matches,
             .verify = such_that([](const Job& job, const Answer& answer) {
               return !numbers_of(answer).empty() ||
                      letters_of(job.input).find(letters_of(job.second())) == std::u32string::npos;
             }));
PRAM_ON(string, backwards, .verify = same_as([](const Job& job) {
                             std::u32string text = letters_of(job.input);
                             std::ranges::reverse(text);
                             return text;
                           }));
