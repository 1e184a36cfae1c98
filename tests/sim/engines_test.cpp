// What a program computes is the same on every engine, in every order.
#include <algorithm>
#include <set>

#include <pram/sim/bag.hpp>
#include <pram/sim/relaxed_min.hpp>
#include <pram/tests/support/engines.hpp>

namespace pram {
namespace {

using test::failure_of;
using test::mentions;
using test::on_every_engine;
using Values = std::vector<Int>;

TEST_CASE("a step reads memory as it was, its own writes included") {
  on_every_engine(Model::erew, [](auto& m) {
    auto a = load(m, "a", Values{1, 2, 3, 4, 5, 6});
    auto b = load(m, "b", Values{7, 0});
    m.run([&] {
      m.foreach(2, [&](Index half) {
        const auto row = a.slice(3 * half, 3 * half + 3);
        m.step(3, [&](Index i) { row[(i + 1) % 3] = row[i]; });
        row[0] += 10;
      });
      m.step(1, [&](Index) {
        b[0] = 8;
        b[1] = b[0];
        b[0] = 9;
      });
    });
    CHECK(unload(a) == Values{13, 1, 2, 16, 4, 5});
    CHECK(unload(b) == Values{9, 7});
  });
}

TEST_CASE("combining and common writes, on narrow and wide cells") {
  on_every_engine(Model::crcw_combining, []<Machine M>(M& m) {
    auto a = load(m, "a", Values{1000, -1000, 5, 0});
    auto wide = load(m, "wide", std::vector<Int128>{0, 0});
    m.run([&] {
      const auto body = [&](Index i) {
        a[0].write_min(50 - i);
        a[1].write_max(i);
        a[2].write_add(i);
        a[3].write_common(7);
        wide[0].write_add(Int128{i} << 70);
        wide[1].write_common(Int128{1} << 80);
      };
      m.foreach(10,
                [&](Index tens) { m.foreach(10, [&](Index ones) { body(10 * tens + ones); }); });
      m.step(100, body);
    });
    CHECK(unload(a) == Values{-49, 99, 5 + 9900, 7});
    CHECK((unload(wide) == std::vector{Int128{9900} << 70, Int128{1} << 80}));
  });
}

TEST_CASE(
    "the lowest iteration wins a priority write, outer loops first; a later loop overwrites") {
  on_every_engine(Model::crcw_priority, [](auto& m) {
    auto a = load(m, "a", Values{0, 0, 0, 0});
    m.run([&] {
      m.foreach(5, [&](Index outer) {
        m.foreach(5, [&](Index inner) {
          if (outer + inner >= 6) a[0].write_priority(10 * outer + inner);
        });
        a[1].write_priority(outer);
        a[1].write_priority(outer + 100);
        a[2].write_priority(outer);
      });
      m.step(9, [&](Index i) {
        if (i >= 7) a[2].write_priority(i);
        if (i == 8) a[3] = a[2];
      });
    });
    CHECK(unload(a) == Values{24, 100, 7, 0});
  });
}

TEST_CASE("random draws and arbitrary winners depend on the seed and the place alone") {
  std::set<Int> winners;
  std::set<Int> draws;
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    Values first;
    const auto program = [&]<Machine M>(M& m) {
      const Values values = unload(m.run([&] {
        Array<M, Int> a(m, "a", 14);
        Bag<M> bag(m, "bag", 9, 1);
        m.foreach(3, [&](Index i) {
          m.foreach(2, [&](Index j) {
            a[1 + 4 * i + j] = m.random(Int{1} << 60);
            a[0].write_arbitrary(2 * i + j);
          });
          m.step(2, [&](Index j) { a[3 + 4 * i + j] = m.random(Int{1} << 60); });
        });
        bag.put(0, 0);
        bag.drain(0, [&](std::int32_t item) {
          if (item < 8) bag.put(0, item + 1);
        });
        a[13] = m.random(Int{1} << 60);
        return a;
      }));
      if (first.empty()) first = values;
      CHECK(values == first);
    };
    on_every_engine(Model::crcw_combining, program, seed);
    winners.insert(first[0]);
    draws.insert(first.begin() + 1, first.end());
  }
  CHECK(winners.size() >= 4);
  CHECK(draws.size() == 12 * 13);
}

TEST_CASE("an exception comes out of nested loops, and the machine runs again") {
  struct Oops {};
  on_every_engine(Model::crew, []<Machine M>(M& m) {
    auto a = load(m, "a", Values(6));
    const auto failing = [&] {
      m.foreach(6, [&](Index i) {
        // A sibling's failure must not cut this iteration's loops short.
        Array<M, Int> ones(m, "ones", 20, 1);
        for (Index j = 0; j < 20; ++j) a[i] += ones[j] - 1;
        m.phase("p", [&] {
          m.fork([] {},
                 [&] {
                   m.step(4, [&](Index j) {
                     ones[j] = 2;
                     if (i >= 3 && j == 2) throw Oops();
                   });
                 });
        });
      });
    };
    CHECK_THROWS_AS(m.run(failing), Oops);
    m.run([&] { m.foreach(6, [&](Index i) { a[i] += i; }); });
    CHECK(unload(a) == Values{0, 1, 2, 3, 4, 5});
    if constexpr (M::counts)
      CHECK(m.report().cost == Cost{.work = 18,
                                    .depth = 3,
                                    .span = 6,
                                    .peak_cells = 6,
                                    .soft_work = 18,
                                    .soft_depth = 3});
  });
}

TEST_CASE("misuse is refused on every engine") {
  on_every_engine(Model::crew, []<Machine M>(M& m) {
    const auto in_run = [&](const auto& body) { return failure_of([&] { m.run(body); }); };
    CHECK(mentions(failure_of([&] { m.foreach(1, [](Index) {}); }), "outside a run"));
    CHECK(mentions(in_run([&] { m.step(2, [&](Index) { m.foreach(1, [](Index) {}); }); }),
                   "inside a step"));
    CHECK(mentions(in_run([&] { m.step(2, [&](Index) { const Array<M, Int> a(m, "a", 1); }); }),
                   "inside a step"));
    CHECK(mentions(in_run([&] { load(m, "a", Values{1}); }), "free work"));
    CHECK(mentions(in_run([&] { unload(Array<M, Int>(m, "a", 1, 0)); }), "free work"));
    CHECK(mentions(in_run([&] { m.run([] {}); }), "free work"));
    CHECK(mentions(in_run([&] { const Array<M, Int> a(m, "a", -1); }), "cannot have -1 cells"));
  });
}

TEST_CASE("a shuffled order exposes a program that depends on order") {
  const auto last_writer = [](std::optional<std::uint64_t> shuffle) {
    Inspector m({.shuffle = shuffle});
    auto a = load(m, "a", Values{0});
    m.run([&] { m.foreach(1000, [&](Index i) { a[0] = i; }); });
    return unload(a)[0];
  };
  CHECK(last_writer({}) == 999);
  CHECK(last_writer(1) == last_writer(1));
  CHECK(last_writer(1) != last_writer(2));
}

TEST_CASE("long loops give the same answer once they are shared") {
  if (test::plain_threads_only) return;
  Threads m({.threads = 3});
  // The same loops are first short and then long, so that their last timing misleads.
  for (const Index columns : {1, 2, 100'000, 3, 70'000}) {
    auto a = load(m, "a", 8 * columns, [](Index i) { return i; });
    m.run([&] {
      m.foreach(
          8, [&](Index row) { m.foreach(columns, [&](Index j) { a[row * columns + j] += 1; }); });
      m.step(a.size(), [&](Index i) { a[i] = a[a.size() - 1 - i]; });
    });
    Values wanted(8 * columns);
    std::generate(wanted.begin(), wanted.end(), [next = 8 * columns]() mutable { return next--; });
    CHECK((unload(a) == wanted));
  }
}

TEST_CASE_TEMPLATE("a relaxed minimum ends as the least pair", Word, std::int32_t, Int, Int128) {
  on_every_engine(Model::crcw_combining, []<Machine M>(M& m) {
    using Key = Weight<M, Word>;
    m.run([&] {
      RelaxedMin<M, Word> least(m, "least", 2, {Key(100), -1});
      Array<M, Int> lowered(m, "lowered", 1, 0);
      m.foreach(40, [&](Index i) {
        const bool lowers =
            least.lower(0, Key(static_cast<Word>(i % 5 - 2)), static_cast<std::int32_t>(50 - i));
        if (lowers && i % 5 == 0) lowered[0].write_add(1);
        // The simulator shows an iteration no progress of its siblings.
        if constexpr (M::counts) CHECK((least.peek(0).word() == 100));
      });
      CHECK((least.look(0).key.word() == -2));
      CHECK(least.look(0).witness == 15);
      CHECK(least.look(1).witness == -1);
      CHECK(lowered[0].read() >= 1);
    });
  });
}

TEST_CASE("a drain visits refills, and leaves other buckets alone") {
  on_every_engine(Model::crcw_combining, []<Machine M>(M& m) {
    auto seen = load(m, "seen", Values(64));
    m.run([&] {
      Bag<M> bag(m, "bag", 64, 2);
      bag.put(0, 1);
      const Index visits = bag.drain(0, [&](std::int32_t item) {
        seen[item].write_add(1);
        m.foreach(2, [&](Index side) {
          bag.put(item < 16 ? 0 : 1, static_cast<std::int32_t>(2 * item + side));
        });
      });
      CHECK(visits == 31);
      CHECK(bag.drain(0, [](std::int32_t) {}) == 0);
      bag.drain(1, [&](std::int32_t item) { seen[item].write_add(2); });
    });
    const Values values = unload(seen);
    for (Index i = 1; i < 64; ++i) CHECK(values[i] == (i < 32 ? 1 : 2));
  });
}

TEST_CASE("the simulator pays for every round of a drain and every copy of an item") {
  Simulator m;
  m.run([&] {
    Bag<Simulator> bag(m, "bag", 4, 1);
    bag.put(0, 0);
    m.phase("drain", [&] {
      bag.drain(0, [&](std::int32_t item) {
        for (int copy = 0; item < 3 && copy < 2; ++copy) bag.put(0, item + 1);
      });
    });
  });
  // Four rounds read and reset the size, and a last read finds it 0. There are seven copies at 3
  // each and six puts at 3 each; a round's path has one copy, and all but the last two puts.
  CHECK(m.report().phases[0].work == 4 * 2 + 1 + 7 * 3 + 6 * 3);
  CHECK(m.report().phases[0].depth == 4 * 2 + 1 + 4 * 3 + 3 * 6);
}

TEST_CASE("what threads would make of a drain is refused: its rounds overlap, and items repeat") {
  const auto refusal = [](auto body) {
    Inspector m({.model = Model::crcw_combining});
    auto a = load(m, "a", Values{0, 0});
    return failure_of([&] {
      m.run([&] {
        Bag<Inspector> bag(m, "bag", 2, 1);
        bag.put(0, 0);
        bag.drain(0, [&](std::int32_t item) {
          Array<Inspector, Int> own(m, "own", 1, 0);
          if (item == 0) bag.put(0, 1);
          body(a, item);
        });
        a[0] = a[1];
      });
    });
  };
  CHECK(refusal([](auto& a, Index) { a[0].write_max(1); }).empty());
  CHECK(mentions(refusal([](auto& a, Index item) { a[item] = 1; }), "written in a drain"));
  CHECK(mentions(refusal([](auto& a, Index) { a[0].write_priority(1); }), "written in a drain"));
  CHECK(mentions(refusal([](auto& a, Index item) {
                   a[item].write_add(a[0] * item);
                   a[1].read();
                 }),
                 "what a sibling writes"));
}

TEST_CASE("a relaxed minimum belongs with the drain that lowers it") {
  using Key = Weight<Simulator>;
  Simulator m;
  const auto search = [&](RelaxedMin<Simulator, Int>& least) {
    Bag<Simulator> bag(m, "bag", 1, 1);
    bag.put(0, 0);
    bag.drain(0, [&](std::int32_t) { least.lower(0, Key(1), 0); });
  };
  const auto inside = [&](Index) {
    RelaxedMin<Simulator, Int> least(m, "least", 1, {Key(9), 0});
    search(least);
    CHECK(least.peek(0).word() == 1);
  };
  m.run([&] { m.foreach(2, inside); });
  const auto outside = [&] {
    RelaxedMin<Simulator, Int> least(m, "least", 1, {Key(9), 0});
    m.foreach(2, [&](Index) { search(least); });
  };
  CHECK(mentions(failure_of([&] { m.run(outside); }), "its owner did not start"));
}

TEST_CASE("random draws in a drain do not make its counts depend on the order of the puts") {
  on_every_engine(Model::crcw_combining, []<Machine M>(M& m) {
    m.run([&] {
      Bag<M> bag(m, "bag", 8, 1);
      m.foreach(16, [&](Index i) { bag.put(0, static_cast<std::int32_t>(i / 2)); });
      bag.drain(0, [&](std::int32_t item) {
        for ([[maybe_unused]] const Index turn : m.turns(item * m.random(50))) {
        }
      });
    });
  });
}

TEST_CASE("the relaxed constructs need CRCW-combining") {
  Inspector m({.model = Model::crcw_priority});
  CHECK(mentions(failure_of([&] { m.run([&] { Bag<Inspector>(m, "bag", 1, 1).put(0, 0); }); }),
                 "needs CRCW-combining"));
}

}  // namespace
}  // namespace pram
