// The primitives against the standard library, with operations that do not commute and keys that
// tie. The catalog's tests run them on threads.
#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

#include <pram/algorithms/primitives/list_ranking.hpp>
#include <pram/algorithms/primitives/ordered_set.hpp>
#include <pram/algorithms/primitives/pointer_jumping.hpp>
#include <pram/algorithms/primitives/select.hpp>
#include <pram/tests/support/engines.hpp>
#include <pram/tests/support/property.hpp>

namespace pram {
namespace {

using test::check_property;
using Values = std::vector<Int>;
using Bytes = std::vector<std::uint8_t>;

// x ↦ scale · x + shift
struct Affine {
  std::uint32_t scale = 1;
  std::uint32_t shift = 0;

  bool operator==(const Affine&) const = default;
};

Affine then(const Affine& f, const Affine& g) {
  return {f.scale * g.scale, f.shift * g.scale + g.shift};
}

std::vector<Affine> maps_of(const Bytes& bytes) {
  std::vector<Affine> maps;
  for (const std::uint32_t byte : bytes) maps.push_back({2 * byte + 3, byte});
  return maps;
}

// A key from 0 to 15, then the position, so that a loss of stability shows.
Values tagged(const Bytes& bytes) {
  Values values;
  for (const Int byte : bytes) values.push_back(byte % 16 * 10'000 + std::ssize(values));
  return values;
}

constexpr auto key_of = [](Int value) { return value / 10'000; };
constexpr auto by_key = [](Int a, Int b) { return key_of(a) < key_of(b); };

Values in_order(Values values) {
  std::sort(values.begin(), values.end());
  return values;
}

InspectorOptions checked(Model model) {
  return {.model = model, .shuffle = 3};
}

constexpr test::Trials long_lists{.count = 60, .largest = 1200};

TEST_CASE("reduce, scan and pack") {
  check_property(long_lists, [](const Bytes& bytes) {
    std::vector<Affine> wanted = maps_of(bytes);
    Inspector m(checked(Model::erew));
    auto maps = load(m, "maps", wanted);
    const auto odd = [&](Index i) { return bytes[i] % 2 == 1; };
    std::vector<Affine> kept;
    for (Index i = 0; i < maps.size(); ++i) {
      if (odd(i)) kept.push_back(wanted[i]);
    }
    RC_ASSERT(unload(m.run([&] { return pack(m, maps, odd); })) == kept);

    const Affine total = m.run([&] { return reduce(m, maps, Affine{}, then); });
    RC_ASSERT(total == std::accumulate(wanted.begin(), wanted.end(), Affine{}, then));
    m.run([&] { scan(m, maps, Affine{}, then, maps.slice()); });
    std::partial_sum(wanted.begin(), wanted.end(), wanted.begin(), then);
    RC_ASSERT(unload(maps) == wanted);
  });
}

TEST_CASE("flatten, segmented reduce and segmented scan, with empty segments") {
  check_property({.largest = 40}, [](const std::vector<Bytes>& pieces) {
    std::vector<std::vector<Affine>> maps;
    std::vector<Affine> totals;
    std::vector<Affine> prefixes;
    for (const Bytes& piece : pieces) {
      maps.push_back(maps_of(piece));
      totals.push_back(std::accumulate(maps.back().begin(), maps.back().end(), Affine{}, then));
      std::partial_sum(maps.back().begin(), maps.back().end(), std::back_inserter(prefixes), then);
    }
    Inspector m(checked(Model::crew));
    auto flat = m.run([&] {
      return flatten(m, std::ssize(maps), [&](Index i) {
        return delayed(std::ssize(maps[i]), [&maps, i](Index j) { return maps[i][j]; });
      });
    });
    RC_ASSERT(unload(m.run([&] { return segmented_reduce(m, flat, {}, then); })) == totals);
    m.run([&] { segmented_scan(m, flat, {}, then); });
    RC_ASSERT(unload(flat.values) == prefixes);
  });
}

TEST_CASE("sort, merge, top-k and grouping are stable") {
  check_property(long_lists, [](const Bytes& bytes, std::uint16_t cut) {
    const Values values = tagged(bytes);
    const Values wanted = in_order(values);
    const Index k = cut % (std::ssize(values) + 1);
    Inspector m(checked(Model::crew));
    const auto a = load(m, "a", values);
    RC_ASSERT(unload(m.run([&] {
                return merge(m, sorted(m, a.slice(0, k), by_key),
                             sorted(m, a.slice(k, a.size()), by_key), by_key);
              })) == wanted);
    RC_ASSERT(unload(m.run([&] { return top_k(m, a, k, by_key); })) ==
              Values(wanted.begin(), wanted.begin() + k));

    const auto groups = m.run([&] { return group_by_key(m, a, key_of); });
    const auto dense = m.run([&] { return group_by_index(m, a, 16, key_of); });
    Index group = 0;
    for (Int key = 0; key < 16; ++key) {
      Values members;
      std::copy_if(values.begin(), values.end(), std::back_inserter(members),
                   [&](Int value) { return key_of(value) == key; });
      RC_ASSERT(unload(dense[key]) == members);
      if (!members.empty()) RC_ASSERT(unload(groups[group++]) == members);
    }
    RC_ASSERT(groups.count() == group);
  });
}

TEST_CASE("the pivot of select is near the median, whatever the order") {
  constexpr Index n = 4096;
  for (const Index stride : {1, 17, 257, 2049, 4095}) {
    Inspector m;
    const auto a = load(m, "a", n, [&](Index i) { return i * stride % n; });
    const Int pivot = m.run([&] { return detail::approximate_median(m, a, ascending); });
    CHECK(std::abs(pivot - n / 2) <= n / 8 + 64);
  }
}

TEST_CASE("list ranking and pointer jumping, on several lists") {
  check_property(long_lists, [](const Bytes& bytes) {
    // The nodes by key form the lists, which break at every byte below 4.
    const Values order = in_order(tagged(bytes));
    Values next(order.size(), end_of_list);
    Values ranks(order.size());
    Values tails(order.size());
    for (Index i = std::ssize(order) - 1; i >= 0; --i) {
      const Int v = order[i] % 10'000;
      tails[v] = v;
      if (i + 1 == std::ssize(order) || bytes[v] < 4) continue;
      next[v] = order[i + 1] % 10'000;
      ranks[v] = ranks[next[v]] + 1;
      tails[v] = tails[next[v]];
    }
    Inspector exclusive(checked(Model::erew));
    const auto links = load(exclusive, "next", next);
    RC_ASSERT(unload(exclusive.run([&] { return list_ranks(exclusive, links); })) == ranks);

    Inspector m(checked(Model::crew));
    auto parent =
        load(m, "parent", links.size(), [&](Index v) { return next[v] < 0 ? v : next[v]; });
    auto hops = load(m, "hops", links.size(), [&](Index v) -> Int { return next[v] < 0 ? 0 : 1; });
    m.run([&] { jump_to_roots(m, parent.slice(), hops.slice(), plus); });
    RC_ASSERT(unload(hops) == ranks);
    RC_ASSERT(unload(parent) == tails);
  });
}

TEST_CASE("list ranking refuses a cycle") {
  Inspector m;
  const auto next = load(m, "next", Values{1, 2, 3, 4, 0, end_of_list});
  CHECK_THROWS_AS(m.run([&] { return list_ranks(m, next); }), BadInput);
}

TEST_CASE("an ordered map follows std::map through batches") {
  check_property({.count = 40, .largest = 60}, [](const std::vector<Bytes>& batches) {
    Inspector m(checked(Model::crew));
    std::map<Int, Int> wanted;
    m.run([&] {
      OrderedMap<Inspector, Int, Int> map(m, "map", 256);
      for (const Bytes& batch : batches) {
        const Index size = std::ssize(batch);
        const auto entries = tabulate(m, "batch", size, [&](Index i) {
          return Entry<Int, Int>{batch[i], i};
        });
        if (size % 4 == 0) {
          map.erase(entries.slice());
          for (const Int key : batch) wanted.erase(key);
        } else if (size % 8 == 1) {
          const auto smallest = map.take_smallest(size);
          RC_ASSERT(smallest.size() == std::min(size, std::ssize(wanted)));
          for (Index i = 0; i < smallest.size(); ++i) {
            RC_ASSERT(smallest[i].read().key == wanted.extract(wanted.begin()).key());
          }
        } else {
          map.insert(entries.slice());
          for (Index i = 0; i < size; ++i) wanted[batch[i]] = i;
        }
        RC_ASSERT(map.size() == std::ssize(wanted));
        RC_ASSERT(map.find({size}).has_value() == wanted.contains(size));
      }
      Index rank = 0;
      for (const auto& [key, value] : wanted) {
        RC_ASSERT(map.find({key})->value == value);
        RC_ASSERT(map.rank({key}) == rank);
        RC_ASSERT(map.at(rank++).key == key);
      }
    });
  });
}

TEST_CASE("the tree stays an AVL tree under lopsided batches") {
  Inspector m(checked(Model::crew));
  m.run([&] {
    detail::RankedTree<Inspector> tree(m, 20'000);
    const auto height_of = [&](const auto& self, detail::Slot t) -> Index {
      if (t == detail::no_slot) return 0;
      const Index left = self(self, tree.node(t).left);
      const Index right = self(self, tree.node(t).right);
      if (std::abs(left - right) > 1) FAIL("the heights differ by more than 1");
      return 1 + std::max(left, right);
    };
    for (Index turn = 0; turn < 60; ++turn) {
      const Index at = turn % 3 == 0 ? tree.size() : m.random(tree.size() + 1);
      tree.insert(Array<Inspector, Index>(m, "ranks", 1 + m.random(300), at));
      const Index first = m.random(tree.size());
      tree.erase(tabulate(m, "places", m.random(tree.size() - first), [&](Index i) {
        return detail::Ranked{first + i, tree.slot_at(first + i)};
      }));
      CHECK(height_of(height_of, tree.root()) == tree.node(tree.root()).height);
      CHECK(tree.node(tree.root()).size == tree.size());
    }
  });
}

TEST_CASE("a small batch costs the logarithm of a set's size, not the size") {
  const auto work_of_batch = [](Index n) {
    Inspector m;
    m.run([&] {
      OrderedSet<Inspector, Int> set(m, "set", 1 << 20);
      set.insert(tabulate(m, "all", n, [](Index i) { return 2 * i; }).slice());
      const auto batch = tabulate(m, "batch", 8, [&](Index i) { return i * n / 4 + 1; });
      m.phase("batch", [&] {
        set.insert(batch.slice());
        set.erase(batch.slice());
        set.take_smallest(8);
      });
    });
    return m.report().phases[0].work;
  };
  // The logarithm doubles, and the size grows 128 times.
  CHECK(work_of_batch(1 << 14) < 3 * work_of_batch(1 << 7));
}

}  // namespace
}  // namespace pram
