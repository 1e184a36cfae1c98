#include <pram/lab/experiments/claim.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <iostream>

#include <fmt/core.h>

#include <pram/lab/experiments/claim_registration.hpp>

namespace pram::lab {
namespace {

std::vector<ClaimFile>& own_claims() {
  static std::vector<ClaimFile> files;
  return files;
}

}  // namespace

std::string_view name_of(Verdict verdict) {
  constexpr std::array<std::string_view, 3> names{"consistent", "contradicted", "inconclusive"};
  return names[static_cast<std::size_t>(verdict)];
}

double Lemma::room(double value, double limit_value) const {
  return (is_upper ? limit_value - value : value - limit_value) /
         std::max(std::abs(limit_value), 1.0);
}

ClaimRegistration::ClaimRegistration(const char* name, const char* text) {
  own_claims().push_back({name, text});
}

const std::vector<ClaimFile>& built_in_claims() {
  static const std::vector<ClaimFile> files = [] {
    std::vector<ClaimFile> all{
#include "claim_files.inc"
    };
    for (const ClaimFile& own : own_claims()) {
      std::erase_if(all, [&](const ClaimFile& ours) { return ours.name == own.name; });
      all.push_back(own);
    }
    return all;
  }();
  return files;
}

const std::vector<ClaimFile>& default_claims() {
  return own_claims().empty() ? built_in_claims() : own_claims();
}

std::optional<ClaimFile> claim_file_named(const std::string& name) {
  const auto built_in = std::ranges::find(built_in_claims(), name, &ClaimFile::name);
  if (built_in != built_in_claims().end()) return *built_in;
  for (const ClaimFile& file : built_in_claims()) {
    if (file.text.find('"' + name + '"') == std::string::npos) continue;
    if (std::ranges::count(read_claim(file, Effort::quick).replaces, name) == 0) continue;
    std::cerr << fmt::format("pram: the claim {} is now {}\n", name, file.name);
    return file;
  }
  if (const auto text = content_of(name)) return ClaimFile{name, *text};
  return std::nullopt;
}

bool is_shipped(const ClaimFile& file) {
  const auto is_same = [&](const ClaimFile& other) {
    return other.name == file.name && other.text == file.text;
  };
  return std::ranges::any_of(built_in_claims(), is_same) &&
         std::ranges::none_of(own_claims(), is_same);
}

std::vector<Cell> cells_of(const Claim& claim) {
  std::vector<Cell> cells;
  for (const ClaimSweep& sweep : claim.sweeps) {
    for (std::size_t i = 0; i < sweep.runs.cells.size(); ++i) {
      const auto add = [&](const Runs& runs) {
        cells.insert(cells.end(), runs.cells[i].begin(), runs.cells[i].end());
      };
      add(sweep.runs);
      for (const Control& control : sweep.controls) {
        if (control.runs) add(*control.runs);
      }
      for (const Runs& baseline : sweep.baselines) add(baseline);
    }
  }
  return without_repeats(cells);
}

}  // namespace pram::lab
