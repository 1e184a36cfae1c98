#include <pram/lab/guards/watch/source_line.hpp>

#include <dlfcn.h>
#include <execinfo.h>
#include <link.h>
#include <unistd.h>

#include <map>
#include <sstream>

#include <pram/viz/process.hpp>

namespace pram::lab::guards {
namespace {

const link_map* loaded_file_of(const void* code) {
  Dl_info ignored{};
  void* map = nullptr;
  const bool found = ::dladdr1(code, &ignored, &map, RTLD_DL_LINKMAP) != 0;
  return found ? static_cast<const link_map*>(map) : nullptr;
}

// "path:line" by return address, or nothing. Only the engine's few loop-free lines are inlined, so
// it is the line in the outermost function.
std::map<const void*, std::string> known_lines;

std::vector<std::string> lines_of(const CallStack& stack, const void* code) {
  look_up_lines(stack, code);
  std::vector<std::string> lines;
  for (const void* frame : stack) {
    if (!known_lines[frame].empty()) lines.push_back(known_lines[frame]);
  }
  return lines;
}

constexpr std::string_view our_headers = "include/pram/";

enum class Owner { system, engine, library, user };

Owner owner_of(const std::string& path) {
  if (const std::size_t at = path.find(our_headers); at != std::string::npos) {
    const std::string_view header = std::string_view(path).substr(at + our_headers.size());
    const bool engine = header.starts_with("sim/") || header.starts_with("lab/grader/");
    return engine ? Owner::engine : Owner::library;
  }
  const bool system = path.starts_with("/usr/include/") || path.starts_with("/usr/lib/") ||
                      path.find("/include/c++/") != std::string::npos;
  return system ? Owner::system : Owner::user;
}

}  // namespace

CallStack call_stack() {
  constexpr int most_frames = 256;
  CallStack stack(most_frames);
  stack.resize(::backtrace(stack.data(), most_frames));
  return stack;
}

void look_up_lines(const CallStack& frames, const void* code) {
  const link_map* file = loaded_file_of(code);
  std::vector<const void*> asked;
  std::ostringstream addresses;
  for (const void* frame : frames) {
    if (!known_lines.try_emplace(frame).second || file == nullptr ||
        loaded_file_of(frame) != file) {
      continue;
    }
    asked.push_back(frame);
    addresses << std::hex << reinterpret_cast<std::uintptr_t>(frame) - 1 - file->l_addr << '\n';
  }
  if (asked.empty()) return;
  const std::string path =
      *file->l_name != '\0' ? file->l_name : "/proc/" + std::to_string(::getpid()) + "/exe";
  std::istringstream printed(
      viz::run_program({"addr2line", "-a", "-i", "-e", path}, addresses.str()).output);
  std::size_t answered = 0;
  for (std::string line; std::getline(printed, line);) {
    if (line.starts_with("0x")) {
      ++answered;
    } else if (answered > 0 && !line.starts_with("??")) {
      known_lines[asked.at(answered - 1)] = line.substr(0, line.find(" (discriminator"));
    }
  }
}

Author author_of(const CallStack& stack, const void* code) {
  std::string in_library;
  for (const std::string& line : lines_of(stack, code)) {
    const Owner owner = owner_of(line);
    if (owner == Owner::user) {
      return {.line = line.substr(line.rfind('/') + 1) +
                      (in_library.empty() ? "" : " (in " + in_library + ')')};
    }
    if (!in_library.empty()) continue;
    if (owner == Owner::engine) return {.is_engine = true};
    if (owner == Owner::library)
      in_library = line.substr(line.find(our_headers) + our_headers.size());
  }
  return {.line = in_library};
}

std::string users_line(const CallStack& stack, const void* code) {
  for (const std::string& line : lines_of(stack, code)) {
    if (owner_of(line) == Owner::user) return line.substr(line.rfind('/') + 1);
  }
  return "";
}

}  // namespace pram::lab::guards
