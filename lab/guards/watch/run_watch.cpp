#include <pram/lab/guards/watch/run_watch.hpp>

#include <dlfcn.h>
#include <link.h>

#include <algorithm>
#include <cstring>
#include <utility>

#include <pram/sim/detail/books.hpp>
#include <pram/sim/inspector.hpp>

namespace pram::lab::guards {
namespace {

using pram::detail::strand;

// Past this, a loop of the source is compared only at its end, and past twice this not at all.
constexpr Int most_bytes_for_a_loop = Int{1} << 25;
// The iterations of a fork, or of a loop over scales, may each hand back a result of their own. An
// Array cannot hold Arrays, so there is no other way to.
constexpr Index most_iterations_with_results = 64;
constexpr Index most_bytes_of_a_result = 512;

thread_local RunWatch* watching = nullptr;

// What probed code has allocated. It outlives a run, as a static vector does.
std::map<const void*, std::size_t> heap_blocks;

// Sets a variable until the end of a scope.
template <class T>
class Setting {
 public:
  Setting(T& variable, std::type_identity_t<T> value)
      : variable_(variable), before_(std::exchange(variable, value)) {}
  Setting(const Setting&) = delete;
  Setting& operator=(const Setting&) = delete;
  ~Setting() { variable_ = before_; }

 private:
  T& variable_;
  T before_;
};

template <class T>
class Pushed {
 public:
  Pushed(std::vector<T>& stack, T item) : stack_(stack) { stack_.push_back(item); }
  Pushed(const Pushed&) = delete;
  Pushed& operator=(const Pushed&) = delete;
  ~Pushed() { stack_.pop_back(); }

