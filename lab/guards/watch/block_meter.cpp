#include <pram/lab/guards/watch/block_meter.hpp>

#include <algorithm>
#include <cmath>
#include <tuple>

#include <pram/sim/detail/strand.hpp>

namespace pram::lab::guards {

void BlockMeter::count(const void* block, const void* frame, Int times) {
  // A return starts a new stretch too: a recursion that paid on the way down unwinds for free.
  if (pram::detail::strand.work != work_ || frame > highest_frame_) {
    ++stretch_;
    work_ = pram::detail::strand.work;
    highest_frame_ = frame;
  }
  ++blocks_run_;
  Block& seen = blocks_[block];
  const Int before = seen.stretch == stretch_ ? seen.repeats : 0;
  seen.stretch = stretch_;
  seen.repeats = before + times;
  seen.now.stretches += before == 0 ? 1 : 0;
  seen.now.sum += times;
  seen.now.squares += static_cast<double>(times) * static_cast<double>(before + seen.repeats);
  seen.now.most = std::max(seen.now.most, seen.repeats);
  if (seen.repeats < seen.next_stack) return;
  seen.next_stack = 2 * seen.repeats;
  seen.stack = call_stack();
  seen.stack.erase(seen.stack.begin(), std::ranges::find(seen.stack, block));
  seen.frame = frame;
}

void BlockMeter::begin_run() {
  for (auto& [address, block] : blocks_) block.now = {};
  blocks_run_ = 0;
  work_ = -1;
}

void BlockMeter::end_run(const Cost& cost, std::string size) {
  for (auto& [address, block] : blocks_) {
    block.now.run = runs();
    if (block.now.most > 0) block.history.push_back(block.now);
  }
  cost_ = cost;
  sizes_.push_back(std::move(size));
}

bool BlockMeter::Repeats::surely_above(const Repeats& earlier) const {
  constexpr double standard_errors = 4;
  const auto count = static_cast<double>(stretches);
  const double variance = std::max(squares / count - mean() * mean(), 0.0);
  const double error =
      std::sqrt(variance / count + variance / static_cast<double>(earlier.stretches));
  return mean() - earlier.mean() > std::max(standard_errors * error, 0.25);
}

bool BlockMeter::grows(const Block& block) const {
  // No loop over the bits of a word, or over a small table, comes near this.
  constexpr Int long_loop = 512;
  const std::vector<Repeats>& history = block.history;
  if (history.empty() || history.back().run + 1 != runs() || runs() < least_runs) return false;
  const Repeats& first = history.front();
  const Repeats& middle = history[(history.size() - 1) / 2];
  const Repeats& last = history.back();
  // Code that only the largest input reaches has nothing to be compared with.
  if (history.size() == 1) return last.most >= long_loop;
  if (last.most >= long_loop && 2 * last.most >= 3 * middle.most) return true;
  // Slow growth must show in the mean. The longest of many bounded loops also grows, by chance.
  if (!last.surely_above(middle) || !middle.surely_above(first) || last.most < first.most + 3) {
    return false;
  }
  // Computing log n once in each round, say, would change neither work nor depth.
  const double excess = (last.mean() - first.mean()) * static_cast<double>(last.stretches);
  return excess > 64 + static_cast<double>(cost_.depth) + static_cast<double>(cost_.work) / 64;
}

std::optional<std::string> BlockMeter::finding() const {
  std::vector<std::pair<const void*, const Block*>> growing;
  CallStack frames;
  for (const auto& [address, block] : blocks_) {
    if (!grows(block)) continue;
    growing.emplace_back(address, &block);
    frames.insert(frames.end(), block.stack.begin(), block.stack.end());
  }
  if (!growing.empty()) look_up_lines(frames, growing[0].first);
  // The loop comes before the functions that it calls.
  std::ranges::sort(growing, std::greater{}, [](const auto& one) {
    return std::tuple(one.second->frame, one.second->history.back().most, one.first);
  });
  for (const auto& [address, block] : growing) {
    const Author author = author_of(block->stack, address);
    if (author.is_engine) continue;
    const auto at = [&](const Repeats& repeats) {
      return std::to_string(repeats.most) + " times for " + sizes_[repeats.run];
    };
    return "the code at " + (author.line.empty() ? "an unknown line" : author.line) +
           " repeats while the counted work stands still, up to " +
           (block->history.size() > 1 ? at(block->history.front()) + " and " : "") +
           at(block->history.back());
  }
  return std::nullopt;
}

}  // namespace pram::lab::guards
