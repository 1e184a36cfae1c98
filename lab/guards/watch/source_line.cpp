#include <pram/lab/guards/watch/source_line.hpp>

#include <dlfcn.h>
#include <execinfo.h>
#include <link.h>
#include <unistd.h>

#include <algorithm>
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

// For each frame "path:line", and then the same for each function into which that was inlined.
std::vector<std::vector<std::string>> lines_of_frames(const CallStack& stack,
                                                      const link_map& file) {
  const std::string program = "/proc/" + std::to_string(::getpid()) + "/exe";
  std::ostringstream addresses;
  for (const void* frame : stack) {
    if (loaded_file_of(frame) != &file) continue;
    addresses << std::hex << reinterpret_cast<std::uintptr_t>(frame) - 1 - file.l_addr << '\n';
  }
  std::istringstream printed(viz::run_program({"addr2line", "-a", "-i", "-e",
                                               *file.l_name != '\0' ? file.l_name : program},
                                              addresses.str())
                                 .output);
  std::vector<std::vector<std::string>> frames;
  for (std::string line; std::getline(printed, line);) {
    if (line.starts_with("0x")) {
      frames.emplace_back();
    } else if (!frames.empty() && !line.starts_with("??")) {
      frames.back().push_back(line.substr(0, line.find(" (discriminator")));
    }
  }
  return frames;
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

Author author_of(const CallStack& stack, const void* code) {
  const link_map* file = loaded_file_of(code);
  if (file == nullptr) return {};
  std::string in_library;
  for (const std::vector<std::string>& frame : lines_of_frames(stack, *file)) {
    // Only the engine's few loop-free lines are inlined, so a frame is its outermost function's.
    if (frame.empty()) continue;
    const std::string& line = frame.back();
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
  const link_map* file = loaded_file_of(code);
  if (file == nullptr) return "";
  for (const std::vector<std::string>& frame : lines_of_frames(stack, *file)) {
    if (frame.empty() || owner_of(frame.back()) != Owner::user) continue;
    return frame.back().substr(frame.back().rfind('/') + 1);
  }
  return "";
}

}  // namespace pram::lab::guards
