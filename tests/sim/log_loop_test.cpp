// Soft counts of logarithmic loops, against closed forms, and the ways to abuse one.
#include <pram/tests/support/engines.hpp>

namespace pram {
namespace {

using test::failure_of;
using test::mentions;
using test::report_of;

void read_in_sequence(auto& a, Index reads) {
  for (Index i = 0; i < reads; ++i) static_cast<void>(a[0].read());
}

TEST_CASE("without marks the soft counts are the real ones") {
  const Cost cost =
      report_of(9, [](auto& m, auto& a) {
        m.foreach(9, [&](Index i) { m.foreach(i, [&](Index j) { read_in_sequence(a, j); }); });
      }).cost;
  CHECK(cost.soft_work == cost.work);
  CHECK(cost.soft_depth == cost.depth);
}

TEST_CASE("the doubling scan has the soft cost of its first step") {
  for (const Index log : {1, 3, 10}) {
    const Index n = Index{1} << log;
    const Report report = report_of(n, [](auto& m, auto& a) {
      for (const Index gap : m.doubling(a.size())) {
        m.step(a.size() - gap, [&](Index i) { a[i + gap] = a[i] + a[i + gap]; });
      }
    });
    CHECK(report.cost.work == 4 * (n * log - n + 1));
    CHECK(report.cost.depth == 4 * log);
    CHECK(report.cost.soft_work == 4 * (n - 1));
    CHECK(report.cost.soft_depth == 4);
    REQUIRE(report.log_loops.size() == 1);
    CHECK(mentions(report.log_loops[0].place, "log_loop_test.cpp:"));
    CHECK(report.log_loops[0].size == n);
    CHECK(report.log_loops[0].turns == log);
  }
}

TEST_CASE("the dearest turn and the deepest need not be the same") {
  const Cost cost = report_of(100, [](auto& m, auto& a) {
                      for (const Index turn : m.log_turns(100)) {
                        if (turn == 0) m.foreach(100, [&](Index i) { a[i] = 0; });
                        if (turn == 1) read_in_sequence(a, 30);
                        if (turn == 2) break;
                      }
                    }).cost;
  CHECK(cost.soft_work == 200);
  CHECK(cost.soft_depth == 30);
}

TEST_CASE("a parallel logarithmic loop has the soft work of its dearest iteration") {
  const Cost cost = report_of(1, [](auto& m, auto& a) {
                      m.log_foreach(1024, 10, [&](Index i) { read_in_sequence(a, i); });
                    }).cost;
  CHECK(cost.work == 10 + 45);
  CHECK(cost.soft_work == 1 + 9);
  CHECK(cost.soft_depth == 1 + 9);
}

TEST_CASE("soft depth follows its own deepest iteration") {
  const Cost cost = report_of(1, [](auto& m, auto& a) {
                      m.foreach(2, [&](Index i) {
                        if (i == 0) return read_in_sequence(a, 7);
                        for ([[maybe_unused]] const Index gap : m.doubling(1024)) {
                          read_in_sequence(a, 2);
                        }
                      });
                    }).cost;
  CHECK(cost.depth == 1 + 20);
  CHECK(cost.soft_depth == 1 + 7);
  CHECK(cost.soft_work == 2 + 7 + 2);
}

TEST_CASE("a phase inside a logarithmic loop has the soft cost of its dearest turn") {
  const Report report = report_of(1, [](auto& m, auto& a) {
    m.phase("all", [&] {
      for (Index repeat = 0; repeat < 3; ++repeat) {
        for (const Index gap : m.doubling(16)) {
          m.phase("rising", [&] { read_in_sequence(a, gap); });
          m.foreach(2, [&](Index) { m.phase("falling", [&] { read_in_sequence(a, 8 / gap); }); });
        }
      }
    });
  });
  CHECK(report.phases ==
        std::vector<PhaseCost>{{"all", 1, 3 * 53, 3 * 34, 3 * 19, 3 * 10},
                               {"all/rising", 12, 3 * 15, 3 * 15, 3 * 8, 3 * 8},
                               {"all/falling", 24, 3 * 30, 3 * 15, 3 * 16, 3 * 8}});
}

TEST_CASE("a linear loop passed off as logarithmic is stopped") {
  const auto take = [](Index turns) {
    return failure_of([&] {
      report_of(1, [&](auto& m, auto&) {
        for (const Index turn : m.log_turns(1024)) {
          if (turn + 1 == turns) break;
        }
      });
    });
  };
  CHECK(take(8 * 14).empty());
  CHECK(mentions(take(8 * 14 + 1), "log_loop_test.cpp:"));
  CHECK(mentions(take(1024), "more than 112 turns"));
  CHECK(mentions(failure_of([] {
                   report_of(1, [](auto& m, auto&) { m.log_foreach(1024, 1024, [](Index) {}); });
                 }),
                 "more than 112 turns"));
}

void visit_halves(auto& m, auto& a, Index n) {
  if (n == 1) return read_in_sequence(a, 1);
  for ([[maybe_unused]] const Index half : m.doubling(4)) visit_halves(m, a, n / 2);
}

TEST_CASE("recursion through a logarithmic loop is charged below its first level") {
  for (const Index n : {2, 64, 4096}) {
    const Cost cost = report_of(1, [&](auto& m, auto& a) { visit_halves(m, a, n); }).cost;
    CHECK(cost.depth == n);
    CHECK(cost.soft_depth == n / 2);
    CHECK(cost.soft_work == n / 2);
  }
}

void nest(auto& m, auto& a, int level) {
  if (level == 0) return read_in_sequence(a, 1);
  for ([[maybe_unused]] const Index gap : m.doubling(8, {"levels", level})) nest(m, a, level - 1);
}

TEST_CASE("six logarithmic loops nest, and a seventh is charged") {
  CHECK(report_of(1, [](auto& m, auto& a) { nest(m, a, 6); }).cost.soft_depth == 1);
  CHECK(report_of(1, [](auto& m, auto& a) { nest(m, a, 8); }).cost.soft_depth == 9);
}

TEST_CASE("every engine takes the same turns") {
  test::on_every_engine(Model::erew, [](auto& m) {
    std::vector<Index> gaps;
    m.run([&] {
      for (const Index size : {0, 1, 2, 9}) {
        for (const Index gap : m.doubling(size)) gaps.push_back(gap);
      }
    });
    CHECK(gaps == std::vector<Index>{1, 1, 2, 4, 8});
  });
}

}  // namespace
}  // namespace pram
