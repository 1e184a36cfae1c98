// Exact costs of small programs, against closed forms worked out from docs/cost-model.md.
#include <algorithm>

#include <pram/tests/support/engines.hpp>

namespace pram {
namespace {

struct Times {
  Int work;
  Int depth;
  Int span;
};

using test::report_of;

template <class Program>
void check_times(Index n, Times wanted, const Program& program) {
  const Cost cost = report_of(n, program).cost;
  CAPTURE(n);
  CHECK(cost.work == wanted.work);
  CHECK(cost.depth == wanted.depth);
  CHECK(cost.span == wanted.span);
}

TEST_CASE("an empty loop is free") {
  check_times(1, {0, 0, 0}, [](auto& m, auto& a) {
    m.foreach(0, [&](Index) { a[0] = 1; });
    m.step(-3, [&](Index) { a[0] = 1; });
  });
}

TEST_CASE("a copy costs 3k, 3 and 3 + log k") {
  for (const auto& [k, log] : {std::pair{1, 0}, {2, 1}, {5, 3}, {8, 3}, {9, 4}, {1000, 10}}) {
    check_times(2 * k, {3 * k, 3, 3 + log},
                [k = k](auto& m, auto& a) { m.foreach(k, [&](Index i) { a[k + i] = a[i]; }); });
  }
}

TEST_CASE("loops in sequence add") {
  check_times(16, {2 * 16 + 3 * 4, 2 + 3, 6 + 5}, [](auto& m, auto& a) {
    m.foreach(16, [&](Index i) { a[i] = 0; });
    m.foreach(4, [&](Index i) { a[i] += 1; });
  });
}

TEST_CASE("a nested loop of r rows and c columns costs r(1 + 2c) and 3") {
  check_times(40, {5 * (1 + 2 * 8), 3, 3 + 3 + 3}, [](auto& m, auto& a) {
    m.foreach(5, [&](Index r) { m.foreach(8, [&](Index c) { a[8 * r + c] = 0; }); });
  });
}

TEST_CASE("a loop is as deep as its deepest iteration") {
  // Iteration i takes i turns of 2 each: the work is n + n(n - 1).
  check_times(10, {100, 19, 19 + 4}, [](auto& m, auto& a) {
    m.foreach(10, [&](Index i) {
      for (const Index turn : m.turns(i)) a[i] = turn;
    });
  });
}

TEST_CASE("depth and span may come from different iterations") {
  // The first branch has depth and span 1 + 5. The second has depth 1 + 1 and span 2 + 10.
  check_times(1, {2 + 5 + 1024, 6, 12 + 1}, [](auto& m, auto& a) {
    m.fork(
        [&] {
          for (Index i = 0; i < 5; ++i) a[0] = i;
        },
        [&] { m.foreach(1024, [](Index) {}); });
  });
}

TEST_CASE("a doubling scan of n = 2^L costs 4(nL - n + 1) and 4L") {
  // Its spans: the last step has n/2 iterations, and the others more.
  for (const Index log : {2, 3, 6}) {
    const Index n = Index{1} << log;
    check_times(n, {4 * (n * log - n + 1), 4 * log, 4 * log + log * log - 1}, [](auto& m, auto& a) {
      for (Index gap = 1; gap < a.size(); gap *= 2) {
        m.step(a.size() - gap, [&](Index i) { a[i + gap] = a[i] + a[i + gap]; });
      }
    });
  }
}

template <Machine M>
Int tree_sum(M& m, Slice<M, Int> a) {
  if (a.size() == 1) return a[0];
  const auto [left, right] = m.fork([&] { return tree_sum(m, a.slice(0, a.size() / 2)); },
                                    [&] { return tree_sum(m, a.slice(a.size() / 2, a.size())); });
  return left + right;
}

TEST_CASE("a sum by forks of n = 2^L costs 3n - 2, L + 1 and 2L + 1") {
  for (const Index log : {0, 1, 5}) {
    const Index n = Index{1} << log;
    check_times(n, {3 * n - 2, log + 1, 2 * log + 1},
                [n](auto& m, auto& a) { CHECK(tree_sum(m, a.slice()) == n * (n - 1) / 2); });
  }
}

TEST_CASE("a combining write costs 1") {
  check_times(65, {3 * 64, 3, 3 + 6},
              [](auto& m, auto& a) { m.foreach(64, [&](Index i) { a[64].write_add(a[i]); }); });
}

TEST_CASE("the maximum by all pairs has constant depth") {
  // n² iterations read two cells each, and the n(n - 1)/2 losing pairs write.
  check_times(16, {3 * 64 + 28, 4, 4 + 6}, [](auto& m, auto& a) {
    m.foreach(64, [&](Index pair) {
      if (a[pair / 8] < a[pair % 8]) a[8 + pair / 8].write_common(0);
    });
  });
}

TEST_CASE("an unset array costs 1, and a filled one its foreach more") {
  check_times(1, {1 + 1 + 2 * 100, 1 + 1 + 2, 4 + 7}, []<Machine M>(M& m, auto&) {
    const Array<M, Int> unset(m, "unset", 1000);
    const Array<M, Int> filled(m, "filled", 100, 7);
  });
}

TEST_CASE("turns cost 1 each, up to the break") {
  check_times(1, {7 + 4, 11, 11}, [](auto& m, auto&) {
    for ([[maybe_unused]] const Index i : m.turns(7)) {
    }
    for (const Index i : m.turns()) {
      if (i == 3) break;
    }
  });
}

TEST_CASE("steps inside a foreach") {
  // Each of 4 rows takes two steps of 3 iterations that cost 3.
  check_times(16, {4 * (1 + 2 * 9), 1 + 6, 1 + 2 * (3 + 2) + 2}, [](auto& m, auto& a) {
    m.foreach(4, [&](Index row) {
      for (int twice = 0; twice < 2; ++twice)
        m.step(3, [&](Index i) { a[4 * row + i] = a[4 * row + i + 1]; });
    });
  });
}

TEST_CASE("phases, observations and random draws are free") {
  check_times(1, {0, 0, 0},
              [](auto& m, auto&) { m.phase("p", [&] { m.observe("x", m.random(9)); }); });
}

TEST_CASE("additions and comparisons of weights are counted apart from work") {
  const Cost cost = report_of(1, []<Machine M>(M& m, auto&) {
                      Array<M, Weight<M>> least(m, "least", 1, Weight<M>(99));
                      m.foreach(10, [&](Index i) {
                        least[0].write_min(Weight<M>(i) + Weight<M>(1) - Weight<M>(2));
                      });
                      CHECK(std::is_eq(least[0].read() <=> Weight<M>(-1)));
                    }).cost;
  CHECK(cost.additions == 20);
  CHECK(cost.comparisons == 11);
  CHECK(cost.work == 3 + 20 + 1);
}

TEST_CASE("the arrays of parallel iterations are alive together, and those of a sequence are not") {
  const auto peak = [](const auto& program) { return report_of(10, program).cost.peak_cells; };
  CHECK(peak([]<Machine M>(M& m, auto&) {
          for (int i = 0; i < 4; ++i) const Array<M, Int> scratch(m, "scratch", 100);
        }) == 10 + 100);
  CHECK(peak([]<Machine M>(M& m, auto&) {
          { const Array<M, Int> before(m, "before", 5); }
          m.foreach(4, [&](Index i) {
            { const Array<M, Int> first(m, "first", 100 * i); }
            m.foreach(2, [&](Index) { const Array<M, Int> second(m, "second", 60); });
          });
          const Array<M, Int> after(m, "after", 700);
        }) == 10 + 120 + 120 + 200 + 300);
  CHECK(peak([]<Machine M>(M& m, auto&) {
          const auto make = [&] {
            const Array<M, Int> scratch(m, "scratch", 7);
            return Array<M, Int>(m, "kept", 20);
          };
          const auto both = m.fork(make, make);
          const Array<M, Int> after(m, "after", 13);
        }) == 10 + 2 * 27);
}

TEST_CASE("a phase's depth is its share of the critical path") {
  const Report report = report_of(3, [](auto& m, auto& a) {
    const auto spend = [&](const char* name, Index cell, Index units) {
      m.phase(name, [&] {
        for (Index i = 0; i < units; ++i) a[cell] = i;
      });
    };
    m.phase("outer", [&] {
      m.foreach(3, [&](Index i) {
        spend("wide", i, i == 0 ? 8 : 2);
        spend("deep", i, i == 1 ? 9 : 0);
      });
      // The deepest iteration here has no phase.
      m.fork([&] { spend("wide", 0, 3); },
             [&] {
               for (Index i = 0; i < 4; ++i) a[1] = i;
             });
      spend("wide", 0, 1);
      spend("outer", 0, 10);
    });
  });
  std::vector<PhaseCost> wanted{{"outer", 1, 24 + 9 + 1 + 10, 12 + 5 + 1 + 10},
                                {"outer/wide", 5, 16, 3},
                                {"outer/deep", 3, 9, 9}};
  for (PhaseCost& phase : wanted) {
    phase.soft_work = phase.work;
    phase.soft_depth = phase.depth;
  }
  CHECK(report.phases == wanted);
}

TEST_CASE("an observed quantity keeps its count, range and sum") {
  const Report report = report_of(
      1, [](auto& m, auto&) { m.foreach(4, [&](Index i) { m.observe("size", i - 1); }); });
  CHECK(report.observed == std::vector<Observed>{{"size", 4, -1, 2, 2}});
}

TEST_CASE("the work limit is exact, and stops an endless loop") {
  const auto spend = [](Int limit, Index turns) {
    Simulator m({.max_work = limit});
    m.run([&] {
      for ([[maybe_unused]] const Index i : m.turns(turns)) {
      }
    });
  };
  CHECK_NOTHROW(spend(100, 100));
  CHECK_THROWS_AS(spend(99, 100), LimitReached);
  CHECK_THROWS_AS(spend(1000, no_limit), LimitReached);
}

}  // namespace
}  // namespace pram
