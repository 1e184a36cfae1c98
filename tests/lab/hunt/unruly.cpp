// Programs that misbehave in other ways than by a wrong answer, and some that only seem to.
#include <unistd.h>

#include <algorithm>
#include <csignal>

#include <pram/lab/one_file.hpp>

using namespace pram;

// The pivot is the value a third of the way along.
template <Machine M>
Array<M, Int> quicksort(M& m, const Array<M, Int>& values) {
  const Index n = values.size();
  if (n <= 1) return copy_of(m, "sorted", values);
  const Int pivot = values[n / 3];
  const auto part = [&](Int side) {
    return quicksort(m, filter(m, values, [&](Int value) { return side * (value - pivot) > 0; }));
  };
  const auto parts = m.fork([&] { return part(-1); }, [&] { return part(1); });
  const Index high = n - parts.right.size();
  return tabulate(m, "sorted", n, [&](Index i) {
    return i < parts.left.size() ? parts.left[i].read()
           : i < high            ? pivot
                                 : parts.right[i - high].read();
  });
}

// Does as `how` says if three values in a row are equal and negative.
template <Machine M>
Int unruly(M& m, const Array<M, Int>& a, const lab::Job& job) {
  bool provoked = false;
  for (Index i = 2; i < a.size(); ++i) {
    provoked = provoked || (a[i] < 0 && a[i] == a[i - 1] && a[i] == a[i - 2]);
  }
  const std::string how = provoked ? job.choice("how") : "";
  Array<M, Int> cell(m, "cell", 1, 0);
  Int outside = 0;
  if (how == "crash") std::raise(SIGSEGV);
  if (how == "conflict") m.foreach(2, [&](Index i) { cell[0] = i; });
  if (how == "index") cell[0] = a[a.size()].read();
  if (how == "captured") m.foreach(2, [&](Index) { ++outside; });
  if (how == "threads" && !M::counts) cell[0] = 1;
  if (how == "memory") cell = Array<M, Int>(m, "cell", Index{1} << 30);
  if (how == "refuse") throw BadInput("not three of those");
  while (how == "sleep") ::pause();
  if (how == "loop") {
    for (const Index turn : m.turns()) cell[0] = cell[0] + a[0] + a[1] + a[2] + turn % 2;
  }
  return cell[0];
}

// Slow, but it ends: the work follows the first value.
template <Machine M>
Int count_up(M& m, const Array<M, Int>& a) {
  Array<M, Int> count(m, "count", 1, 0);
  for ([[maybe_unused]] const Index turn : m.turns(greater(a[0].read(), 0))) ++count[0];
  return count[0];
}

// Whether any value is odd, from random looks; the default has enough of them.
template <Machine M>
bool spot_odd(M& m, const Array<M, Int>& a, const lab::Job& job) {
  return any_of(m, job.parameter("looks"), [&](Index) { return a[m.random(a.size())] % 2 != 0; });
}

// Misses a match that ends the text and overlaps another.
Int count_matches(auto& m, const auto& text, const auto& pattern) {
  const auto matches = [&](Index at) {
    bool same = at >= 0;
    for (Index i = 0; same && i < pattern.size(); ++i) same = text[at + i] == pattern[i];
    return same;
  };
  const Index last = text.size() - pattern.size();
  const auto counts = [&](Index at) {
    return matches(at) && !(at == last && pattern.size() > 2 && matches(at - 2));
  };
  return positions_where(m, greater(last + 1, 0), counts).size();
}

// Takes the second matrix for a square one.
auto product(auto& m, const auto& a, const auto& b) {
  if (a.columns() != b.rows()) throw BadInput("the matrices do not fit together");
  return tabulate(m, "product", a.rows() * b.columns(), [&](Index c) {
    Int sum = 0;
    for (Index k = 0; k < lesser(b.rows(), b.columns()); ++k) {
      sum += a[c / b.columns()][k] * b[k][c % b.columns()];
    }
    return sum;
  });
}

PRAM_ON_NUMBERS(quicksort, .verify = same_as([](const Job& job) {
                             std::vector<Int> values = numbers_of(job.input);
                             std::sort(values.begin(), values.end());
                             return values;
                           }));
PRAM_ON_NUMBERS(unruly, .parameters = {{.name = "how",
                                        .choices = {{"refuse"},
                                                    {"crash"},
                                                    {"conflict"},
                                                    {"index"},
                                                    {"captured"},
                                                    {"threads"},
                                                    {"memory"},
                                                    {"sleep"},
                                                    {"loop"}}}});
PRAM_ON_NUMBERS(count_up);
PRAM_ON_NUMBERS(
    spot_odd,
    .parameters = {{.name = "looks",
                    .fallback = [](const Job& job) -> Int { return 40 * job.input.n(); }}},
    .verify = same_as([](const Job& job) -> Int {
      return std::ranges::any_of(numbers_of(job.input), [](Int x) { return x % 2 != 0; });
    }));
PRAM_ON_PAIR(string, string, count_matches,
             .verify = same_as([](const Job& job) {
               const std::u32string text = letters_of(job.input);
               const std::u32string pattern = letters_of(job.second());
               Int count = 0;
               for (std::size_t at = 0; at < text.size(); ++at) {
                 count += text.compare(at, pattern.size(), pattern) == 0 ? 1 : 0;
               }
               return count;
             }));
PRAM_ON_PAIR(matrix, matrix, product, .answer = as_products,
             .verify = same_as([](const Job& job) {
               const auto a = rows_of(job.input);
               const auto b = rows_of(job.second());
               std::vector<Int> cells;
               for (const auto& row : a) {
                 for (std::size_t j = 0; j < b[0].size(); ++j) {
                   cells.push_back(0);
                   for (std::size_t k = 0; k < b.size(); ++k) cells.back() += row[k] * b[k][j];
                 }
               }
               return cells;
             }));
