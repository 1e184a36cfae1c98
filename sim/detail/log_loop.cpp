#include <pram/sim/detail/log_loop.hpp>

#include <algorithm>
#include <utility>

#include <pram/sim/detail/books.hpp>
#include <pram/sim/errors.hpp>

namespace pram::detail {
namespace {

// A loop inside so many others, or inside itself, is charged in full. So no program sheds more than
// a fixed power of a logarithm.
constexpr Count most_nested_log_loops = 6;

// Room for a randomised loop that drops only a quarter of its items in an average turn.
constexpr Count most_turns(Index size) {
  return 8 * (ceil_log2(size) + 4);
}

}  // namespace

LogLoopMeter::LogLoopMeter(Index size, Site site, LoopOrder order)
    : books_(strand.books), size_(size), order_(order) {
  if (books_ == nullptr) refuse("a logarithmic loop");
  record_ = books_->record_of(site);
  was_open_ = std::exchange(books_->log_loops_[record_].open, true);
  charged_in_full_ = ++books_->open_log_loops_ > most_nested_log_loops || was_open_;
  outer_first_share_ = strand.place->first_share;
  outer_first_work_share_ = books_->first_work_share_;
  start_ = now();
}

LogLoopMeter::Moment LogLoopMeter::now() const {
  return {strand.soft_work(), strand.soft_depth(), strand.shares, std::ssize(books_->work_shares_)};
}

void LogLoopMeter::begin_turn() {
  if (++turns_ > most_turns(size_)) {
    throw CheckFailed("the logarithmic loop at " + place_of(books_->log_loops_[record_].site) +
                      " takes more than " + std::to_string(most_turns(size_)) +
                      " turns, the limit for a size of " + std::to_string(size_) +
                      "; if it is not logarithmic, write a plain loop");
  }
  in_turn_ = true;
  turn_start_ = now();
  books_->first_work_share_ = turn_start_.work_shares;
  if (order_ == LoopOrder::sequential) strand.place->first_share = turn_start_.shares;
}

void LogLoopMeter::end_turn() {
  if (!std::exchange(in_turn_, false)) return;
  const Moment end = now();
  dearest_ = std::max(dearest_, end.soft_work - turn_start_.soft_work);
  deepest_ = std::max(deepest_, end.soft_depth - turn_start_.soft_depth);
  if (end.work_shares == turn_start_.work_shares) return;
  const auto soft = charged_in_full_ ? Books::Soft::add : Books::Soft::keep_greatest;
  books_->merge_work(start_.work_shares, turn_start_.work_shares, soft);
  // Of parallel turns, the foreach keeps the shares of the deepest.
  if (order_ == LoopOrder::parallel) return;
  strand.shares =
      Books::merge(books_->shares_, start_.shares, turn_start_.shares, end.shares, soft);
}

LogLoopMeter::~LogLoopMeter() {
  end_turn();
  strand.place->first_share = outer_first_share_;
  books_->first_work_share_ = outer_first_work_share_;
  if (std::ssize(books_->work_shares_) > start_.work_shares) {
    books_->merge_work(outer_first_work_share_, start_.work_shares, Books::Soft::add);
    if (order_ == LoopOrder::sequential) books_->merge_shares(outer_first_share_, start_.shares);
  }

  Books::LoopRecord& record = books_->log_loops_[record_];
  ++record.calls;
  record.size = std::max<Count>(record.size, size_);
  record.turns = std::max(record.turns, turns_);
  record.open = was_open_;
  --books_->open_log_loops_;

  if (charged_in_full_ || turns_ == 0) return;
  const Count iteration_start = order_ == LoopOrder::parallel ? 1 : 0;
  strand.hidden_soft_work = strand.work - (start_.soft_work + iteration_start + dearest_);
  strand.hidden_soft_depth = strand.work - (start_.soft_depth + iteration_start + deepest_);
  strand.eventful = 1;
}

}  // namespace pram::detail
