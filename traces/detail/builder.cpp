#include <pram/traces/detail/builder.hpp>

#include <tuple>
#include <utility>

namespace pram::traces::detail {
namespace {

void add_share(std::vector<Share>& shares, const Share& share) {
  for (auto known = shares.rbegin(); known != shares.rend(); ++known) {
    if (known->source == share.source && known->phase == share.phase) {
      known->units += share.units;
      return;
    }
  }
  shares.push_back(share);
}

// A loop always has a node before it and a node after it, even if they hold no work, so that two
// loops in a row need no edge for each pair of iterations.
class StrandBuilder : public Builder {
 public:
  StrandBuilder(Writer& writer, Detail detail) : writer_(writer), detail_(detail) {}

  Id unit(Id source, std::string_view operation) override {
    follow_call();
    if (detail_ == Detail::operations && node_.work > 0) close();
    open();
    ++node_.work;
    add_share(shares_, {source, node_.phase, 1});
    if (operation.empty()) {
      operations_.clear();
    } else {
      operations_.append(operations_.empty() ? "" : ",").append(operation);
    }
    return writer_.next_id();
  }

  void fork(Loop loop) override {
    follow_call();
    open();
    node_.loop = loop;
    close();
    loops_.push_back({last_, node_.parent, node_.iteration, ends_.size()});
  }

  void begin_iteration(Index iteration) override {
    node_.parent = last_ = loops_.back().fork;
    node_.iteration = iteration;
    open();
  }

  void end_iteration() override {
    follow_call();
    close();
    ends_.push_back(last_);
  }

  void join() override {
    const OpenLoop loop = loops_.back();
    loops_.pop_back();
    for (const Id end : std::span(ends_).subspan(loop.first_end)) {
      writer_.control_edge(end, writer_.next_id());
    }
    ends_.resize(loop.first_end);
    node_.parent = loop.parent;
    node_.iteration = loop.iteration;
    open_ = true;
  }

  void enter(Id phase) override {
    if (node_.work > 0) close();
    node_.phase = phase;
    ++node_.enters;
  }

  void return_to(Id phase) override {
    if (node_.work > 0) close();
    node_.phase = phase;
    if (node_.enters > 0) --node_.enters;
  }

  void call(Id kernel) override {
    kernel_ = kernel;
    new_call_ = kernel != none;
  }

  void finish() override {
    follow_call();
    if (writer_.next_id() == 0) open();
    close();
  }

 private:
  struct OpenLoop {
    Id fork;
    Id parent;
    Index iteration;
    std::size_t first_end;
  };

  // Waits for the next work, so that a call which does none leaves no mark.
  void follow_call() {
    if (!new_call_ && kernel_ == node_.kernel) return;
    if (node_.work > 0) close();
    node_.kernel = kernel_;
    node_.calls = std::exchange(new_call_, false);
  }

  void open() {
    if (!open_ && last_ != none) writer_.control_edge(last_, writer_.next_id());
    open_ = true;
  }

  void close() {
    if (!open_) return;
    last_ = writer_.next_id();
    writer_.node(node_, shares_, operations_);
    node_ = {.phase = node_.phase,
             .parent = node_.parent,
             .iteration = node_.iteration,
             .kernel = node_.kernel};
    shares_.clear();
    operations_.clear();
    open_ = false;
  }

  Writer& writer_;
  Detail detail_;
  Node node_;
  bool open_ = false;
  Id kernel_ = none;
  bool new_call_ = false;
  Id last_ = none;
  std::vector<Share> shares_;
  std::string operations_;
  std::vector<OpenLoop> loops_;
  std::vector<Id> ends_;  // the last node of each finished iteration of the open loops
};

// One node for each stretch between the phase boundaries outside all loops. Its shares are those of
// its own critical path, so phases inside loops are still accounted for.
class PhaseBuilder : public Builder {
 public:
  explicit PhaseBuilder(Writer& writer) : writer_(writer), levels_(1) {}

  Id unit(Id source, std::string_view) override {
    ++node_.work;
    Path& path = levels_[level_].running;
    ++path.depth;
    add_share(path.shares, {source, phase_, 1});
    return writer_.next_id();
  }

  void fork(Loop) override {
    if (++level_ == levels_.size()) levels_.emplace_back();
    levels_[level_].deepest.depth = -1;
  }

  void begin_iteration(Index iteration) override { levels_[level_].running.restart(iteration); }

  void end_iteration() override {
    auto& [running, deepest] = levels_[level_];
    if (running.rank() > deepest.rank()) std::swap(running, deepest);
  }

  void join() override {
    const Path& inner = levels_[level_].deepest;
    Path& outer = levels_[--level_].running;
    outer.depth += inner.depth;
    outer.has_phases |= inner.has_phases;
    for (const Share& share : inner.shares) add_share(outer.shares, share);
  }

  void enter(Id phase) override {
    levels_[level_].running.has_phases = true;
    change_to(phase);
    if (level_ == 0) ++node_.enters;
  }

  void return_to(Id phase) override {
    change_to(phase);
    if (level_ == 0 && node_.enters > 0) --node_.enters;
  }

  void call(Id) override {}

  void finish() override {
    if (node_.work > 0 || writer_.next_id() == 0) close();
  }

 private:
  struct Path {
    Int depth = 0;
    bool has_phases = false;
    Index iteration = 0;
    std::vector<Share> shares;

    void restart(Index number) {
      depth = 0;
      has_phases = false;
      iteration = number;
      shares.clear();
    }
    // The simulator breaks ties in this way too.
    std::tuple<Int, bool, Index> rank() const { return {depth, has_phases, -iteration}; }
  };
  struct Level {
    Path running;
    Path deepest;
  };

  void change_to(Id phase) {
    phase_ = phase;
    if (level_ > 0) return;
    if (node_.work > 0) close();
    node_.phase = phase;
  }

  void close() {
    Path& path = levels_[0].running;
    node_.depth = path.depth;
    if (const Id id = writer_.next_id(); id > 0) writer_.control_edge(id - 1, id);
    writer_.node(node_, path.shares, "");
    node_ = {};
    path.restart(0);
  }

  Writer& writer_;
  Node node_;
  Id phase_ = none;
  std::vector<Level> levels_;
  std::size_t level_ = 0;
};

}  // namespace

std::unique_ptr<Builder> make_builder(Writer& writer, Detail detail) {
  if (detail == Detail::phases) return std::make_unique<PhaseBuilder>(writer);
  return std::make_unique<StrandBuilder>(writer, detail);
}

}  // namespace pram::traces::detail
