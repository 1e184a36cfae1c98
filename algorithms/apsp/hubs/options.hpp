// What a caller of the hub algorithms chooses.
#pragma once

#include <pram/sim/types.hpp>

namespace pram {

enum class HubChoice {
  deterministic,  // Lemma 8's hitting set
  sampled,        // Fact 10: right with high probability
  checked,        // random, but taken from the paths themselves, and so always right
};

struct HubOptions {
  Index d = 1;  // hops of the top hub set
  HubChoice hubs = HubChoice::deterministic;
};

}  // namespace pram
