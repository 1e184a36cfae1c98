// Lemma 3.3 on its own, and the selection under it.
#include <numeric>
#include <random>

#include <pram/sim/load.hpp>
#include <pram/tests/algorithms/bmssp/checked_queue.hpp>
#include <pram/tests/support/engines.hpp>

namespace pram::test {
namespace {

using Sizes = std::vector<Index>;

Tuple pair_of(Index key, Int128 value) {
  return {.length = OpaqueKey::hide(value), .end = static_cast<Vertex>(key)};
}

// A queue with its surroundings, to be made inside a run.
template <class Queue>
struct Bench {
  Bench(Simulator& m, Index keys, Index block)
      : queue(m, {&domain}, {.keys = keys, .capacity = keys, .block = block}),
        pulled(m, "pulled", keys),
        batch(m, "batch", keys) {
    queue.initialize({});
  }

  Guarded domain;
  Queue queue;
  detail::BoundedList<Simulator> pulled;
  detail::BoundedList<Simulator, Tuple> batch;
};

template <std::invocable<Bench<CheckedQueue>&> Script>
void with_queue(Index keys, Index block, const Script& script) {
  Simulator m;
  m.run([&] {
    Bench<CheckedQueue> bench(m, keys, block);
    script(bench);
  });
}

TEST_CASE("Lemma 3.3: random operations") {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    CAPTURE(seed);
    std::mt19937_64 bits(seed);
    const auto draw = [&](Index bound) { return static_cast<Index>(bits() % bound); };
    const Index keys = 1 + draw(200);
    const Index spread = seed % 2 == 0 ? 4 : 1000;
    constexpr Int middle = 1'000'000;
    CHECK_NOTHROW(with_queue(keys, 1 + draw(seed % 3 == 0 ? 2 : 24), [&](auto& bench) {
      for (int turn = 0; turn < 500; ++turn) {
        const Index choice = draw(200);
        if (choice == 0) {
          bench.queue.initialize(pair_of(0, middle + spread));
        } else if (choice < 8) {
          const Int128 least = std::min<Int128>(bench.queue.least_value().length, middle);
          bench.batch.clear();
          for (Index i = draw(1 + keys / 3); i > 0; --i) {
            bench.batch.push(pair_of(draw(keys), least - 1 - draw(spread)));
          }
          bench.queue.batch_prepend(bench.batch.slice());
        } else if (choice < 24) {
          bench.queue.pull(bench.pulled);
        } else if (choice < 60) {
          bench.queue.erase(static_cast<Vertex>(draw(keys)));
        } else {
          bench.queue.insert(pair_of(draw(keys), middle - spread + draw(2 * spread)));
        }
      }
    }));
  }
}

struct WorkPerPair {
  double insert;
  double prepend;
  double pull;
};

// Inserts 16 blocks of values in random order and pulls them, then prepends as many.
WorkPerPair work_per_pair(Index block) {
  const Index n = 16 * block;
  std::mt19937_64 bits(1);
  const auto any_pair = [&](Index key) { return pair_of(key, bits() >> 1); };
  Simulator m;
  m.run([&] {
    Bench<UncheckedQueue> bench(m, n, block);
    m.phase("insert", [&] {
      for (Index key = 0; key < n; ++key) bench.queue.insert(any_pair(key));
    });
    m.phase("pull", [&] {
      while (!bench.queue.empty()) bench.queue.pull(bench.pulled);
    });
    for (Index key = 0; key < n; ++key) bench.batch.push(any_pair(key));
    m.phase("prepend", [&] { bench.queue.batch_prepend(bench.batch.slice()); });
  });
  const auto phases = m.report().phases;
  const auto per_pair = [&](int i) {
    return static_cast<double>(phases[i].work) / static_cast<double>(n);
  };
  return {.insert = per_pair(0), .prepend = per_pair(2), .pull = per_pair(1)};
}

// A heap or a sort would cost 1.4 to 1.6 times as much for each pair in the larger queue.
TEST_CASE("Lemma 3.3: the cost of a pair depends on N/M, not on M") {
  const WorkPerPair small = work_per_pair(1 << 8);
  const WorkPerPair large = work_per_pair(1 << 13);
  CHECK(large.insert < 1.25 * small.insert);
  CHECK(large.prepend < 1.25 * small.prepend);
  CHECK(large.pull < 1.25 * small.pull);
}

// Groups of five take 10 comparisons and the partition n, so T(n) ≤ 3n + T(n/5) + T(7n/10).
TEST_CASE("selection finds every rank within 30n comparisons") {
  std::mt19937_64 bits(1);
  for (Index n = 1; n < 3000; n += 1 + n / 8) {
    for (int order = 0; order < 6; ++order) {
      std::vector<Int> values(n);
      std::iota(values.begin(), values.end(), 0);
      if (order == 1) std::ranges::reverse(values);
      if (order == 2) std::reverse(values.begin() + n / 2, values.end());
      if (order > 2) std::shuffle(values.begin(), values.end(), bits);
      const auto rank = static_cast<Index>(bits() % n);
      Simulator m;
      auto cells = load(m, "values", values);
      Index comparisons = 0;
      m.run([&] {
        detail::partition_at_rank(cells.slice(), rank, [&](Int a, Int b) {
          ++comparisons;
          return a < b;
        });
      });
      values = unload(cells);
      CHECK(values[rank] == rank);
      CHECK(std::ranges::is_partitioned(values, [&](Int value) { return value < rank; }));
      CHECK(comparisons <= 30 * n);
    }
  }
}

TEST_CASE("slip: gathering exactly M values does not mean that none are left") {
  with_queue(3, 2, [](auto& bench) {
    for (const Index key : {2, 1, 0}) {
      bench.batch.push(pair_of(key, 10 + key));
      if (key == 1) continue;
      bench.queue.batch_prepend(bench.batch.slice());
      bench.batch.clear();
    }
    // The printed Pull stops after the first block, and returns B.
    CHECK(bench.queue.sizes_in_d0() == Sizes{2, 1});
    CHECK(bench.queue.sizes_in_d1() == Sizes{0});
    CHECK(bench.queue.pull(bench.pulled).end == 2);
  });
}

TEST_CASE("slip: the last block of D1 is needed after it has become empty") {
  with_queue(3, 1, [](auto& bench) {
    bench.queue.insert(pair_of(0, 10));
    bench.queue.insert(pair_of(1, 20));
    bench.queue.erase(1);
    // The printed Delete leaves only the first block, whose upper bound is 10.
    CHECK(bench.queue.sizes_in_d1() == Sizes{1, 0});
    bench.queue.insert(pair_of(2, 15));
    CHECK(bench.queue.sizes_in_d1() == Sizes{1, 1});
  });
}

TEST_CASE("slip: a split leaves more than half of an even M in one block") {
  with_queue(5, 4, [](auto& bench) {
    for (Index key = 0; key < 5; ++key) bench.queue.insert(pair_of(key, key));
    CHECK(bench.queue.sizes_in_d1() == Sizes{2, 3});
  });
}

}  // namespace
}  // namespace pram::test
