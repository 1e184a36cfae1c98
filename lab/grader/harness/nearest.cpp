// t steps of Dijkstra's algorithm, outside the DSL, in place of Lemma 3.1.
#include <algorithm>

#include <pram/lab/grader/harness/arguments.hpp>

namespace pram::lab::grading {

Array<LabMachine, Nearest::Found> Nearest::operator()(const Call::Cells& arc,
                                                      const Call::Cells& distance,
                                                      Site site) const {
  LabMachine& m = arguments_->m;
  const Numbers& offsets = arguments_->given("offsets");
  const Numbers& heads = arguments_->given("heads");
  const Numbers& weights = arguments_->given("weights");
  const Index n = std::ssize(offsets) - 1;

  constexpr Int contracted = infinity + 1;
  Numbers offers(n);
  const auto read_offer = [&](Index v) {
    offers[v] = distance[{v, site}] < infinity ? contracted
                                               : std::min<Int>(arc[{v, site}].read(), infinity);
  };
  m.foreach(n, read_offer, site);

  std::vector<Found> nearest;
  while (std::ssize(nearest) < arguments_->given("t")[0]) {
    const Index u = std::min_element(offers.begin(), offers.end()) - offers.begin();
    if (offers[u] >= infinity) break;
    nearest.push_back({u, std::exchange(offers[u], contracted)});
    for (Index out = offsets[u]; out < offsets[u + 1]; ++out) {
      Int& offer = offers[heads[out]];
      if (offer != contracted) offer = std::min(offer, nearest.back().distance + weights[out]);
    }
  }

  Array<LabMachine, Found> found(m, "found", std::ssize(nearest), site);
  const auto write_found = [&](Index i) { found[{i, site}] = nearest[i]; };
  m.foreach(found.size(), write_found, site);
  return found;
}

}  // namespace pram::lab::grading
