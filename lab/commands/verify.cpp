// `pram verify`: tests claims and prints a verdict on each.
#include <algorithm>
#include <iostream>
#include <memory>
#include <set>

#include <fmt/core.h>

#include <pram/lab/commands/sweep_options.hpp>
#include <pram/lab/commands/verify_families.hpp>
#include <pram/lab/commands/verify_output.hpp>
#include <pram/lab/experiments/extension.hpp>
#include <pram/lab/experiments/guarded_claim.hpp>
#include <pram/lab/experiments/report.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

struct VerifyOptions {
  std::vector<std::string> names;
  std::string out;
  SweepOptions running;
  std::optional<std::int64_t> budget;
  bool quick = false;
  bool all_families = false;
  bool json = false;

  Effort effort() const { return quick ? Effort::quick : Effort::full; }

  // The shipped claims are run as written, so that their results are the same everywhere.
  double budget_for(const ClaimFile& file) const {
    if (quick || running.plan().shard.count > 1) return 0;
    return static_cast<double>(budget.value_or(is_shipped(file) ? 0 : 20));
  }
};

ClaimFile find_claim_file(const std::string& name) {
  if (const auto file = claim_file_named(name)) return *file;
  std::string ids;
  for (const ClaimFile& file : built_in_claims()) ids += (ids.empty() ? "" : ", ") + file.name;
  throw BadInput(
      fmt::format("'{}' is neither a file that can be read nor one of the claims: {}", name, ids));
}

Experiment experiment_of(const VerifyOptions& options) {
  Experiment experiment{.command = program_words() + " verify", .quick = options.quick};
  std::set<std::string> successors;
  for (const std::string& name : options.names) {
    experiment.command += " " + shell_word(name);
    const ClaimFile file = find_claim_file(name);
    // Several earlier ids may have one successor, which may be named too.
    const bool is_listed = std::ranges::count(experiment.claims, file.name, &ClaimFile::name) > 0;
    if (file.name != name) successors.insert(file.name);
    if (!is_listed || !successors.contains(file.name)) experiment.claims.push_back(file);
  }
  if (options.names.empty()) experiment.claims = default_claims();
  if (options.quick) experiment.command += " --quick";
  return experiment;
}

std::vector<Claim> read_claims(const std::vector<ClaimFile>& files, Effort effort) {
  std::vector<Claim> claims;
  for (const ClaimFile& file : files) {
    const Claim& claim = claims.emplace_back(read_claim(file, effort));
    try {
      if (std::ranges::count(claims, claim.id, &Claim::id) > 1) {
        throw BadInput(fmt::format("an earlier claim has the id '{}' too", claim.id));
      }
      std::ranges::for_each(cells_of(claim), require_runnable);
    } catch (const BadInput& error) {
      throw BadInput(file.name + ": " + error.what());
    }
  }
  return claims;
}

// For each claim, what the guards found if they have run already.
using EarlyFindings = std::vector<std::optional<guards::Findings>>;

// Judges the claims in order, each as soon as its last cell is there.
class Verdicts {
 public:
  Verdicts(const std::vector<Claim>& claims, const EarlyFindings& guarded,
           const VerifyOptions& options, const std::optional<Folder>& folder)
      : claims_(claims), guarded_(guarded), options_(options), folder_(folder) {
    for (const Claim& claim : claims) {
      awaited_.emplace_back();
      for (const Cell& cell : cells_of(claim)) awaited_.back().insert(cell.key());
    }
  }

  void add(const CellResult& result) {
    const std::string key = result.cell.key();
    if (result.status == CellStatus::refused) throw BadInput(key + ": " + result.message);
    results_[key] = result;
    for (std::size_t i = 0; i < claims_.size(); ++i) {
      // Only a run shows which names a formula may use: a typo should not wait for the last one.
      if (awaited_[i].erase(key) > 0 && result.has_counts()) try_formulas(claims_[i], result);
    }
    while (judgements_.size() < claims_.size() && awaited_[judgements_.size()].empty()) next();
  }

