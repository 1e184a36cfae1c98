// `pram report`: the page, figures and tables for the folder of a sweep or of verified claims.
#include <iostream>
#include <memory>

#include <pram/lab/commands/command.hpp>
#include <pram/lab/experiments/report.hpp>
#include <pram/lab/support/status_line.hpp>

namespace pram::lab {
namespace {

ExitStatus run(const std::string& path) {
  const Folder folder = Folder::open(path);
  const CellResults results = folder.load();
  const std::vector<Cell>& cells = folder.experiment().cells;
  for (const std::string& line : unfinished_cells(cells, results)) std::cout << line << '\n';
  if (results.size() < cells.size()) {
    std::cout << cells.size() - results.size() << " of " << cells.size()
              << " cells are missing; this runs them:\n  " << folder.experiment().command
              << " --out " << shell_word(path) << '\n';
  }
  std::cout.flush();
  auto status = std::make_unique<StatusLine>();
  status->begin("drawing");
  const std::filesystem::path page = write_report(folder, results);
  status.reset();
  std::cout << "Wrote " << page.string() << ", and beside it figures/, table.md, table.tex and "
            << "cells.csv.\n";
  return ExitStatus::success;
}

void declare_report(Command& command) {
  const auto path = std::make_shared<std::string>();
  command.option({"folder", "DIR", "the --out of `pram sweep` or `pram verify`", true}, *path);
  command.action([path] { return run(*path); });
}

const CommandRegistration report_command("report",
                                         "Write the page, figures and tables of an experiment",
                                         declare_report);

}  // namespace
}  // namespace pram::lab
