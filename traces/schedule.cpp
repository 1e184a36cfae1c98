#include <pram/traces/schedule.hpp>

#include <algorithm>
#include <numeric>
#include <queue>
#include <random>

#include <pram/sim/errors.hpp>

namespace pram::traces {
namespace {

class Successors {
 public:
  explicit Successors(const Trace& trace)
      : first_(trace.nodes.size() + 1), heads_(trace.control.size()) {
    for (const ControlEdge& edge : trace.control) ++first_[edge.from];
    std::partial_sum(first_.begin(), first_.end(), first_.begin());
    for (auto edge = trace.control.rbegin(); edge != trace.control.rend(); ++edge) {
      heads_[--first_[edge->from]] = edge->to;
    }
  }

  std::span<const Id> operator[](Id node) const {
    return std::span(heads_).first(first_[node + 1]).subspan(first_[node]);
  }

 private:
  std::vector<std::uint32_t> first_;
  std::vector<Id> heads_;
};

// The ready nodes. The greedy policy keeps them all in the first deque.
class ReadyNodes {
 public:
  explicit ReadyNodes(const ScheduleOptions& options)
      : shared_(options.policy == Policy::greedy),
        deques_(shared_ ? 1 : options.processors),
        random_(options.seed) {}

  bool empty() const { return count_ == 0; }
  bool has_own(Id processor) const { return !shared_ && !deques_[processor].empty(); }

  void push(Id processor, Id node) {
    const Id owner = shared_ ? 0 : processor;
    Deque& deque = deques_[owner];
    if (!deque.listed) victims_.push_back(owner);
    deque.listed = true;
    deque.nodes.push_back(node);
    ++count_;
  }

  Id take_own(Id processor) {
    --count_;
    const Id node = deques_[processor].nodes.back();
    deques_[processor].nodes.pop_back();
    return node;
  }

  Id take_oldest() {
    for (--count_;;) {
      Id& victim = victims_[random_() % victims_.size()];
      Deque& deque = deques_[victim];
      if (!deque.empty()) return deque.nodes[deque.oldest++];
      deque = {};
      victim = victims_.back();
      victims_.pop_back();
    }
  }

 private:
  struct Deque {
    std::vector<Id> nodes;
    std::size_t oldest = 0;
    bool listed = false;

    bool empty() const { return oldest == nodes.size(); }
  };

  bool shared_;
  std::vector<Deque> deques_;
  std::vector<Id> victims_;  // every deque that is not empty, and some that are
  std::mt19937_64 random_;
  Int count_ = 0;
};

template <class T>
using LeastFirst = std::priority_queue<T, std::vector<T>, std::greater<>>;

}  // namespace

const char* name_of(Policy policy) {
  return policy == Policy::greedy ? "greedy" : "work stealing";
}

Schedule schedule(const Trace& trace, const ScheduleOptions& options) {
  if (trace.detail == Detail::phases) {
    throw BadInput("a trace of phases has no strands to schedule; use --trace-detail strands");
  }
  Schedule result{.policy = options.policy, .processors = options.processors};
  result.placements.resize(trace.nodes.size());
  const Successors successors(trace);
  std::vector<Id> waiting(trace.nodes.size());
  for (const ControlEdge& edge : trace.control) ++waiting[edge.to];
  ReadyNodes ready(options);
  for (Id node = 0; node < trace.size(); ++node) {
    if (waiting[node] == 0) ready.push(0, node);
  }

  LeastFirst<std::pair<Int, Id>> running;  // when a node finishes
  LeastFirst<Id> idle;
  Id never_used = 1;
  std::vector<Id> freed{0};
  const auto begin = [&](Id processor, Id node) -> Placement& {
    running.emplace(result.time + trace.nodes[node].work, node);
    return result.placements[node] = {result.time, processor};
  };
  for (;;) {
    for (const Id processor : freed) {
      if (ready.has_own(processor)) {
        begin(processor, ready.take_own(processor));
      } else {
        idle.push(processor);
      }
    }
    freed.clear();
    while (!ready.empty() && (!idle.empty() || never_used < options.processors)) {
      if (idle.empty()) idle.push(never_used++);
      Placement& placement = begin(idle.top(), ready.take_oldest());
      idle.pop();
      placement.stolen = options.policy == Policy::work_stealing;
      result.steals += placement.stolen ? 1 : 0;
    }
    if (running.empty()) return result;
    for (result.time = running.top().first; !running.empty() && running.top().first == result.time;
         running.pop()) {
      const Id processor = result.placements[running.top().second].processor;
      for (const Id next : successors[running.top().second]) {
        if (--waiting[next] == 0) ready.push(processor, next);
      }
      freed.push_back(processor);
    }
  }
}

Bounds bounds_on(const Timing& timing, Id processors) {
  const double share = static_cast<double>(timing.work) / processors;
  const auto depth = static_cast<double>(timing.depth);
  return {std::max(share, depth), share + depth};
}

bool within_bounds(const Timing& timing, const Schedule& schedule) {
  const Int128 p = schedule.processors;
  return schedule.time >= timing.depth && schedule.time * p >= timing.work &&
         schedule.time * p <= timing.work + timing.depth * p;
}

}  // namespace pram::traces
