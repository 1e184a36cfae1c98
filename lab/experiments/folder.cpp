#include <pram/lab/experiments/folder.hpp>

#include <fstream>
#include <set>
#include <sstream>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <pram/lab/support/atomic_file.hpp>
#include <pram/lab/support/user_files.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab {

NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Cell, algorithm, recipe, settings, seed)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(SweepExtension, seeds, sizes)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(ClaimFile, name, text, extensions)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Experiment, command, cells, claims, quick, added_cells)

namespace {

constexpr const char* manifest_name = "experiment.json";

std::string manifest_of(const Experiment& experiment) {
  nlohmann::json json = experiment;
  json["format"] = "pram-experiment";
  json["version"] = 1;
  return json.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) + '\n';
}

std::set<std::string> keys_of(const Experiment& experiment) {
  std::set<std::string> keys;
  for (Index i = 0; i + std::max<Index>(experiment.added_cells, 0) < std::ssize(experiment.cells);
       ++i) {
    keys.insert(experiment.cells[i].key());
  }
  return keys;
}

// The first of the names that sweeps and reports write which is taken already.
std::optional<std::string> taken_name(const std::filesystem::path& path) {
  for (const char* name :
       {"cells", "cells.csv", "figures", "guards", "report.html", "table.md", "table.tex"}) {
    if (exists(path / name)) return name;
  }
  return std::nullopt;
}

}  // namespace

Folder Folder::open_for(const Experiment& experiment, const std::filesystem::path& path) {
  if (path.empty()) throw BadInput("--out needs the name of a folder");
  if (exists(path) && !is_directory(path)) throw BadInput(path.string() + " is not a folder");
  create_directories(path);
  // In this order, because another shard may be making the folder: it writes the manifest first.
  const auto taken = taken_name(path);
  if (exists(path / manifest_name)) {
    const Experiment stored = open(path).experiment();
    if (keys_of(stored) != keys_of(experiment) ||
        stored.claims.empty() != experiment.claims.empty()) {
      throw BadInput(
          fmt::format("{} holds a different experiment; choose another --out. It is\n  {}",
                      path.string(), stored.command));
    }
  } else if (taken) {
    throw BadInput(fmt::format("{} holds no experiment, and one would overwrite its {}",
                               path.string(), *taken));
  }
  const std::string manifest = manifest_of(experiment);
  if (content_of(path / manifest_name) != manifest) write_file(path / manifest_name, manifest);
  create_directories(path / "cells");
  return {path, experiment};
}

Folder Folder::open(const std::filesystem::path& path) {
  const std::filesystem::path file = path / manifest_name;
  const auto text = content_of(file);
  if (!text) {
    throw BadInput(fmt::format("cannot read {}; `pram sweep` and `pram verify` make it with --out",
                               file.string()));
  }
  try {
    auto json = nlohmann::json::parse(*text);
    if (json.at("format") != "pram-experiment" || json.at("version") != 1) {
      throw BadInput(file.string() + " is not version 1 of the format pram-experiment");
    }
    // The first release extended nothing.
    json.emplace("added_cells", 0);
    for (nlohmann::json& claim : json.at("claims"))
      claim.emplace("extensions", nlohmann::json::array());
    return {path, json.get<Experiment>()};
  } catch (const nlohmann::json::exception& error) {
    throw BadInput(fmt::format("{} is damaged: {}", file.string(), error.what()));
  }
}

std::filesystem::path Folder::file_of(const Cell& cell) const {
  return path_ / "cells" / fmt::format("{}-{}.json", as_name(cell.algorithm), hash_of(cell.key()));
}

CellResults Folder::load() const {
  CellResults results;
  for (const Cell& cell : experiment_.cells) {
    const auto text = content_of(file_of(cell));
    const auto result = text ? cell_from_json(*text) : std::nullopt;
    if (result && result->cell.key() == cell.key()) results[cell.key()] = *result;
  }
  return results;
}

void Folder::store(const CellResult& result) const {
  write_file(file_of(result.cell), to_json(result));
}

std::string shell_word(const std::string& word) {
  const auto is_plain = [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 ||
           std::string_view("-_./:,=+").find(c) != std::string_view::npos;
  };
  if (!word.empty() && std::ranges::all_of(word, is_plain)) return word;
  std::string quoted = "'";
  for (const char c : word) quoted += c == '\'' ? "'\\''" : std::string(1, c);
  return quoted + "'";
}

std::string program_words() {
  std::string words = "pram";
  for (const UserFile& file : user_files()) words += " --with " + shell_word(file.source);
  return words;
}

}  // namespace pram::lab
