#include <pram/lab/experiments/report.hpp>

#include <algorithm>
#include <set>

#include <fmt/core.h>

#include <pram/lab/experiments/curves.hpp>
#include <pram/lab/experiments/explanation.hpp>
#include <pram/lab/experiments/figures.hpp>
#include <pram/lab/experiments/guarded_claim.hpp>
#include <pram/lab/experiments/tables.hpp>
#include <pram/lab/support/atomic_file.hpp>
#include <pram/viz/report/page.hpp>

namespace pram::lab {
namespace {

constexpr const char* verdict_guide =
    "A claim is consistent when its bounds and lemmas hold on the sizes that were run. That is "
    "evidence, not proof. A bound with O is held against the real counts, and one with Õ against "
    "the soft counts, from which the simulator has removed the logarithms that it knows. "
    "“Measured” is how the cost grows over the larger sizes, with its 95% interval over the seeds, "
    "and “allowed” is how the bound grows there. The blind spot is the greatest power by which the "
    "bound could be false and still pass. In formulas, log is to base 2 and at least 1.";

const viz::TableMarks finding_marks{.tones = {{"consistent", "good"},
                                              {"contradicted, as expected", "good"},
                                              {"holds", "good"},
                                              {"holds, loose", "good"},
                                              {"rejected", "good"},
                                              {"contradicted", "bad"},
                                              {"exceeded", "bad"},
                                              {"inconclusive", "unsure"},
                                              {"undecided", "unsure"},
                                              {"not rejected", "unsure"}}};

std::string file_stem(const std::string& text) {
  std::string stem = as_name(text.substr(0, 120));
  std::ranges::replace(stem, '_', '-');
  return stem;
}

class ReportWriter {
 public:
  ReportWriter(const Folder& folder, const CellResults& results)
      : folder_(folder),
        experiment_(folder.experiment()),
        results_(results),
        page_(experiment_.claims.empty() ? "Sweep" : "Verdicts") {}

  std::filesystem::path write() {
    create_directories(folder_.path() / "figures");
    introduce();
    experiment_.claims.empty() ? describe_sweep() : describe_claims();
    std::filesystem::path path = folder_.path() / "report.html";
    write_file(path, page_.html());
    return path;
  }

 private:
  void introduce() {
    std::set<std::string> versions;
    for (const auto& [key, result] : results_) versions.insert(result.program);
    std::string by;
    for (const std::string& version : versions) by += (by.empty() ? " by pram " : ", ") + version;
    page_.paragraph(fmt::format("{} of {} cells were run{}. To repeat them and this report:",
                                results_.size(), experiment_.cells.size(), by));
    page_.code(experiment_.command + " --out DIR\npram report DIR");
    const std::vector<std::string> unfinished = unfinished_cells(experiment_.cells, results_);
    if (unfinished.empty()) return;
    page_.warning(
        fmt::format("{} cells are not done. A point is drawn only when all its seeds "
                    "have counts.",
                    unfinished.size()));
    std::string lines;
    for (const std::string& line : unfinished) lines += line + "\n";
    page_.code(lines);
  }

  void export_table(const viz::Table& table) const {
    write_file(folder_.path() / "table.md", as_markdown(table));
    write_file(folder_.path() / "table.tex", as_latex(table));
  }

  void add_figures(const std::string& prefix, const std::vector<Figure>& figures) {
    std::vector<viz::Picture> pictures;
    for (const Figure& figure : figures) {
      if (!has_points(figure.plot)) continue;
      std::string stem = "figures/" + file_stem(prefix + figure.name);
      while (!stems_.insert(stem).second) stem += "x";
      const std::string svg = draw(figure.plot, viz::PlotFormat::svg);
      write_file(folder_.path() / (stem + ".svg"), svg);
      write_file(folder_.path() / (stem + ".pdf"), draw(figure.plot, viz::PlotFormat::pdf));
      pictures.push_back(
          {svg, figure.plot.title, fmt::format("{} ({}.svg, .pdf)", figure.caption, stem)});
    }
    page_.pictures(pictures);
  }

  void describe_sweep() {
    const viz::Table table = cost_table(experiment_.cells, results_);
    export_table(table);
    if (!experiment_.cells.empty()) add_figures("", sweep_figures(experiment_.cells, results_));
    page_.section("Means over the seeds", "means");
    page_.table(table);
  }

