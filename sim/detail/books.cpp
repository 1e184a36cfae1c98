#include <pram/sim/detail/books.hpp>

#include <algorithm>
#include <utility>

#include <pram/sim/errors.hpp>

namespace pram::detail {

Books::OpenPhase Books::open_phase(std::string_view name) {
  for (Index open = current_; open >= 0; open = phases_[open].parent) {
    if (phases_[open].name == name) return {-1, 0, 0};
  }
  const auto known = std::find_if(phases_.begin(), phases_.end(), [&](const Phase& phase) {
    return phase.parent == current_ && phase.name == name;
  });
  const Index phase = known - phases_.begin();
  if (known == phases_.end()) {
    std::string path = current_ < 0 ? "" : phases_[current_].cost.name + '/';
    phases_.push_back({current_, std::string(name), {.name = path.append(name)}});
  }
  current_ = phase;
  return {phase, strand.work, strand.depth()};
}

void Books::close_phase(const OpenPhase& open) {
  if (open.phase < 0) return;
  Phase& phase = phases_[open.phase];
  ++phase.cost.calls;
  phase.cost.work += strand.work - open.work;
  current_ = phase.parent;
  strand.eventful = 1;
  add_share(strand.place->first_share, {open.phase, strand.depth() - open.depth});
}

void Books::observe(std::string_view name, Int value) {
  auto at = std::lower_bound(observed_.begin(), observed_.end(), name,
                             [](const Observed& seen, auto key) { return seen.name < key; });
  if (at == observed_.end() || at->name != name) {
    at = observed_.insert(at, {.name = std::string(name), .min = value, .max = value});
  }
  ++at->count;
  at->min = std::min(at->min, value);
  at->max = std::max(at->max, value);
  if (__builtin_add_overflow(at->sum, value, &at->sum)) {
    throw CheckFailed("the values observed as '" + at->name + "' sum to more than 64 bits");
  }
}

void Books::add_share(Count segment, Share share) {
  for (Count i = segment; i < strand.shares; ++i) {
    if (shares_[i].phase == share.phase) {
      shares_[i].depth += share.depth;
      return;
    }
  }
  if (strand.shares == std::ssize(shares_)) shares_.emplace_back();
  shares_[strand.shares++] = share;
}

void Books::replace_shares(Count loop_start, Count iteration_start) {
  const Count end = std::exchange(strand.shares, loop_start);
  for (Count i = iteration_start; i < end; ++i) shares_[strand.shares++] = shares_[i];
}

void Books::merge_shares(Count into, Count from) {
  const Count end = std::exchange(strand.shares, from);
  for (Count i = from; i < end; ++i) add_share(into, shares_[i]);
}

void Books::poll() {
  if (strand.work > max_work_) {
    throw LimitReached("the work passed the limit of " + std::to_string(max_work_));
  }
  if (progress_ != nullptr) progress_->reached(strand.work);
  constexpr Count interval = 1 << 20;
  strand.next_poll = std::min<Count>(strand.work + interval, max_work_) + 1;
}

Report Books::report() const {
  Report report{.cost = {.work = strand.work,
                         .depth = strand.depth(),
                         .span = strand.span(),
                         .additions = strand.additions,
                         .comparisons = strand.comparisons,
                         .peak_cells = strand.live_cells + strand.headroom},
                .observed = observed_};
  for (const Phase& phase : phases_) report.phases.push_back(phase.cost);
  for (Count i = 0; i < strand.shares; ++i) {
    report.phases[shares_[i].phase].depth = shares_[i].depth;
  }
  return report;
}

}  // namespace pram::detail