 private:
  std::vector<T>& stack_;
};

bool lies_in(const void* byte, const void* object, std::size_t bytes) {
  return reinterpret_cast<std::uintptr_t>(byte) - reinterpret_cast<std::uintptr_t>(object) < bytes;
}

}  // namespace

RunWatch::RunWatch(BlockMeter* meter, const void* module) : meter_(meter), module_(module) {
  if (module == nullptr) return;
  const auto find_globals = [](dl_phdr_info* file, std::size_t, void* self) {
    RunWatch& watch = *static_cast<RunWatch*>(self);
    bool found = false;
    watch.globals_.clear();
    for (int i = 0; i < file->dlpi_phnum; ++i) {
      const auto& segment = file->dlpi_phdr[i];
      if (segment.p_type != PT_LOAD) continue;
      // NOLINTNEXTLINE(performance-no-int-to-ptr): the loader gives addresses as numbers.
      const auto* begin = reinterpret_cast<const char*>(file->dlpi_addr + segment.p_vaddr);
      found = found || lies_in(watch.module_, begin, segment.p_memsz);
      if ((segment.p_flags & PF_W) != 0) watch.globals_.push_back({begin, segment.p_memsz});
    }
    return found ? 1 : 0;
  };
  ::dl_iterate_phdr(find_globals, this);
}

bool RunWatch::sees_variables() {
  static const bool sanitized = ::dlsym(RTLD_DEFAULT, "__asan_init") != nullptr;
  return !sanitized;
}

void RunWatch::run(pram::detail::FunctionRef<void()> program) {
  const Setting hooked(pram::detail::watch, static_cast<Watch*>(this));
  const Setting active(watching, this);
  if (meter_ != nullptr) meter_->begin_run();
  enter([&](Index) { program(); }, 0);
}

void RunWatch::enter(Body code, Index argument) {
  const Setting entry(entry_, __builtin_frame_address(0));
  const Setting own(in_program_, true);
  code(argument);
}

void RunWatch::around(const Loop& loop, Body body, pram::detail::FunctionRef<void(Body)> run) {
  const Setting engine(in_program_, false);  // and so is the landing of a step's writes
  const auto* caller = static_cast<const char*>(loop.caller);
  const Pushed frame(frames_,
                     {caller, static_cast<std::size_t>(static_cast<const char*>(entry_) - caller)});
  Int& spent = bytes_compared_[{loop.site.file, loop.site.line}];
  if (spent > 2 * most_bytes_for_a_loop || (culprit_ && culprit_->conflict) || !sees_variables()) {
    return run([&](Index i) { enter(body, i); });
  }
  OpenLoop open{loop, frames_};
  if (module_ != nullptr) {
    open.regions.insert(open.regions.end(), globals_.begin(), globals_.end());
    for (const auto& [block, bytes] : heap_blocks) {
      open.regions.push_back({static_cast<const char*>(block), bytes});
    }
  }
  Int bytes = 0;
  for (const Region& region : open.regions) {
    bytes += 64 + std::ssize(open.contents.emplace_back(region.begin, region.bytes));
  }
  spent += 4 * bytes;
  const Pushed opened(open_, &open);
  run([&](Index i) {
    enter(body, i);
    ++open.iterations;
    if (spent > most_bytes_for_a_loop) return;
    spent += bytes;
    compare(open);
  });
  compare(open);
}

void RunWatch::compare(OpenLoop& open) {
  bool conflict = false;
  for (std::size_t r = 0; r < open.regions.size(); ++r) {
    const auto [begin, bytes] = open.regions[r];
    std::string& before = open.contents[r];
    if (std::memcmp(begin, before.data(), bytes) == 0) continue;
    for (std::size_t i = 0; i < bytes; ++i) {
      if (begin[i] == before[i]) continue;
      before[i] = begin[i];
      if (is_the_engines(begin + i, open.loop)) continue;
      conflict = !open.changed.insert(begin + i).second || conflict;
    }
  }
  const Index allowed = open.iterations <= most_iterations_with_results
                            ? open.iterations * most_bytes_of_a_result
                            : 0;
  if (culprit_ ? conflict && !culprit_->conflict : conflict || std::ssize(open.changed) > allowed) {
    culprit_ = {open.loop, conflict, call_stack()};
  }
}

bool RunWatch::is_the_engines(const char* byte, const Loop& loop) const {
  for (const pram::detail::Place* place = strand.place; place != nullptr; place = place->parent) {
    if (lies_in(byte, place, sizeof *place)) return true;
  }
  return lies_in(byte, loop.machine, sizeof(Inspector)) ||
         lies_in(byte, strand.books, sizeof(pram::detail::Books)) ||
         std::ranges::any_of(exempt_, [&](const Region& region) {
           return lies_in(byte, region.begin, region.bytes);
         });
}

void RunWatch::exempt(const void* object, std::size_t bytes) {
  const Setting engine(in_program_, false);
  exempt_.push_back({static_cast<const char*>(object), bytes});
}

void RunWatch::end_exemption(const void* object) {
  const Setting engine(in_program_, false);
  std::erase_if(exempt_, [&](const Region& region) { return region.begin == object; });
}

std::optional<CapturedWrite> RunWatch::captured_write() const {
  if (!culprit_) return std::nullopt;
  const Site site = culprit_->loop.site;
  std::string line = pram::detail::place_of(site);
  const bool in_library = line.starts_with("algorithms/") || line.starts_with("sim/");
  if (in_library && module_ != nullptr) {
    if (const std::string own = users_line(culprit_->stack, module_); !own.empty())
      line = own + " (in " + line + ')';
  }
  return CapturedWrite{culprit_->conflict,
                       std::string("the ") + (in_library ? "loop" : name_of(culprit_->loop.kind)) +
                           " at " + line + " changes a variable from outside its body" +
                           (culprit_->conflict ? ", the same one in two iterations" : "")};
}

void RunWatch::on_blocks(const void* block, const void* frame, Int times) {
  RunWatch* watch = watching;
  if (watch == nullptr || !watch->in_program_ || watch->meter_ == nullptr ||
      strand.place == nullptr) {
    return;
  }
  const Setting engine(watch->in_program_, false);
  watch->meter_->count(block, frame, times);
}

void RunWatch::on_new(void* block, std::size_t bytes) {
  // While the engine has state of its own, the block may be a part of that.
  if (watching != nullptr && watching->in_program_ && watching->exempt_.empty()) {
    heap_blocks[block] = bytes;
  }
}

void RunWatch::on_delete(const void* block) {
  if (heap_blocks.erase(block) == 0 || watching == nullptr) return;
  for (OpenLoop* open : watching->open_) {
    for (Region& region : open->regions) {
      if (region.begin == block) region.bytes = 0;
    }
  }
}

}  // namespace pram::lab::guards
