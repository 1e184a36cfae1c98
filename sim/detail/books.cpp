#include <pram/sim/detail/books.hpp>

#include <algorithm>
#include <cstring>
#include <utility>

#include <pram/sim/errors.hpp>

namespace pram::detail {

std::string place_of(Site site) {
  return std::string(site.file) + ':' + std::to_string(site.line);
}

Books::OpenPhase Books::open_phase(std::string_view name) {
  for (Index open = current_; open >= 0; open = phases_[open].parent) {
    if (phases_[open].name == name) return {.phase = -1};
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
  return {phase, strand.work, strand.depth(), strand.soft_work(), strand.soft_depth()};
}

void Books::close_phase(const OpenPhase& open) {
  if (open.phase < 0) return;
  Phase& phase = phases_[open.phase];
  ++phase.cost.calls;
  current_ = phase.parent;
  strand.eventful = 1;

  work_shares_.push_back(
      {open.phase, strand.work - open.work, strand.soft_work() - open.soft_work});
  merge_work(first_work_share_, std::ssize(work_shares_) - 1, Soft::add);
  shares_.resize(strand.shares++);
  shares_.push_back(
      {open.phase, strand.depth() - open.depth, strand.soft_depth() - open.soft_depth});
  merge_shares(strand.place->first_share, strand.shares - 1);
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

Count Books::merge(std::vector<Share>& shares, Count into, Count from, Count end, Soft soft) {
  Count kept = from;
  for (Count i = from; i < end; ++i) {
    const Share share = shares[i];
    Count at = into;
    while (at < kept && shares[at].phase != share.phase) ++at;
    if (at == kept) shares[kept++] = {.phase = share.phase};
    shares[at].real += share.real;
    shares[at].soft =
        soft == Soft::add ? shares[at].soft + share.soft : std::max(shares[at].soft, share.soft);
  }
  return kept;
}

void Books::merge_work(Count into, Count from, Soft soft) {
  work_shares_.resize(merge(work_shares_, into, from, std::ssize(work_shares_), soft));
}

Index Books::record_of(Site site) {
  const auto known = std::ranges::find_if(log_loops_, [&](const LoopRecord& loop) {
    return loop.site.line == site.line &&
           (loop.site.file == site.file || std::strcmp(loop.site.file, site.file) == 0);
  });
  if (known != log_loops_.end()) return known - log_loops_.begin();
  log_loops_.push_back({site});
  return std::ssize(log_loops_) - 1;
}

void Books::replace_shares(Count loop_start, Count iteration_start) {
  const Count end = std::exchange(strand.shares, loop_start);
  for (Count i = iteration_start; i < end; ++i) shares_[strand.shares++] = shares_[i];
}

void Books::merge_shares(Count into, Count from) {
  strand.shares = merge(shares_, into, from, strand.shares, Soft::add);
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
                         .peak_cells = strand.live_cells + strand.headroom,
                         .soft_work = strand.soft_work(),
                         .soft_depth = strand.soft_depth()},
                .observed = observed_};
  for (const Phase& phase : phases_) report.phases.push_back(phase.cost);
  for (Count i = 0; i < strand.shares; ++i) {
    report.phases[shares_[i].phase].depth = shares_[i].real;
    report.phases[shares_[i].phase].soft_depth = shares_[i].soft;
  }
  for (const Share& share : work_shares_) {
    report.phases[share.phase].work = share.real;
    report.phases[share.phase].soft_work = share.soft;
  }
  for (const LoopRecord& loop : log_loops_) {
    report.log_loops.push_back({place_of(loop.site), loop.calls, loop.size, loop.turns});
  }
  std::ranges::sort(report.log_loops, {}, &LogLoop::place);
  return report;
}

}  // namespace pram::detail
