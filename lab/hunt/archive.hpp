// The best trial so far for each measure, among specimens of about one size. Keeping one for each
// phase and observed quantity is the idea of Lemieux et al., "PerfFuzz".
#pragma once

#include <map>
#include <memory>

#include <pram/lab/hunt/trial.hpp>

namespace pram::lab::hunt {

class Archive {
 public:
  struct Champion {
    double value;
    std::shared_ptr<const Trial> trial;
    bool is_new;
  };

  void offer(const Specimen& specimen, const Outcome& outcome);
  // By the measure's id.
  const std::map<std::uint64_t, Champion>& champions() const { return champions_; }
  const Trial* best(Index aim) const;

  // Appends the champions that have come since forget_news().
  void add_news(std::vector<Trial>& news) const;
  void forget_news();

 private:
  std::map<std::uint64_t, Champion> champions_;
};

}  // namespace pram::lab::hunt
