#include <pram/sim/detail/loop_nest.hpp>

#include <algorithm>

namespace pram::detail {

LoopNest::Meeting LoopNest::meeting_with(Stamp then) const {
  std::size_t level = loops_.size() - 1;
  while (then < loops_[level].start) --level;

  const auto after = std::partition_point(runs_.begin(), runs_.end(),
                                          [&](const Run& run) { return run.start <= then; });
  const Run& run = after[-1];
  // The last iteration of a run may have taken many ticks, with loops of its own.
  const Index ticks = static_cast<Index>((then - run.start) / tick);
  const Index earlier = std::min(run.iteration + ticks, run.last_iteration);

  std::vector<Index> outer = iterations();
  outer.resize(level - 1);
  return {loops_[level], earlier, std::move(outer)};
}

std::vector<Index> LoopNest::iterations() const {
  std::vector<Index> path;
  for (std::size_t level = 1; level < loops_.size(); ++level) {
    path.push_back(loops_[level].iteration);
  }
  return path;
}

}  // namespace pram::detail