  const std::vector<Judgement>& finish(const CellResults& results) {
    results_ = results;
    while (judgements_.size() < claims_.size()) next();
    return judgements_;
  }

 private:
  guards::Findings findings_for(const Claim& claim) const {
    if (const auto& early = guarded_[judgements_.size()]) return *early;
    const RunPlan plan = options_.running.plan();
    // The first shard runs the guards, and so does any other that can give the verdict.
    const bool waits = plan.shard.index > 0 && judge(claim, results_).missing > 0;
    return waits ? stored_findings(claim, *folder_)
                 : run_guards(claim, options_.effort(), plan.limits, folder_);
  }

  void next() {
    const Claim& claim = claims_[judgements_.size()];
    judgements_.push_back(judge(claim, results_, findings_for(claim)));
    if (!options_.json) {
      std::cout << (judgements_.size() > 1 ? "\n" : "") << verdict_block(judgements_.back())
                << std::flush;
    }
  }

  const std::vector<Claim>& claims_;
  const EarlyFindings& guarded_;
  const VerifyOptions& options_;
  const std::optional<Folder>& folder_;
  std::vector<std::set<std::string>> awaited_;
  CellResults results_;
  std::vector<Judgement> judgements_;
};

ExitStatus run(const VerifyOptions& options) {
  const RunPlan plan = options.running.plan();
  if (plan.shard.count > 1 && options.out.empty()) {
    throw BadInput("--shard needs --out, the folder in which the shards meet");
  }
  Experiment experiment = experiment_of(options);
  std::vector<Claim> claims = read_claims(experiment.claims, options.effort());
  if (options.all_families) {
    return verify_families(claims, {plan, options.effort(), options.out, options.json});
  }
  for (const Claim& claim : claims) {
    std::ranges::copy(cells_of(claim), std::back_inserter(experiment.cells));
  }
  experiment.cells = without_repeats(experiment.cells);
  std::optional<Folder> folder;
  if (!options.out.empty()) folder = Folder::open_for(experiment, options.out);
  CellResults known;
  EarlyFindings guarded(claims.size());
  for (std::size_t i = 0; i < experiment.claims.size(); ++i) {
    const double seconds = options.budget_for(experiment.claims[i]);
    if (seconds == 0) continue;
    guarded[i] = extend_until_decided(experiment, i, folder, plan, seconds, known);
    claims[i] = read_claim(experiment.claims[i], options.effort());
  }

  Verdicts verdicts(claims, guarded, options, folder);
  const CellResults results = run_cells(
      experiment.cells, folder, plan, [&](const CellResult& result) { verdicts.add(result); },
      known);
  const std::vector<Judgement>& judgements = verdicts.finish(results);
  if (folder && results.size() == experiment.cells.size()) write_cell_table(*folder, results);
  if (options.json) std::cout << verdicts_json(judgements, options.effort()) << '\n';
  return std::ranges::all_of(judgements, &Judgement::is_acceptable) ? ExitStatus::success
                                                                    : ExitStatus::check_failed;
}

void declare_verify(Command& command) {
  const auto options = std::make_shared<VerifyOptions>();
  command.option({"claims", "CLAIM|FILE", "of `pram list`, or your own (all of the list)"},
                 options->names);
  command.flag("--quick", options->quick, "use small sizes; a verdict may then be inconclusive");
  command.flag("--all-families", options->all_families,
               "hold the bounds against every family that fits, and name the worst");
  command.option({"--out", "DIR", "store the cells, to resume and for `pram report`"},
                 options->out);
  command.option(
      {"--budget", "SECONDS",
       "run time for more seeds and sizes, for each undecided claim (20; 0 for pram's own)"},
      options->budget, 0);
  options->running.declare(command);
  command.flag("--json", options->json, "print one JSON object");
  command.action([options] { return run(*options); });
}

const CommandRegistration verify_command("verify", "Test claimed bounds against measured costs",
                                         declare_verify);

}  // namespace
}  // namespace pram::lab