  void describe_claims() {
    std::vector<Claim> claims;
    claims.reserve(experiment_.claims.size());
    for (const ClaimFile& file : experiment_.claims) {
      claims.push_back(read_claim(file, experiment_.quick ? Effort::quick : Effort::full));
    }
    std::vector<Judgement> judgements;
    viz::TableMarks marks = finding_marks;
    for (const Claim& claim : claims) {
      judgements.push_back(judge(claim, results_, stored_findings(claim, folder_)));
      marks.links[claim.id] = fmt::format("claim-{}", judgements.size());
    }
    const viz::Table table = verdict_table(judgements);
    export_table(table);
    page_.paragraph(verdict_guide);
    page_.table(table, marks);
    for (std::size_t i = 0; i < claims.size(); ++i) {
      page_.section(claims[i].id + ": " + verdict_text(judgements[i]), marks.links[claims[i].id]);
      describe_claim(judgements[i], experiment_.claims[i].name);
    }
  }

  void describe_claim(const Judgement& judgement, const std::string& file_name) {
    const Claim& claim = *judgement.claim;
    page_.paragraph(claim.source.empty() ? claim.theorem : claim.theorem + ". " + claim.source);
    page_.paragraph(claim.statement);
    if (!judgement.reason.empty()) page_.paragraph(claim.remark);
    if (!claim.amended.empty()) page_.warning("Amended after a run. " + claim.amended);
    if (!judgement.reason.empty())
      page_.warning(fmt::format("Why: {}. Try: {}.", judgement.reason, judgement.advice));
    page_.paragraph("Guards: " + judgement.guards.summary() + '.');
    for (const guards::Alarm& alarm : judgement.guards.alarms) {
      if (alarm.message != judgement.reason) page_.warning("Also: " + alarm.message + '.');
    }
    const std::string program = experiment_.command.substr(0, experiment_.command.find(" verify"));
    page_.code(fmt::format("{} verify {}{} --out DIR", program, shell_word(file_name),
                           experiment_.quick ? " --quick" : ""));
    if (!judgement.lemmas.empty()) page_.table(lemma_table(judgement), finding_marks);
    for (std::size_t i = 0; i < judgement.sweeps.size(); ++i) {
      const SweepCheck& checks = judgement.sweeps[i];
      page_.subheading(fmt::format("{} on {}, {} seeds", claim.algorithm, checks.sweep->description,
                                   checks.sweep->runs.cells[0].size()));
      page_.table(check_table(checks), finding_marks);
      for (const BoundCheck& check : checks.bounds) describe_bound(check);
      for (const BoundCheck& check : checks.controls) {
        if (!check.bound->why.empty())
          page_.paragraph("Control " + check.statement() + ": " + check.bound->why);
      }
      add_figures(fmt::format("{}-{}-", claim.id, i + 1), claim_figures(checks, results_));
    }
  }

  void describe_bound(const BoundCheck& check) {
    std::string text = check.bound->why;
    const auto add = [&](const std::string& sentence) {
      text += (text.empty() ? "" : " ") + sentence;
    };
    if (check.trend.finding == Finding::holds) {
      add(fmt::format("The test rejects this bound divided by {}.",
                      power_of(check.sweep->axis, check.trend.control)));
    } else {
      add(fmt::format("It is {} because {}.", finding_text(check), explain(check).reason));
    }
    page_.paragraph(check.statement() + ". " + text);
  }

  const Folder& folder_;
  const Experiment& experiment_;
  const CellResults& results_;
  viz::Page page_;
  std::set<std::string> stems_;
};

}  // namespace

void write_cell_table(const Folder& folder, const CellResults& results) {
  write_file(folder.path() / "cells.csv", as_csv(cell_table(folder.experiment().cells, results)));
}

std::filesystem::path write_report(const Folder& folder, const CellResults& results) {
  write_cell_table(folder, results);
  return ReportWriter(folder, results).write();
}

std::vector<std::string> unfinished_cells(const std::vector<Cell>& cells,
                                          const CellResults& results) {
  std::vector<std::string> lines;
  for (const Cell& cell : cells) {
    const std::string status = status_text(cell, results);
    if (status == "done") continue;
    lines.push_back(fmt::format("{}: {}", status, cell.key()));
    if (status != "missing") lines.back() += ": " + results.at(cell.key()).message;
  }
  return lines;
}

}  // namespace pram::lab
