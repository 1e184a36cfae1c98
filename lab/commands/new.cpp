// `pram new`: a CMake project with one algorithm, its check and its claim.
#include <iostream>
#include <memory>

#include <fmt/core.h>

#include <pram/lab/commands/command.hpp>
#include <pram/lab/experiments/folder.hpp>
#include <pram/lab/support/atomic_file.hpp>
#include <pram/lab/support/installation.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

std::string filled_in(std::string text, const Installation& pram) {
  constexpr std::string_view blank = "[==[@PACKAGE@]==]";
  const auto place = text.find(blank);
  if (place == std::string::npos) return text;
  // A bracket argument keeps any path literal, if its fence is not in the path.
  const std::string path = pram.package.string();
  std::string fence = "=";
  while ((path + "]").find("]" + fence + "]") != std::string::npos) fence += '=';
  return text.replace(place, blank.size(), "[" + fence + "[" + path + "]" + fence + "]");
}

ExitStatus make_project(const std::filesystem::path& folder) {
  namespace fs = std::filesystem;
  if (folder.empty()) throw BadInput("name the folder to make");
  if (fs::exists(folder) && !(fs::is_directory(folder) && fs::is_empty(folder))) {
    throw BadInput(folder.string() + " exists and is not an empty folder; choose another name");
  }
  const Installation pram = installation();
  const fs::directory_iterator files(pram.templates / "algorithm");
  fs::create_directories(folder);
  for (const fs::directory_entry& file : files) {
    const auto text = content_of(file.path());
    if (!text) throw BadInput("cannot read " + file.path().string());
    write_file(folder / file.path().filename(), filled_in(*text, pram));
  }
  write_file(folder / ".gitignore", "/build/\n/runs/\n");
  std::cout << fmt::format(
      "Made a project with the algorithm running-max, its check and its claim. Next:\n"
      "  cd {}\n"
      "  cmake -B build && cmake --build build\n"
      "  build/my-lab run running-max --gen array:n=1000 --check\n"
      "  build/my-lab verify\n",
      shell_word(folder.string()));
  return ExitStatus::success;
}

void declare_new(Command& command) {
  const auto folder = std::make_shared<std::string>();
  command.option({"folder", "DIR", "a new or empty folder", true}, *folder);
  command.action([folder] { return make_project(*folder); });
}

const CommandRegistration new_command("new", "Start a project for an algorithm of your own",
                                      declare_new);

}  // namespace
}  // namespace pram::lab
