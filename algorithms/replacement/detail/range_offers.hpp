// The least offer for each of k places, where an offer covers a range of them. CRCW-combining. An
// offer costs O(1); collecting them has work O(k log k) and depth O(log k).
#pragma once

#include <bit>
#include <cstdint>

#include <pram/algorithms/apsp/distance_matrix.hpp>
#include <pram/algorithms/primitives/sequence.hpp>

namespace pram::detail {

template <Machine M, AdditiveWeight W>
class RangeOffers {
 public:
  RangeOffers(M& m, Index places)
      : places_(places), blocks_(m, "blocks", places * (level_of(places) + 1)) {
    m.log_foreach(places, level_of(places) + 1, [&](Index level) {
      m.foreach(places, [&](Index i) { blocks_[level * places + i] = Distance<W>(); });
    });
  }

  // Two blocks of the same power of two cover begin, ..., end - 1.
  void offer(Index begin, Index end, const W& length) {
    const Index level = level_of(end - begin);
    blocks_[level * places_ + begin].write_min(Distance<W>(length));
    blocks_[level * places_ + end - (Index{1} << level)].write_min(Distance<W>(length));
  }

  // Each block hands its offer down to its halves.
  Array<M, Distance<W>> collect(M& m) {
    for (const Index turn : m.log_turns(places_)) {
      const Index level = level_of(places_) - 1 - turn;
      if (level < 0) break;
      const Index above = (level + 1) * places_;
      const Index half = Index{1} << level;
      m.foreach(places_, [&](Index i) {
        blocks_[level * places_ + i].write_min(blocks_[above + i]);
        if (i >= half) blocks_[level * places_ + i].write_min(blocks_[above + i - half]);
      });
    }
    return copy_of(m, "replacement", blocks_.slice(0, places_));
  }

 private:
  static Index level_of(Index size) {
    return static_cast<Index>(std::bit_width(static_cast<std::uint64_t>(size))) - 1;
  }

  Index places_;
  Array<M, Distance<W>> blocks_;
};

}  // namespace pram::detail
