#include <pram/lab/support/module_cache.hpp>

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <iostream>
#include <sstream>

#include <fmt/core.h>

#include <pram/lab/support/atomic_file.hpp>
#include <pram/lab/support/compiler.hpp>
#include <pram/lab/support/content.hpp>
#include <pram/sim/errors.hpp>
#include <pram/traces/utf8.hpp>

#include "places.hpp"

namespace pram::lab {
namespace {

namespace fs = std::filesystem;

constexpr double most_compiler_seconds = 600;
constexpr std::chrono::days longest_unused(30);

std::string variable(const char* name) {
  const char* value = std::getenv(name);  // NOLINT(concurrency-mt-unsafe): nothing sets it.
  return value != nullptr ? value : "";
}

// Code is loaded from the cache, so nobody else may be able to write there.
bool make_private(const fs::path& folder) {
  std::error_code failed;
  fs::create_directories(folder.parent_path(), failed);
  ::mkdir(folder.c_str(), S_IRWXU);
  struct stat status {};
  return ::stat(folder.c_str(), &status) == 0 && S_ISDIR(status.st_mode) &&
         status.st_uid == ::geteuid() && (status.st_mode & (S_IWGRP | S_IWOTH)) == 0 &&
         ::access(folder.c_str(), W_OK) == 0;
}

fs::path cache_folder() {
  for (const fs::path& folder : {fs::path(variable("XDG_CACHE_HOME")) / "pram",
                                 fs::path(variable("HOME")) / ".cache/pram"}) {
    if (folder.is_absolute() && make_private(folder)) return folder;
  }
  fs::path spare = absolute(fs::temp_directory_path()) / fmt::format("pram-cache-{}", ::geteuid());
  if (make_private(spare)) return spare;
  throw BadInput("there is no folder for compiled files; name one in XDG_CACHE_HOME");
}

std::vector<std::string> options_for(ModuleKind kind, const Compiler& compiler) {
  std::string options = "-shared -fPIC -DPRAM_MODULE -Wfatal-errors -fno-semantic-interposition ";
  // Errors in the arguments of a macro belong to the user's line. Each module keeps its statics.
  if (!compiler.is_clang()) options += "-ftrack-macro-expansion=0 -fno-gnu-unique ";
  if (kind == ModuleKind::plain) {
    options += "-O2 -Wl,-Bsymbolic-functions ";
    if (!compiler.is_clang()) options += "-fvect-cost-model=dynamic -fno-tree-slp-vectorize ";
  }
  options += variable("CXXFLAGS");
  if (kind == ModuleKind::probed) options.append(" ").append(places::probe_options);
  std::vector<std::string> words;
  std::istringstream in(options);
  for (std::string word; in >> word;) words.push_back(word);
  return words;
}

// From the rule "module: a.cpp my\ header.hpp", one to a line.
std::string prerequisites(const std::string& rule) {
  std::string files;
  for (std::size_t at = rule.find(':') + 1; at < rule.size(); ++at) {
    const std::string_view pair = std::string_view(rule).substr(at, 2);
    if (pair == "\\ " || pair == "\\#" || pair == "$$") {
      files += rule[++at];
    } else if (pair != "\\\n" && rule[at] != ' ' && rule[at] != '\n') {
      files += rule[at];
    } else if (!files.empty() && files.back() != '\n') {
      files += '\n';
    }
  }
  return files;
}

// NAME.files lists what a source included when last compiled, and NAME-HASH.so is its module for
// contents with that hash. So runs that share the cache cannot leave it in a wrong state.
class CacheEntry {
 public:
  CacheEntry(const fs::path& source, const std::vector<std::string>& command) {
    const fs::path program = fs::read_symlink("/proc/self/exe");
    std::string key = fmt::format("{}\n{}\n", source.string(), program.string());
    for (const std::string& word : command) key += word + '\n';
    key += variable("CPATH") + '\n' + variable("CPLUS_INCLUDE_PATH");
    if (!variable("CXXFLAGS").empty()) key += fs::current_path();
    name_ = hash_of(key);
    program_state_ = fmt::format("{} {}", fs::file_size("/proc/self/exe"),
                                 fs::last_write_time("/proc/self/exe").time_since_epoch().count());
  }

