// The ten labs, and what their inputs are made with.
#pragma once

#include <pram/lab/grader/harness/exercise.hpp>
#include <pram/sim/detail/strand.hpp>

namespace pram::lab::grading {

Exercise sum_lab();
Exercise scan_lab();
Exercise race_lab();
Exercise maximum_lab();
Exercise pack_lab();
Exercise pointer_jumping_lab();
Exercise merge_sort_lab();
Exercise brent_lab();
Exercise bfs_lab();
Exercise nearest_lab();

// The same numbers for a case on every machine.
class Dice {
 public:
  explicit Dice(const Case& which)
      : state_(pram::detail::mix(which.n) ^ static_cast<std::uint64_t>(which.variety)) {}

  Int between(Int least, Int most) {
    state_ = pram::detail::mix(state_);
    return least + pram::detail::scale_down(state_, most - least + 1);
  }

  Numbers several(Index count, Int least, Int most) {
    Numbers numbers(count);
    for (Int& number : numbers) number = between(least, most);
    return numbers;
  }

  Numbers permutation(Index count) {
    Numbers order(count);
    for (Index i = 0; i < count; ++i) {
      const Index other = between(0, i);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }

 private:
  std::uint64_t state_;
};

inline Value number(const char* name, Int value) {
  return {name, {value}, Value::Kind::number};
}

// Compressed sparse rows, as the students get them.
struct Rows {
  Numbers offsets{0};
  Numbers heads;
  Numbers weights;

  Index vertices() const { return std::ssize(offsets) - 1; }
  Index arcs() const { return std::ssize(heads); }
  void add_arc(Int head, Int weight) {
    heads.push_back(head);
    weights.push_back(weight);
  }
  void end_vertex() { offsets.push_back(arcs()); }
};

struct Distances {
  Numbers to;
  Int rounds = 0;  // of synchronous Bellman-Ford, with the last, which changes nothing
};

// From vertex 0.
Distances distances_in(const Rows& graph);

}  // namespace pram::lab::grading
