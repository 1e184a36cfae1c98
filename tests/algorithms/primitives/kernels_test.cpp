// The kernels: their real depth against the textbook's, and their soft counts against closed forms.
#include <array>

#include <pram/algorithms/primitives/list_ranking.hpp>
#include <pram/algorithms/primitives/ordered_set.hpp>
#include <pram/algorithms/primitives/select.hpp>
#include <pram/tests/support/engines.hpp>

namespace pram {
namespace {

using Numbers = Array<Simulator, Index>;

template <class Program>
Cost cost_of(Index n, const Program& program) {
  Simulator m;
  Numbers a = load(m, "a", n, [](Index i) { return i; });
  m.run([&] { program(m, a); });
  return m.report().cost;
}

void read_in_sequence(const Numbers& a, Index reads) {
  for (Index i = 0; i < reads; ++i) static_cast<void>(a[0].read());
}

void reduce_all(Simulator& m, Numbers& a) {
  reduce(m, a, 0, plus);
}
void scan_all(Simulator& m, Numbers& a) {
  scan(m, a, 0, plus, a.slice());
}
void pack_odd(Simulator& m, Numbers& a) {
  pack(m, a, [&](Index i) { return a[i] % 2 == 1; });
}
void merge_with_itself(Simulator& m, Numbers& a) {
  merge(m, a.slice(0, a.size() / 2), a.slice(0, a.size() / 2), ascending);
}
void sort_mixed(Simulator& m, Numbers& a) {
  sort(m, a.slice(), [](Index x, Index y) { return detail::mix(x) < detail::mix(y); });
}

TEST_CASE("the depths are within 1.3 times those of the textbook's trees") {
  struct Textbook {
    void (*program)(Simulator&, Numbers&);
    std::array<double, 3> depths;
  };
  constexpr std::array<Index, 3> sizes{1 << 6, 1 << 10, 1 << 16};
  for (const Textbook& textbook : {Textbook{reduce_all, {31, 51, 81}},
                                   {scan_all, {63, 103, 163}},
                                   {pack_odd, {73, 113, 173}},
                                   {merge_with_itself, {30, 50, 80}},
                                   {sort_mixed, {117, 291, 704}}}) {
    for (std::size_t i = 0; i < sizes.size(); ++i) {
      const auto depth = static_cast<double>(cost_of(sizes[i], textbook.program).depth);
      CHECK(depth <= 1.3 * textbook.depths[i]);
      CHECK(depth >= textbook.depths[i] / 1.3);
    }
  }
}

TEST_CASE("no size is summed or scanned in sequence") {
  for (Index n = 3; n <= 300; ++n) {
    CHECK(cost_of(n, reduce_all).depth <= 5 * ceil_log2(n));
    CHECK(cost_of(n, scan_all).depth <= 11 * ceil_log2(n));
  }
}

void check_soft(const Cost& cost, Int work, Int depth) {
  CHECK(cost.soft_work == work);
  CHECK(cost.soft_depth == depth);
  CHECK(cost.soft_work <= cost.work);
  CHECK(cost.soft_depth <= cost.depth);
}

TEST_CASE("a kernel on k elements costs k and 1") {
  for (const Index n : {2, 6, 100, 1024}) {
    CAPTURE(n);
    for (const auto program : {reduce_all, scan_all, sort_mixed}) {
      check_soft(cost_of(n, program), n, 1);
    }
    // These also make or copy an array, which is no part of the kernel.
    check_soft(cost_of(n, merge_with_itself), 1 + n, 2);
    check_soft(cost_of(n, pack_odd), (1 + 3 * n) + n + (1 + 4 * n / 2), 4 + 1 + 5);
    check_soft(cost_of(n, [](auto& m, auto& a) { select(m, a, 1, ascending); }), 1 + 4 * n, 5);
    check_soft(cost_of(n,
                       [](auto& m, auto& a) {
                         list_ranks(m, delayed(a.size(), [](Index v) { return v - 1; }));
                       }),
               1 + 3 * n, 4);
  }
}

TEST_CASE("an ordered set costs k and 1 for a batch, and 1 and 1 for a key") {
  const Cost cost = cost_of(500, [](Simulator& m, Numbers& a) {
    OrderedSet<Simulator, Index> set(m, "set", a.size());
    set.insert(a.slice());
    set.erase(a.slice(0, 40));
    CHECK(set.take_smallest(7).size() == 7);
    CHECK(set.at(set.rank(300)) == set.find(300));
  });
  // Three arrays, three batches, three keys, and the value that was found.
  check_soft(cost, 3 + (500 + 40 + 7) + 3 + 1, 3 + 3 + 3 + 1);
}

TEST_CASE("a binary search costs 1 and one call of its test") {
  const Cost cost = cost_of(1024, [](Simulator&, Numbers& a) {
    partition_point(0, a.size(), [&](Index i) { return a[i] + a[i] < 9; });
  });
  check_soft(cost, 1 + 2, 1 + 2);
}

TEST_CASE("a sequential loop in the caller's code is charged") {
  constexpr Index n = 256;
  check_soft(cost_of(n,
                     [](Simulator& m, Numbers& a) {
                       largest(m, n, [&](Index i) {
                         read_in_sequence(a, i);
                         return i;
                       });
                     }),
             n + n * (n - 1) / 2, 1 + (n - 1));
  const auto slowly = [](const Numbers& a, auto op) {
    return [&a, op](Index x, Index y) {
      read_in_sequence(a, n);
      return op(x, y);
    };
  };
  check_soft(cost_of(n, [&](auto& m, auto& a) { reduce(m, a, 0, slowly(a, plus)); }),
             n + (n - 1) * n, 1 + n);
  // A sort makes n log n comparisons, and is charged n of them.
  check_soft(cost_of(n, [&](auto& m, auto& a) { sort(m, a.slice(), slowly(a, ascending)); }),
             n + n * n, 1 + n);
  check_soft(cost_of(n, [&](auto& m, auto& a) { select(m, a, 9, slowly(a, ascending)); }),
             1 + 4 * n + n * n, 5 + n);
  check_soft(
      cost_of(n,
              [&](Simulator& m, Numbers& a) {
                const auto less = slowly(a, ascending);
                OrderedSet<Simulator, Index, decltype(less)>(m, "set", n, less).insert(a.slice());
              }),
      3 + n + n * n, 3 + 1 + n);
}

// A reduction of two values computes one after the other, so this is a sequential loop.
Index count_by_halves(Simulator& m, const Numbers& a, Index n) {
  if (n == 1) return a[1];
  return reduce(m, delayed(2, [&](Index) { return count_by_halves(m, a, n / 2); }), 0, plus);
}

TEST_CASE("recursion through a kernel is charged below four levels") {
  for (const Index n : {1 << 6, 1 << 12}) {
    const Cost cost = cost_of(2, [&](auto& m, auto& a) { count_by_halves(m, a, n); });
    CHECK(cost.depth == n);
    CHECK(cost.soft_depth == n / 16 + 4);
  }
}

TEST_CASE("engines cut a kernel differently, and still draw the same numbers") {
  for (const Index n : {2, 5, 12, 1000}) {
    std::optional<std::array<Index, 3>> first;
    test::on_every_engine(Model::crew, [&](auto& m) {
      const std::array<Index, 3> drawn = m.run([&] {
        const auto draws = delayed(n, [&](Index) { return m.random(1000); });
        const Index sum = reduce(m, draws, 0, plus);
        auto sums = sorted(m, draws, ascending);
        scan(m, draws, 0, plus, sums.slice());
        return std::array<Index, 3>{sum, sums[n - 1], m.random(1'000'000)};
      });
      if (!first) first = drawn;
      CHECK(drawn == *first);
    });
  }
}

TEST_CASE("every engine adds floating-point numbers in the same order") {
  for (const Index n : {7, 1000}) {
    std::optional<double> first;
    test::on_every_engine(Model::erew, [&](auto& m) {
      const auto terms = load(m, "a", n, [](Index i) { return 1 / static_cast<double>(i + 3); });
      const double sum = m.run([&] { return reduce(m, terms, 0, plus); });
      if (!first) first = sum;
      CHECK(sum == *first);
    });
  }
}

TEST_CASE("a step may still reduce a few values") {
  test::on_every_engine(Model::crew, [](auto& m) {
    auto a = load(m, "a", std::vector<Index>{1, 2, 3, 4});
    m.run([&] { m.step(2, [&](Index i) { a[i] = reduce(m, a.slice(i, i + 3), 0, plus); }); });
    CHECK(unload(a) == std::vector<Index>{6, 9, 3, 4});
  });
}

}  // namespace
}  // namespace pram
