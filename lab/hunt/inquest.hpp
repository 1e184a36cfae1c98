// From a suspect trial to a finding: is it a fault, how small can it be, and do the coins matter?
#pragma once

#include <pram/lab/hunt/search.hpp>

namespace pram::lab::hunt {

// The same specimen, run with other seeds.
struct OtherSeeds {
  Index tried = 0;
  Index failed = 0;
  bool is_randomised = false;  // the work or the failure depends on the seed
  double median_value = 0;     // of a cost
};

struct Find {
  Trial trial;
  Request request;
  std::optional<Index> aim;  // the cost or lemma that it is about, if it has no fault
  bool is_broken = false;    // or else it is only the worst or the closest

  Index found_at_n = 0;  // before it was shrunk
  bool is_minimal = false;
  Limits limits;  // that it passed, if its fault is such
  OtherSeeds seeds;
  // Set if the answer is wrong only by bad luck at values that the hunt chose for these parameters.
  std::vector<Index> excusing_parameters;
};

class Inquest {
 public:
  // `out_of_time` ends only the work on a run that may just be slow.
  Inquest(const Quarry& quarry, const Plan& plan, std::function<bool()> out_of_time)
      : quarry_(quarry), plan_(plan), out_of_time_(std::move(out_of_time)) {}

  // Nothing if it was only slow or large, or does not happen again.
  std::optional<Find> on_fault(const Suspect& suspect) const;
  Find on_lemma(const Suspect& suspect, Index aim) const;
  // Describes the worst or the closest trial, which has broken nothing.
  Find on_champion(const Suspect& champion, Index aim) const;
  // The champion with its fault, if it fails the checks that the search for it has left out.
  std::optional<Suspect> if_unsound(const Suspect& champion) const;

 private:
  Bench bench(Checks checks, const Limits& limits) const;
  Find shrunk(const Trial& trial, const Bench& on, Bench::Test fails) const;
  std::optional<Find> on_limit(const Suspect& suspect) const;
  OtherSeeds other_seeds(const Trial& trial, const Bench& on, Bench::Test fails) const;
  std::vector<Index> excusing_parameters(const Find& find) const;
  void show_size(const Specimen& specimen) const;

  const Quarry& quarry_;
  const Plan& plan_;
  std::function<bool()> out_of_time_;
};

}  // namespace pram::lab::hunt
