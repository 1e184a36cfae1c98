#include <pram/sim/detail/loop_meter.hpp>

#include <algorithm>

#include <pram/sim/detail/books.hpp>

namespace pram::detail {

LoopMeter::LoopMeter(Index iterations)
    : place_{.parent = strand.place, .first_share = strand.shares},
      iterations_(iterations),
      depth_before_(strand.depth()),
      span_before_(strand.span()),
      soft_depth_before_(strand.soft_depth()),
      peak_before_(strand.live_cells + strand.headroom),
      first_share_(strand.shares),
      hidden_depth_(strand.hidden_depth),
      hidden_span_(strand.hidden_span),
      hidden_soft_depth_(strand.hidden_soft_depth) {
  strand.place = &place_;
  strand.headroom = 0;
}

void LoopMeter::settle(Count start) {
  const Count depth = strand.depth() - (start - hidden_depth_);
  deepest_ = std::max(deepest_, depth);
  longest_ = std::max(longest_, strand.span() - (start - hidden_span_));
  soft_deepest_ = std::max(soft_deepest_, strand.soft_depth() - (start - hidden_soft_depth_));
  hidden_depth_ = strand.hidden_depth;
  hidden_span_ = strand.hidden_span;
  hidden_soft_depth_ = strand.hidden_soft_depth;
  // What an iteration has freed still counts, because its siblings run at the same time.
  freed_cells_ += strand.headroom;
  strand.headroom = 0;
  place_.events = 0;
  if (strand.shares == place_.first_share) return;

  // Of equally deep iterations with phases, the lowest is on the critical path.
  if (depth > kept_depth_ || (depth == kept_depth_ && place_.iteration < kept_iteration_)) {
    kept_depth_ = depth;
    kept_iteration_ = place_.iteration;
    strand.books->replace_shares(first_share_, place_.first_share);
    place_.first_share = strand.shares;
  } else {
    strand.shares = place_.first_share;
  }
}

void LoopMeter::finish(Count deepest) {
  const Count depth = std::max(deepest_, deepest);
  const Count span = std::max(longest_, deepest) + ceil_log2(iterations_);
  strand.hidden_depth = strand.work - (depth_before_ + depth);
  strand.hidden_span = strand.work - (span_before_ + span);
  strand.hidden_soft_depth = strand.work - (soft_depth_before_ + std::max(soft_deepest_, deepest));
  strand.headroom = std::max(peak_before_ - strand.live_cells, freed_cells_);
  if (kept_depth_ == depth) {
    strand.books->merge_shares(place_.parent->first_share, first_share_);
  } else {
    strand.shares = first_share_;
  }
  strand.eventful = 1;
  poll_if_due();
}

}  // namespace pram::detail
