#include <pram/sim/detail/loop_meter.hpp>

#include <algorithm>

#include <pram/sim/detail/books.hpp>

namespace pram::detail {

LoopMeter::LoopMeter(Index iterations)
    : place_{.parent = strand.place, .first_share = strand.shares},
      iterations_(iterations),
      work_before_(strand.work),
      hidden_before_{strand.hidden_depth, strand.hidden_span, strand.hidden_soft_depth},
      peak_before_(strand.live_cells + strand.headroom),
      first_share_(strand.shares) {
  strand.place = &place_;
  strand.headroom = 0;
}

void LoopMeter::settle(Count start) {
  if (!settled_) settled_ = Settled{.hidden = hidden_before_};
  Settled& so_far = *settled_;
  const Count depth = strand.depth() - (start - so_far.hidden.depth);
  keep_greater(so_far.deepest, depth);
  keep_greater(so_far.longest, strand.span() - (start - so_far.hidden.span));
  keep_greater(so_far.soft_deepest, strand.soft_depth() - (start - so_far.hidden.soft_depth));
  so_far.hidden = {strand.hidden_depth, strand.hidden_span, strand.hidden_soft_depth};
  // What an iteration has freed still counts, because its siblings run at the same time.
  so_far.freed_cells += strand.headroom;
  strand.headroom = 0;
  place_.events = 0;
  if (strand.shares == place_.first_share) return;

  // Of equally deep iterations with phases, the lowest is on the critical path.
  if (depth > so_far.kept_depth ||
      (depth == so_far.kept_depth && place_.iteration < so_far.kept_iteration)) {
    so_far.kept_depth = depth;
    so_far.kept_iteration = place_.iteration;
    strand.books->replace_shares(first_share_, place_.first_share);
    place_.first_share = strand.shares;
  } else {
    strand.shares = place_.first_share;
  }
}

void LoopMeter::finish(Count deepest) {
  Count longest = deepest;
  Count soft_deepest = deepest;
  strand.headroom = peak_before_ - strand.live_cells;
  if (settled_) {
    deepest = std::max(deepest, settled_->deepest);
    longest = std::max(longest, settled_->longest);
    soft_deepest = std::max(soft_deepest, settled_->soft_deepest);
    strand.headroom = std::max(strand.headroom, settled_->freed_cells);
    if (settled_->kept_depth != deepest) strand.shares = first_share_;
  }
  const Count work = strand.work - work_before_;
  strand.hidden_depth = hidden_before_.depth + work - deepest;
  strand.hidden_span = hidden_before_.span + work - (longest + ceil_log2(iterations_));
  strand.hidden_soft_depth = hidden_before_.soft_depth + work - soft_deepest;
  strand.eventful = 1;
  if (strand.shares != first_share_) {
    strand.books->merge_shares(place_.parent->first_share, first_share_);
  }
  poll_if_due();
}

}  // namespace pram::detail
