// All that is compiled with a submission: how its functions get their arguments.
#pragma once

#include <pram/lab/grader/harness/machine.hpp>

namespace pram::lab::grading {

struct Arguments;

class Call {
 public:
  using Cells = Array<LabMachine, Int>;

  explicit Call(Arguments& arguments) : arguments_(&arguments) {}

  const Cells& in(const char* name) const;
  Cells& out(const char* name) const;
  Slice<LabMachine, Int> slice(const char* name) const;
  Int number(const char* name) const;

  void returns(Int result) const;
  void returns(Cells result) const;

 private:
  friend class Nearest;

  Arguments* arguments_;
};

// The last lab's stand-in for Lemma 3.1. Only reading its arguments and writing its result count.
class Nearest {
 public:
  struct Found {
    Int vertex;
    Int distance;

    void show(auto field) const {
      field(vertex);
      field(distance);
    }
  };

  explicit Nearest(const Call& call) : arguments_(call.arguments_) {}

  // The t nearest of the vertices whose `distance` is infinite, when the others are contracted
  // into a source that has an arc of weight arc[v] to each v.
  Array<LabMachine, Found> operator()(const Call::Cells& arc, const Call::Cells& distance,
                                      Site site = Site::here()) const;

 private:
  Arguments* arguments_;
};

// Calls the function of the lab's task with this number.
using Submission = void (*)(int task, LabMachine& m, const Call& call);

// The main function of a compiled submission. Its arguments are LAB TASK STAGE [N VARIETY T], and
// it writes the files that finding.hpp names. Without arguments it only shows that it can start.
int run_harness(int argc, char** argv, Submission submission);

}  // namespace pram::lab::grading
