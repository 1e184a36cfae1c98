// The cost of one parallel loop whose iterations run one after another.
#pragma once

#include <pram/sim/detail/books.hpp>
#include <pram/sim/detail/strand.hpp>

namespace pram::detail {

// A body without loops, arrays or phases moves only `work`. The compiler sees that, and all that
// is left of this class in an inner loop is one maximum.
class LoopMeter {
 public:
  PRAM_INLINE LoopMeter()
      : depth_before_(strand.depth()),
        span_before_(strand.span()),
        peak_before_(strand.live_cells + strand.headroom),
        first_share_(strand.shares) {
    strand.headroom = 0;
  }

  template <class Body>
  PRAM_INLINE void iterate(LoopPlace& place, Index i, const Body& body) {
    const Count depth_before = strand.depth();
    const Count span_before = strand.span();
    const Count first_share = strand.shares;
    place.enter(i);
    place.start_shares_at(first_share);
    ++strand.work;
    body(i);
    const Count depth = strand.depth() - depth_before;
    deepest_ = larger(deepest_, depth);
    longest_ = larger(longest_, strand.span() - span_before);
    // What an iteration has freed still counts, because its siblings run at the same time.
    freed_cells_ += strand.headroom;
    strand.headroom = 0;
    if (strand.shares != first_share) [[unlikely]] {
      keep_if_critical(i, depth, first_share);
    }
  }

  // Call it once the loop's place is gone.
  PRAM_INLINE void finish(Index k) {
    strand.hidden_depth = strand.work - (depth_before_ + deepest_);
    strand.hidden_span = strand.work - (span_before_ + longest_ + ceil_log2(k));
    strand.headroom = larger(peak_before_ - strand.live_cells, freed_cells_);
    if (kept_depth_ > 0 && kept_depth_ == deepest_) [[unlikely]] {
      strand.books->merge_shares(strand.place->first_share, first_share_);
    } else {
      strand.shares = first_share_;
    }
  }

 private:
  PRAM_INLINE static Count larger(Count a, Count b) { return a < b ? b : a; }

  // Of equally deep iterations with phases, the lowest is on the critical path.
  PRAM_INLINE void keep_if_critical(Index i, Count depth, Count first_share) {
    if (depth > kept_depth_ || (depth == kept_depth_ && i < kept_iteration_)) {
      kept_depth_ = depth;
      kept_iteration_ = i;
      strand.books->replace_shares(first_share_, first_share);
    } else {
      strand.shares = first_share;
    }
  }

  Count depth_before_;
  Count span_before_;
  Count peak_before_;
  Count first_share_;
  Count deepest_ = 0;
  Count longest_ = 0;
  Count freed_cells_ = 0;
  Count kept_depth_ = 0;
  Index kept_iteration_ = 0;
};

}  // namespace pram::detail
