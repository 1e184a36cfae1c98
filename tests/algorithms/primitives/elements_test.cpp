// Reading by elements: the answers against the standard library's, and the costs in closed form.
#include <algorithm>
#include <iterator>

#include <pram/algorithms/primitives/pack.hpp>
#include <pram/tests/support/engines.hpp>

// A program's own function with one of the common names.
namespace own {
template <class M, class S, class Keep>
int filter(M&, const S&, const Keep&) {
  return 7;
}
int filtered(pram::Simulator& m, const pram::Array<pram::Simulator, pram::Int>& a) {
  return filter(m, a, [](pram::Int) { return true; });
}
}  // namespace own

namespace pram {
namespace {

struct Pair {
  Int key;
  Int place;
};
using Pairs = Array<Simulator, Pair>;
using Numbers = Array<Simulator, Int>;

template <class Program>
Cost cost_of(Index n, const Program& program) {
  Simulator m;
  Numbers a = load(m, "a", n, [](Index i) { return i; });
  Pairs pairs = load(m, "pairs", n, [](Index i) { return Pair{i % 3, i}; });
  m.run([&] { program(m, a, pairs); });
  return m.report().cost;
}

void check_cost(const Cost& cost, Int work, Int depth) {
  CHECK(cost.work == work);
  CHECK(cost.depth == depth);
}

TEST_CASE("-> is one read, ++ a read and a write, and range-for a read for each element") {
  check_cost(cost_of(5, [](auto&, auto&, Pairs& p) { CHECK(p[4]->key + p[4]->place == 5); }), 2, 2);
  const auto count = [](auto&, Numbers& a, auto&) {
    ++a[1];
    a[1]++;
    --a[2];
    a[2]--;
    CHECK(a[1] - a[2] == 3);
  };
  check_cost(cost_of(3, count), 10, 10);
  for (const Index n : {0, 1, 10}) {
    const auto walk = [n](auto&, Numbers& a, const Pairs& pairs) {
      Int sum = 0;
      for (const Int x : a) sum += x;
      for (const auto& [key, place] : pairs.slice(n / 2, n)) sum -= place;
      CHECK(sum == n / 2 * (n / 2 - 1) / 2);
    };
    check_cost(cost_of(n, walk), 2 * n - n / 2, 2 * n - n / 2);
  }
}

TEST_CASE("for_each, tabulate and mapped cost one read for each element that is used") {
  for (const Index n : {1, 7, 100}) {
    const auto copy = [](auto& m, Numbers& a, Pairs& pairs) {
      for_each(m, pairs, [&](Pair pair) { a[pair.place] = pair.key; });
    };
    check_cost(cost_of(n, copy), 3 * n, 3);
    const auto doubled = [](auto& m, Numbers& a, auto&) {
      tabulate(m, "doubled", a, [](Int x, Index i) { return x + i; });
    };
    check_cost(cost_of(n, doubled), 1 + 3 * n, 4);
    const auto keys = [](auto& m, auto&, Pairs& pairs) {
      tabulate(m, "keys", pairs, [](auto pair) { return pair.key; });
    };
    check_cost(cost_of(n, keys), 1 + 3 * n, 4);
    const auto twice = [](auto&, Numbers& a, auto&) {
      const auto next = mapped(a, [](Int x) { return x + 1; });
      CHECK(next[0] + next[0] == 2);
    };
    check_cost(cost_of(n, twice), 2, 2);
  }
}

TEST_CASE("filter, least and any cost what pack, reduce and any_of do") {
  const auto odd = [](Int x) { return x % 2 == 1; };
  for (const Index n : {0, 1, 7, 100}) {
    const auto check_same = [n](const auto& by_element, const auto& by_index) {
      const Cost cost = cost_of(n, [&](auto& m, Numbers& a, auto&) { by_element(m, a); });
      const Cost wanted = cost_of(n, [&](auto& m, Numbers& a, auto&) { by_index(m, a); });
      check_cost(cost, wanted.work, wanted.depth);
      CHECK(cost.soft_work == wanted.soft_work);
      CHECK(cost.soft_depth == wanted.soft_depth);
    };
    check_same([&](auto& m, auto& a) { filter(m, a, odd); },
               [&](auto& m, auto& a) { pack(m, a, [&](Index i) { return odd(a[i]); }); });
    check_same([&](auto& m, auto& a) { least(m, a, 0); },
               [&](auto& m, auto& a) { reduce(m, a, 0, plus); });
    check_same([&](auto& m, auto& a) { any(m, a, odd); },
               [&](auto& m, auto& a) { any_of(m, n, [&](Index i) { return odd(a[i]); }); });
  }
}

TEST_CASE("the functions over elements answer as the standard library's do") {
  const auto small = [](Int x) { return x < 3; };
  const auto by_key = [](const Pair& a, const Pair& b) { return a.key < b.key; };
  for (const Index n : {0, 1, 2, 33, 500}) {
    std::vector<Int> values;
    for (Index i = 0; i < n; ++i) values.push_back(static_cast<Int>(detail::mix(i + n) % 16));
    std::vector<Int> kept;
    std::ranges::copy_if(values, std::back_inserter(kept), small);
    const Int first_least = n == 0 ? -1 : std::ranges::min_element(values) - values.begin();
    test::on_every_engine(Model::erew, [&](auto& m) {
      const auto a = load(m, "a", values);
      const auto pairs = mapped(a, [](Int x, Index i) { return Pair{x, i}; });
      CHECK(unload(m.run([&] { return filter(m, a, small); })) == kept);
      CHECK(m.run([&] { return any(m, a, small); }) == !kept.empty());
      CHECK(m.run([&] { return any(m, mapped(a, small)); }) == !kept.empty());
      CHECK(m.run([&] { return least(m, pairs, {0, -1}, by_key); }).place == first_least);
    });
  }
}

TEST_CASE("a program's own filter is still the one that it calls") {
  Simulator m;
  CHECK(own::filtered(m, {}) == 7);
}

}  // namespace
}  // namespace pram
