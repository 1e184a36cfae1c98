#include <pram/lab/hunt/archive.hpp>

#include <algorithm>

namespace pram::lab::hunt {

void Archive::offer(const Specimen& specimen, const Outcome& outcome) {
  std::shared_ptr<const Trial> kept;
  for (const auto& [id, value] : outcome.measures) {
    const auto known = champions_.find(id);
    if (known != champions_.end()) {
      const Champion& champion = known->second;
      // An aim's champion gives way to its equal, so that the search can cross a plateau.
      const bool is_aim = id < outcome.readings.size();
      const bool ties = value == champion.value && outcome.work <= champion.trial->outcome.work;
      if (value <= champion.value && !(is_aim && ties)) continue;
    }
    if (!kept) kept = std::make_shared<const Trial>(Trial{specimen, outcome});
    champions_[id] = {value, kept, true};
  }
}

const Trial* Archive::best(Index aim) const {
  const auto found = champions_.find(aim);
  return found == champions_.end() ? nullptr : found->second.trial.get();
}

void Archive::add_news(std::vector<Trial>& news) const {
  std::vector<const Trial*> added;
  for (const auto& [id, champion] : champions_) {
    if (!champion.is_new || std::ranges::count(added, champion.trial.get()) > 0) continue;
    added.push_back(champion.trial.get());
    news.push_back(*champion.trial);
  }
}

void Archive::forget_news() {
  for (auto& [id, champion] : champions_) champion.is_new = false;
}

}  // namespace pram::lab::hunt
