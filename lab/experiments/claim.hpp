// A claim: what a theorem says of an algorithm, and the runs that test it. See docs/claims.md.
#pragma once

#include <pram/lab/experiments/folder.hpp>
#include <pram/lab/experiments/grid.hpp>
#include <pram/lab/experiments/trend.hpp>

namespace pram::lab {

enum class Verdict { consistent, contradicted, inconclusive };
std::string_view name_of(Verdict verdict);

// One algorithm along a sweep: cells[i][s] is its run at the i-th point with seed s + 1.
struct Runs {
  std::string label;
  std::vector<std::vector<Cell>> cells;
};

// quantity = O(formula), or Õ(formula) on the soft counts.
struct Bound {
  Formula quantity;
  Formula formula;
  BoundKind kind = BoundKind::plain;
  std::string text;  // the formula as written, with its Õ
  std::string why;
};

// A false bound, which the test must reject.
struct Control {
  Bound bound;
  std::optional<Runs> runs;  // when it is put on another algorithm
};

// quantity ≤ limit, or ≥, on every run.
struct Lemma {
  std::string name;
  Formula quantity;
  Formula limit;
  bool is_upper = true;
  std::string why;
  std::string only_for;  // the inputs that it speaks of, if not all

  // What a run leaves of the limit, as a share of it.
  double room(double value, double limit_value) const;
  // A formula such as n^(1/3) may miss a whole number by its last bits.
  static bool is_broken(double room) { return room < -1e-14; }
};

struct ClaimSweep {
  std::string gen;  // as written
  std::vector<std::string> settings;
  std::string description;  // both, and any sizes that were added
  std::string axis;         // the one key that varies
  SweepExtension extension;
  Runs runs;
  std::vector<Bound> bounds;
  std::vector<Control> controls;
  std::vector<Runs> baselines;
};

struct Claim {
  std::string id;
  std::string algorithm;
  std::string theorem;
  std::string source;
  std::string statement;
  std::string remark;                 // what is known of why it is not consistent
  std::string amended;                // what was written or changed after a run had been seen
  std::vector<std::string> replaces;  // earlier ids, which now stand for this claim
  bool expects_contradiction = false;
  std::vector<Lemma> lemmas;
  std::vector<ClaimSweep> sweeps;
};

enum class Effort { full, quick };

// Throws BadInput that names the place in the file. It needs no catalog, so that any program can
// report on any folder.
Claim read_claim(const ClaimFile& file, Effort effort);

// The topics' claim files, then a program's own. The name of each, without .json, is its id.
const std::vector<ClaimFile>& built_in_claims();
// What `verify` tests when none is named: the program's own claims, if it has any.
const std::vector<ClaimFile>& default_claims();

// By its id, or by an earlier one, which a note on standard error then says; or by its path.
std::optional<ClaimFile> claim_file_named(const std::string& name);

// Whether it comes with pram, and is neither a file nor a program's own.
bool is_shipped(const ClaimFile& file);

// The baselines' too, without repeats.
std::vector<Cell> cells_of(const Claim& claim);

}  // namespace pram::lab
