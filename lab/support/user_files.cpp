#include <pram/lab/support/user_files.hpp>

#include <cxxabi.h>
#include <dlfcn.h>

#include <memory>

#include <pram/lab/support/content.hpp>
#include <pram/lab/support/module_cache.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

std::vector<UserFile> added_files;

}  // namespace

UserFile add_user_file(const std::filesystem::path& source) {
  for (const UserFile& file : added_files) {
    if (std::error_code absent; equivalent(file.source, source, absent)) return file;
  }
  const UserFile file{source, compiled_module(source, ModuleKind::plain)};
  try {
    load_module(file.module);
  } catch (const BadInput& error) {
    throw BadInput(source.string() + ": " + error.what());
  }
  return added_files.emplace_back(file);
}

const std::vector<UserFile>& user_files() {
  return added_files;
}

void load_module(const std::filesystem::path& module) {
  if (::dlopen(module.c_str(), RTLD_NOW | RTLD_LOCAL) != nullptr) return;
  const std::string error = ::dlerror();  // NOLINT(concurrency-mt-unsafe): it is per thread.
  constexpr std::string_view marker = "undefined symbol: ";
  const std::size_t at = error.find(marker);
  if (at == std::string::npos) throw BadInput("cannot load " + error);
  const std::string symbol = error.substr(at + marker.size());
  const std::unique_ptr<char, void (*)(void*)> plain(
      abi::__cxa_demangle(symbol.c_str(), nullptr, nullptr, nullptr), &std::free);
  throw BadInput((plain && symbol.starts_with("_Z") ? plain.get() : symbol) +
                 " is used but not defined");
}

std::filesystem::path module_holding(const void* code) {
  Dl_info found{};
  return ::dladdr(code, &found) != 0 ? found.dli_fname : "";
}

std::string hash_of_program() {
  std::string bytes = content_of("/proc/self/exe").value_or("");
  for (const UserFile& file : added_files) bytes += file.module.filename();
  return hash_of(bytes);
}

}  // namespace pram::lab
