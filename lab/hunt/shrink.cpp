#include <pram/lab/hunt/shrink.hpp>

#include <pram/lab/hunt/mutation.hpp>
#include <pram/lab/hunt/reductions.hpp>

namespace pram::lab::hunt {
namespace {

// Numbers that must fall in turns, a unit at a time, could take for ever.
constexpr Index most_steps = 5000;
// For the tries that are not single steps, in each round.
constexpr Int spare_work = 40'000'000;

class Shrinker {
 public:
  Shrinker(Trial trial, const Bench& bench, Bench::Test fails,
           detail::FunctionRef<void(const Specimen&)> show)
      : trial_(std::move(trial)), bench_(bench), fails_(fails), show_(show) {}

  Shrunk run(Shrinking how) {
    const auto reduce_shape = [&] {
      descend(reductions_of_shape, 1);
      if (how == Shrinking::with_other_seeds) descend(reductions_of_shape, other_seeds());
    };
    do {
      reduce_shape();
    } while (how != Shrinking::plain && jump());
    while (descend(reductions_of_numbers, 1)) reduce_shape();
    return {std::move(trial_), steps_ < most_steps && !bench_.must_stop()};
  }

 private:
  Index spare_tries() const { return spare_work / (trial_.outcome.work + 20'000); }
  Index other_seeds() const {
    return std::clamp<Index>(4 * spare_tries() / trial_.specimen.bulk(), 2, 24);
  }

  // Returns the position that it took.
  std::optional<Index> take_first(Index count, detail::FunctionRef<void(Specimen&, Index)> change) {
    if (steps_ >= most_steps) return std::nullopt;
    const auto heft = heft_of(trial_.specimen);
    const auto make = [&](Index position) {
      Specimen smaller = trial_.specimen;
      change(smaller, position);
      return heft_of(smaller) < heft ? std::optional(std::move(smaller)) : std::nullopt;
    };
    auto hit = bench_.first(count, make, fails_);
    if (!hit) return std::nullopt;
    trial_ = std::move(hit->trial);
    ++steps_;
    show_(trial_.specimen);
    return hit->position;
  }

  // Goes round the steps until a whole turn takes none. Returns whether it took any.
  bool descend(std::vector<Reduction> (*steps_of)(const Specimen&), Index seeds) {
    const Index before = steps_;
    for (Index start = 0;;) {
      const std::vector<Reduction> steps = steps_of(trial_.specimen);
      const Index count = std::ssize(steps);
      const auto taken = take_first(count * seeds, [&](Specimen& specimen, Index position) {
        steps[(start + position) % count](specimen);
        // A new seed must not pass for a smaller specimen.
        if (position >= count && specimen.bulk() != trial_.specimen.bulk()) {
          specimen.seed = position / count;
        }
      });
      if (!taken) return steps_ > before;
      start = (start + *taken) % count;
    }
  }

  bool jump() {
    const Index n = trial_.specimen.n();
    if (n == 1) return false;
    const auto change = [&](Specimen& specimen, Index position) {
      Dice dice(steps_, position);
      Mutator mutator(bench_.quarry, std::max<Int>(2 * specimen.largest_magnitude(), 16), dice);
      Specimen changed = specimen;
      for (Index changes = dice.scaled(4); changes > 0; --changes) mutator.mutate(changed);
      mutator.resize(changed, 0, n - 1);
      if (dice.one_in(2)) changed.seed = dice.between(1, 99);
      // The settings stay, as they tell one failure from another.
      changed.parameters = specimen.parameters;
      if (bench_.quarry.admits(changed)) specimen = std::move(changed);
    };
    return take_first(spare_tries(), change).has_value();
  }

  Trial trial_;
  const Bench& bench_;
  Bench::Test fails_;
  detail::FunctionRef<void(const Specimen&)> show_;
  Index steps_ = 0;
};

}  // namespace

Shrunk shrink(Trial trial, const Bench& bench, Bench::Test fails, Shrinking how,
              detail::FunctionRef<void(const Specimen&)> show) {
  return Shrinker(std::move(trial), bench, fails, show).run(how);
}

}  // namespace pram::lab::hunt
