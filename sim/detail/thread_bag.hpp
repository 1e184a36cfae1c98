// A bag on real threads: each thread fills buckets of its own.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include <pram/sim/detail/function_ref.hpp>
#include <pram/sim/detail/strand.hpp>

namespace pram::detail {

class Team;

class ThreadBag {
 public:
  using Items = std::vector<std::int32_t>;
  using Visit = FunctionRef<void(std::span<const std::int32_t>)>;

  ThreadBag(Team& team, Index buckets);

  PRAM_INLINE void put(Index bucket, std::int32_t item) {
    lists_[strand.slot * stride_ + bucket].push_back(item);
  }

  // Returns how many items it visited.
  Index drain(Index bucket, Visit visit);

 private:
  struct Taken;

  void deal_by_value(std::span<Taken> taken, Index count);
  Index work_on(std::span<Taken> taken, Index bucket, Visit visit);

  Team& team_;
  Index stride_;
  std::vector<Items> lists_;
  Items ordered_;
};

}  // namespace pram::detail
