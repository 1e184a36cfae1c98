// Tries run in child processes, so that a crash, an endless run or exhausted memory ends only one.
#pragma once

#include <functional>
#include <list>
#include <memory>

#include <pram/lab/hunt/trial.hpp>
#include <pram/viz/process.hpp>

namespace pram::lab::hunt {

struct Tally {
  Int tries = 0;
  Int refused = 0;
  Int stopped = 0;      // at a limit
  Int work = 0;         // of the runs that ended
  Int effort = 0;       // the time that all took, as so many units of simulated work
  Index largest_n = 0;  // of a run that ended

  void add(const Tally& other);
  Int finished() const { return tries - refused - stopped; }
};

// What a child writes down as it goes, in memory that outlasts it.
class Notebook : public Progress {
 public:
  struct Page {
    Tally tally;
    Index position = 0;  // for the child's own use
    Stage stage = Stage::making;
    bool stalled = false;
    std::size_t bytes = 0;  // of the specimen, which follows the page
  };

  explicit Notebook(Page& page) : page_(page) {}

  Page& page() { return page_; }
  void trying(const Specimen& specimen);
  // A stage that reports no progress gets time in proportion to the work that the run is known to
  // take.
  void enter(Stage stage, Int known_work);
  void reached(Int work) override;

 private:
  Page& page_;
};

// The child dies with this object.
class Sandbox {
 public:
  // `work` runs in the child, and returns its report.
  Sandbox(const Limits& limits, detail::FunctionRef<std::vector<Trial>(Notebook&)> work);
  Sandbox(const Sandbox&) = delete;
  Sandbox& operator=(const Sandbox&) = delete;
  ~Sandbox();

  bool ended() const { return pipe_ < 0; }
  // These hold once it has ended. If it died, the one trial is that in which it did; there is none
  // if no run had begun.
  bool died() const { return died_; }
  std::vector<Trial>& trials() { return trials_; }
  const Notebook::Page& page() const { return last_page_; }

  // Returns when one of them has made progress, or after a tenth of a second.
  static void await(std::list<Sandbox>& sandboxes);

 private:
  void receive();
  void conclude();

  std::unique_ptr<Notebook::Page, void (*)(Notebook::Page*)> shared_;
  std::unique_ptr<viz::Process> process_;
  int pipe_ = -1;
  std::string received_;
  bool died_ = false;
  std::vector<Trial> trials_;
  Notebook::Page last_page_;
};

Index running(const std::list<Sandbox>& sandboxes);

// Tries lists of specimens on all cores, with a result that does not depend on their number.
struct Bench {
  // Called in a child. It may return nothing, to skip that position.
  using Maker = detail::FunctionRef<std::optional<Specimen>(Index)>;
  using Test = detail::FunctionRef<bool(const Outcome&)>;
  struct Hit {
    Index position;
    Trial trial;
  };

  const Quarry& quarry;
  Checks checks;
  Limits limits;
  Index jobs;
  std::function<bool()> must_stop;

  // The first of `count` whose outcome passes the test. Nothing, too, if it had to stop.
  std::optional<Hit> first(Index count, Maker make, Test test) const;
  std::optional<Outcome> one(const Specimen& specimen) const;
};

}  // namespace pram::lab::hunt
