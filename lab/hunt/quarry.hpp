// What is hunted: an algorithm or a claim, for one goal.
#pragma once

#include <cmath>

#include <pram/lab/catalog/catalog.hpp>
#include <pram/lab/experiments/claim.hpp>
#include <pram/lab/hunt/specimen.hpp>

namespace pram::lab::hunt {

enum class Goal { wrong, work, depth, lemma };
std::string_view name_of(Goal goal);

// Of a cost and its bound (1 if there is none), or of a lemma's two sides.
struct Reading {
  double value = NAN;
  double limit = NAN;

  bool operator==(const Reading&) const = default;
  // A formula may name what a run has not observed.
  bool exists() const { return !std::isnan(value); }
};

struct Wish {
  Goal goal = Goal::wrong;
  std::vector<std::string> settings;  // key=value
  std::optional<Index> size;
  std::optional<Index> arcs;
};

class Quarry {
 public:
  // `claim` may be null, and must outlive it. Throws BadInput if there is nothing to hunt.
  Quarry(const Algorithm& algorithm, const Claim* claim, const Wish& wish);

  const Algorithm& algorithm() const { return *algorithm_; }
  const Claim* claim() const { return claim_; }
  Goal goal() const { return wish_.goal; }
  bool is_cost() const { return goal() == Goal::work || goal() == Goal::depth; }
  // The n of a hunt for cost, and the greatest n of any other.
  Index size() const;
  bool size_is_given() const { return wish_.size.has_value(); }
  // Whether the specimen is within the sizes.
  bool admits(const Specimen& specimen) const;

  // The claim's family at this size, or else the algorithm's.
  std::string usual_recipe(const Specimen& specimen, Index n) const;
  // The parameters that the hunt may choose, by their place in the algorithm's list.
  const std::vector<Index>& free_parameters() const { return free_; }
  void leave_at_default(Index parameter) { std::erase(free_, parameter); }
  Request request_for(const Specimen& specimen) const;

  // An aim is what a search drives up: the one cost, or each lemma.
  Index aims() const { return is_cost() ? 1 : std::ssize(lemmas_); }
  const Lemma& lemma(Index aim) const { return *lemmas_[aim]; }
  const Bound* bound() const { return bound_; }
  // Such as "soft work".
  std::string cost_name() const;
  std::vector<Reading> readings(const Job& job, const Report& report) const;
  double score(Index aim, const Reading& reading) const;
  bool breaks(Index aim, const Reading& reading) const;

  // What the hunt cannot do as it was asked.
  const std::vector<std::string>& notes() const { return notes_; }

 private:
  // A point of one of the claim's sweeps, moved to some n.
  const GridPoint* preset_for(const Specimen& specimen, Index n) const;
  void choose_bound();
  void choose_lemmas();
  // One that speaks of the claim's family and not of an input, or nothing.
  std::string family_key_in(const Formula& quantity, const Formula& limit) const;

  const Algorithm* algorithm_;
  const Claim* claim_;
  Wish wish_;
  std::vector<Index> free_;
  std::vector<const ClaimSweep*> sweeps_;
  std::vector<const Lemma*> lemmas_;
  const Bound* bound_ = nullptr;
  std::vector<std::string> notes_;
  mutable std::map<Index, std::vector<GridPoint>> presets_;  // by n
};

}  // namespace pram::lab::hunt