  fs::path file(const std::string& ending) const { return folder_ / (name_ + ending); }

  fs::path module_for(const std::string& files) const {
    std::string state = program_state_;
    std::istringstream in(files);
    for (std::string name; std::getline(in, name);) state += hash_of(content_of(name).value_or(""));
    return file('-' + hash_of(files + state) + ".so");
  }

  // Removes this source's earlier modules, and whatever has long been unused.
  void prune() const {
    std::error_code gone;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder_)) {
      const auto age = fs::file_time_type::clock::now() - entry.last_write_time(gone);
      const bool earlier = entry.path().filename().string().starts_with(name_ + '-');
      // Another run may be about to load a fresh one.
      if (!gone && age > (earlier ? std::chrono::minutes(10) : longest_unused)) {
        fs::remove(entry.path(), gone);
      }
    }
  }

 private:
  fs::path folder_ = cache_folder();
  std::string name_;
  std::string program_state_;
};

bool changed_since(fs::file_time_type start, const std::string& files) {
  std::istringstream in(files);
  for (std::string name; std::getline(in, name);) {
    std::error_code gone;
    const auto time = fs::last_write_time(name, gone);
    if (time > start && time <= fs::file_time_type::clock::now()) return true;
  }
  return false;
}

}  // namespace

fs::path compiled_module(const fs::path& source, ModuleKind kind) {
  if (!is_regular_file(source) || !content_of(source)) {
    throw BadInput("cannot read the source file " + source.string());
  }
  const fs::path whole = canonical(absolute(source).parent_path()) / source.filename();
  Compiler compiler(whole);
  std::vector<std::string> words = options_for(kind, compiler);
  std::vector<std::string> command = compiler.command();
  command.insert(command.end(), words.begin(), words.end());
  const CacheEntry entry(whole, command);
  if (fs::path module = entry.module_for(content_of(entry.file(".files")).value_or(""));
      exists(module)) {
    std::error_code read_only;
    for (const fs::path& used : {module, entry.file(".files")}) {
      last_write_time(used, fs::file_time_type::clock::now(), read_only);
    }
    return module;
  }

  if (::isatty(STDERR_FILENO) != 0) {
    std::cerr << "pram: compiling " << source.string()
              << (kind == ModuleKind::probed ? " for the guards\n" : "\n");
  }
  const Workshop workshop;
  // A user's global called `step` or `index` must not be taken for the C library's.
  write_file(workshop / "exports", "{ global: _Z*; local: *; };\n");
  words.insert(words.end(), {"-Xlinker", "--version-script=" + (workshop / "exports").string(),
                             "-MD", "-MT", "module", "-MF", workshop / "rule", "-o",
                             workshop / "module.so", "-x", "c++", whole});
  while (true) {
    const auto start = fs::file_time_type::clock::now();
    const bool compiled = compiler.run(
        workshop,
        {.words = words, .cpu_seconds = most_compiler_seconds, .folder = fs::current_path()});
    const std::string messages = compiler.messages();
    std::cerr << traces::printable(compiled || !messages.empty() ? messages
                                                                 : compiler.log().substr(0, 1000));
    if (!compiled) {
      write_file(entry.file(".log"), compiler.log());
      throw BadInput(fmt::format("{} does not compile. {}\nAll that the compiler said is in {}",
                                 source.string(), compiler.advice(), entry.file(".log").string()));
    }
    const std::string files = prerequisites(content_of(workshop / "rule").value_or(""));
    fs::path module = entry.module_for(files);
    if (changed_since(start, files)) continue;
    entry.prune();
    write_file(module, content_of(workshop / "module.so").value_or(""));
    write_file(entry.file(".files"), files);
    return module;
  }
}

}  // namespace pram::lab
