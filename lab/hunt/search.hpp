// A search runs episodes side by side. With a number of tries, each starts from what was known a
// fixed number of episodes before it, so the cores and their speed change nothing. Against the
// clock, each is taken in as soon as it ends.
#pragma once

#include <pram/lab/hunt/episode.hpp>

namespace pram::lab::hunt {

struct Plan {
  std::optional<Int> tries;  // or else seconds
  double seconds = 0;
  Int seed = 1;
  Index jobs = 1;
  Int most_work = 0;  // of one try
  std::function<bool()> interrupted;
  std::function<void(const std::string&)> show;  // what it is doing
};

struct Suspect {
  Trial trial;
  Limits limits;  // under which it ran
};

class Search {
 public:
  Search(const Quarry& quarry, const Plan& plan, std::function<bool()> must_stop);

  // Goes on until a trial needs a closer look; nothing once the tries or the time are spent.
  std::optional<Suspect> next_suspect();

  Knowledge& knowledge() { return knowledge_; }
  Tally tally() const;
  Limits limits_for(Index size_class) const;

 private:
  Int unplanned_tries() const;
  bool is_affordable(Index size_class) const;
  Index choose_class(Dice& dice) const;
  double score_in(Index size_class) const;
  EpisodePlan plan_episode(Dice& dice) const;
  void launch();
  std::optional<Index> next_to_take_in() const;
  std::optional<Suspect> take_in(Index position);
  bool has_suspect(Sandbox& episode) const;
  std::string progress() const;

  const Quarry& quarry_;
  const Plan& plan_;
  std::function<bool()> must_stop_;
  Knowledge knowledge_;
  Index lag_;
  std::vector<EpisodePlan> survey_;  // the first episodes
  Index taken_in_ = 0;
  std::list<Sandbox> episodes_;
  std::list<EpisodePlan> plans_;  // of those
};

}  // namespace pram::lab::hunt
