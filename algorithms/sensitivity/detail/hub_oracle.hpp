// The repair of section 5: a slow oracle with no limit on hops, from explicit tables for the pairs
// that have a sampled end, a hub. Work Õ(mnh + n³/h), depth Õ(h); a query has work Õ(n/h).
//
// The tables of a level are exact for replacement paths of at most k arcs. With g = ⌈k / 2⌉, a path
// of 2k - g + 1 arcs has g vertices within k arcs of both its ends, so a hub splits it. Level l has
// k ≥ 1.5^l h and walks of up to 2^l h arcs, and so costs Õ(n (n / k)² 2^l h) = Õ((8/9)^l n³ / h).
#pragma once

#include <pram/algorithms/sensitivity/detail/framework.hpp>
#include <pram/algorithms/sensitivity/detail/walk_tables.hpp>

namespace pram::detail::dso {

// Vertices go by their rank in a random order, whose first few are the hubs.
struct HubPairs {
  Index n = 0;
  Index hubs = 0;

  struct Pair {
    Index from;
    Index to;
  };

  Index count() const { return hubs * (2 * n - hubs); }
  Index index(Index from, Index to) const {
    return from < hubs ? from * n + to : hubs * n + (from - hubs) * hubs + to;
  }
  Pair at(Index i) const {
    if (i < hubs * n) return {i / n, i % n};
    return {hubs + (i - hubs * n) / hubs, (i - hubs * n) % hubs};
  }
};

constexpr Index hub_gap(Index k) {
  return ceil_div(k, 2);
}

constexpr Index joined_hops(Index k) {
  return 2 * k - hub_gap(k) + 1;
}

// They miss g given vertices with probability below n^(-1.44 · oversampling).
constexpr HubPairs hubs_for(Index n, Index k, double oversampling) {
  const double share =
      oversampling * static_cast<double>(log_of(n)) / static_cast<double>(hub_gap(k));
  if (share >= 1 || hub_gap(k) == 1) return {n, n};
  const double wanted = share * static_cast<double>(n);
  const auto whole = static_cast<Index>(wanted);
  return {n, greater(static_cast<double>(whole) < wanted ? whole + 1 : whole, 1)};
}

struct HubLevels {
  Index hops = 1;  // of the first level
  double oversampling = 3;
  bool first_level_only = false;
};

template <Machine M, IntegerWeight W>
class HubOracle {
 public:
  HubOracle(M& m, const Network<M, W>& network, const HubLevels& options)
      : rank_(m, "ranks", network.n) {
    const Index n = network.n;
    Index k = options.hops;
    Level level = m.phase("hub rounds", [&] {
      return first_level(m, network, hubs_for(n, k, options.oversampling), k);
    });
    for ([[maybe_unused]] const Index turn : m.log_turns(n)) {
      m.observe("hubs", level.pairs.hubs);
      k = joined_hops(k);
      if (k >= n - 1 || options.first_level_only) break;
      Level next = m.phase(
          "hub levels", [&] { return next_level(m, level, hubs_for(n, k, options.oversampling)); });
      // With the same hubs, the next level answers all that this one does.
      if (next.pairs.hubs < level.pairs.hubs) levels_[count_++] = std::move(level);
      level = std::move(next);
    }
    levels_[count_++] = std::move(level);
  }

  // Never too small. With high probability exact if the replacement path has more arcs than the
  // first level, and also otherwise if every vertex is a hub of that level.
  Distance<W> query(M& m, Index x, Index y, ArcId failed) const {
    const Index from = rank_[x];
    const Index to = rank_[y];
    return least<W>(m, count_, [&](Index l) {
      const Level& level = levels_[l];
      return least<W>(m, level.pairs.hubs, [&](Index hub) {
        return joined(level.walks.without(level.pairs.index(from, hub), failed),
                      level.walks.without(level.pairs.index(hub, to), failed));
      });
    });
  }

 private:
  struct Level {
    HubPairs pairs;
    WalkTables<M, W> walks;
  };

  // Ranks the vertices, and returns them by rank.
  Array<M, Index> shuffle(M& m) {
    const Index n = rank_.size();
    auto order = table_of<Index>(m, "hub order", n,
                                 [&](Index v) { return m.random(Index{1} << 31) * n + v; });
    sort(m, order.slice(), ascending);
    for_all(m, n, [&](Index rank) {
      const Index v = order[rank] % n;
      order[rank] = v;
      rank_[v] = rank;
    });
    return order;
  }

  // Bellman-Ford on tables, from and to each hub.
  Level first_level(M& m, const Network<M, W>& network, HubPairs pairs, Index rounds) {
    const Array<M, Index> order = shuffle(m);
    const WalkTables<M, W> arcs = single_arcs(m, network);
    const auto last_arcs = [&](HubPairs::Pair pair) {
      return pair.from < pairs.hubs ? network.arriving(Direction::from_root, order[pair.to])
                                    : network.arriving(Direction::to_root, order[pair.from]);
    };
    const auto ways = [&](Index i) { return last_arcs(pairs.at(i)).size() + 1; };
    const auto split = [&](Index i, Index j) -> Split {
      if (j == 0) return {i, network.arcs.size()};
      const HubPairs::Pair pair = pairs.at(i);
      const ArcId id = last_arcs(pair)[j - 1];
      const WholeArc<W> arc = network.arcs[id];
      return {pair.from < pairs.hubs ? pairs.index(pair.from, rank_[arc.tail])
                                     : pairs.index(rank_[arc.head], pair.to),
              id};
    };
    WalkTables<M, W> walks{{m, "walks", pairs.count()}};
    for_all(m, pairs.count(), [&](Index i) {
      const HubPairs::Pair pair = pairs.at(i);
      walks.tables[i] = {pair.from == pair.to ? Distance<W>(W{}) : Distance<W>()};
    });
    for (Index round = 0; round < rounds; ++round) {
      walks = combine(m, pairs.count(), Joins<M, W>{walks, arcs, ways, split});
    }
    return {pairs, std::move(walks)};
  }

  static Level next_level(M& m, const Level& level, HubPairs pairs) {
    const auto ways = [&](Index) { return level.pairs.hubs; };
    const auto split = [&](Index i, Index hub) {
      const HubPairs::Pair pair = pairs.at(i);
      return Split{level.pairs.index(pair.from, hub), level.pairs.index(hub, pair.to)};
    };
    return {pairs, combine(m, pairs.count(), Joins<M, W>{level.walks, level.walks, ways, split})};
  }

  Array<M, Index> rank_;
  Level levels_[64];  // each has half as many hops again as the one before, or more
  Index count_ = 0;
};

// Algorithm 2 with h rounds of Bellman-Ford for each search. Hubs supply the longer paths, and
// further rounds whatever the hubs have missed.
template <Machine M, IntegerWeight W>
PRAM_COMPILE_ONCE Tables<M, W> repaired_tables(M& m, const UniquePaths<M, W>& paths,
                                               const HubLevels& options) {
  const Array<M, Index> priorities = random_priorities(m, paths.n());
  Sources<M, W> sources{.hops = options.hops};
  if (options.hops >= paths.n() - 1) return bernstein_karger(m, paths, priorities, sources);
  const HubOracle<M, W> hubs(m, paths.network, options);
  const auto through_hubs = [&](Index x, Index y, ArcId id) { return hubs.query(m, x, y, id); };
  sources.oracle = through_hubs;
  return bernstein_karger(m, paths, priorities, sources);
}

}  // namespace pram::detail::dso
