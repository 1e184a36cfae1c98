#include <pram/lab/support/installation.hpp>

#include <cstdlib>

#include <pram/sim/errors.hpp>

#include "places.hpp"

namespace pram::lab {
namespace {

namespace fs = std::filesystem;

std::string compiler_command() {
  const char* chosen = std::getenv("CXX");  // NOLINT(concurrency-mt-unsafe): nothing sets it.
  if (chosen != nullptr && *chosen != '\0') return chosen;
  return fs::exists(places::compiler) ? places::compiler : "c++";
}

Installation in_folders(const fs::path& include, const fs::path& libraries, const fs::path& package,
                        const fs::path& data) {
  return {include,         libraries,          package,           data / "exercises",
          data / "claims", data / "templates", compiler_command()};
}

}  // namespace

Installation installation() {
  std::error_code unknown;
  const fs::path program = fs::read_symlink("/proc/self/exe", unknown).parent_path();
  const fs::path build = places::build_tree;
  const auto is_prefix = [](const fs::path& prefix) {
    return fs::exists(prefix / places::libraries / "libpram_sim.a");
  };
  const auto under = [](const fs::path& prefix) {
    return in_folders(prefix / places::include, prefix / places::libraries,
                      prefix / places::package, prefix / places::data);
  };
  const fs::path own_prefix = (program / places::prefix_from_program).lexically_normal();
  if (is_prefix(own_prefix)) return under(own_prefix);
  if (fs::exists(build / "include/pram/lab")) {
    return in_folders(build / "include", build / "lib", build,
                      fs::canonical(build / "include/pram/lab/exercises").parent_path());
  }
  if (is_prefix(places::prefix)) return under(places::prefix);
  throw BadInput(
      "pram's headers and libraries are not beside this program; install it with "
      "`cmake --install`, or run it from its build folder");
}

}  // namespace pram::lab
