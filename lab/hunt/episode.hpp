// An episode: some hundredths of a second of a search, in one child process.
#pragma once

#include <pram/lab/hunt/archive.hpp>
#include <pram/lab/hunt/sandbox.hpp>
#include <pram/lab/hunt/starts.hpp>

namespace pram::lab::hunt {

// An episode ends after so much, as a Tally counts it.
inline constexpr Int episode_effort = 12'000'000;

// The specimens with n from `least` to `most`.
struct SizeClass {
  Index least;
  Index most;
  // A hunt for cost has rungs between its sizes, on which an input grows a little at a time.
  bool is_rung = false;
  Archive archive;
  Tally tally;
  double grown_score = 0;  // of the last champion that was grown into the next class
};

// What a search has learnt. An episode works on its process's own copy.
struct Knowledge {
  std::vector<SizeClass> classes;  // ascending
  std::vector<bool> broken;        // by aim
  Int largest_magnitude = Int{1} << 41;
  bool limits_are_suspect = true;

  // Null when n is in none.
  SizeClass* class_of(Index n);
  // Whether its greatest cost has risen clearly less than that of the class before.
  bool lags(Index size_class) const;
  // A lemma that the outcome is the first to break.
  std::optional<Index> newly_broken(const Quarry& quarry, const Outcome& outcome) const;
  bool is_suspect(const Quarry& quarry, const Outcome& outcome) const;
};

struct EpisodePlan {
  Index size_class = 0;
  Int tries = 0;  // at most
  Int most_work = 0;
  std::optional<Index> first_plain_start;  // if it is to try those, one after another
  bool grows = false;  // from the class before; its page's position is then the last that it filled
};

// Returns the new champions, and then the suspect trial that ended it, if one did.
std::vector<Trial> run_episode(const Quarry& quarry, Knowledge& knowledge, const EpisodePlan& plan,
                               Dice dice, Notebook& notebook);

}  // namespace pram::lab::hunt
