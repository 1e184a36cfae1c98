#include <pram/lab/hunt/sandbox.hpp>

#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <csignal>
#include <ctime>

#include <fmt/core.h>

#include <pram/lab/hunt/parcel.hpp>

namespace pram::lab::hunt {
namespace {

// Only the part that is written to takes memory.
constexpr std::size_t notebook_bytes = std::size_t{64} << 20;
constexpr Int tick_microseconds = 20'000;

// The child's watchdog, which its signal handler shares.
std::atomic<Int> idle_microseconds;
std::atomic<Int> processor_microseconds;
std::atomic<Int> allowed_microseconds;
std::atomic<Notebook::Page*> watched_page;

// Waiting for a core costs nothing, as a process takes at most one tick for each turn that it gets.
// A tick in which it ran hardly at all means that it sleeps, and counts in full.
void on_tick(int) {
  timespec now{};
  ::clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
  const Int used = now.tv_sec * 1'000'000 + now.tv_nsec / 1000;
  const Int since = used - processor_microseconds.exchange(used);
  idle_microseconds += since < 200 ? tick_microseconds : since;
  if (idle_microseconds <= allowed_microseconds) return;
  watched_page.load()->stalled = true;
  ::_exit(1);
}

void confine(const Limits& limits, Notebook::Page& page) {
  std::signal(SIGINT, SIG_IGN);  // the parent takes it
  std::signal(SIGTERM, SIG_DFL);
  const int nowhere = ::open("/dev/null", O_RDWR);
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) ::dup2(nowhere, stream);
  for (const auto& [resource, most] :
       {std::pair(RLIMIT_DATA, static_cast<rlim_t>(limits.mebibytes) << 20), {RLIMIT_CORE, 0}}) {
    rlimit limit{};
    ::getrlimit(resource, &limit);
    limit.rlim_cur = std::min(limit.rlim_cur, most);
    ::setrlimit(resource, &limit);
  }
  watched_page = &page;
  allowed_microseconds = static_cast<Int>(limits.seconds * 1e6);
  std::signal(SIGALRM, on_tick);
  const itimerval timer{{0, tick_microseconds}, {0, tick_microseconds}};
  ::setitimer(ITIMER_REAL, &timer, nullptr);
}

int send_all(int pipe, std::string_view rest) {
  std::signal(SIGALRM, SIG_IGN);
  while (!rest.empty()) {
    const ssize_t written = ::write(pipe, rest.data(), rest.size());
    if (written < 0 && errno != EINTR) return 1;
    if (written > 0) rest.remove_prefix(written);
  }
  return 0;
}

[[noreturn]] void cannot_start(int error) {
  throw LimitReached(
      fmt::format("cannot start a process: {}; try fewer --jobs", std::strerror(error)));
}

Notebook::Page* shared_page() {
  void* memory = ::mmap(nullptr, notebook_bytes, PROT_READ | PROT_WRITE,
                        MAP_SHARED | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (memory == MAP_FAILED) cannot_start(errno);
  return new (memory) Notebook::Page;
}

char* text_after(Notebook::Page& page) {
  return reinterpret_cast<char*>(&page + 1);
}

Outcome death_of(const Notebook::Page& page, const viz::Ending& ending) {
  if (page.stalled) return {Fault::time, page.stage, "it makes no progress"};
  if (ending.kind != viz::Ending::Kind::signalled) {
    return {Fault::crash, page.stage, fmt::format("it exits with status {}", ending.code)};
  }
  // That is how the system takes memory back.
  if (ending.code == SIGKILL) return {Fault::memory, page.stage, "it is killed"};
  return {Fault::crash, page.stage, ::strsignal(ending.code)};
}

}  // namespace

void Tally::add(const Tally& other) {
  tries += other.tries;
  refused += other.refused;
  stopped += other.stopped;
  work += other.work;
  effort += other.effort;
  largest_n = std::max(largest_n, other.largest_n);
}

void Notebook::trying(const Specimen& specimen) {
  enter(Stage::making, 0);
  const std::string bytes = packed(specimen);
  if (bytes.size() > notebook_bytes - sizeof page_) throw BadInput("too large for a hunt");
  std::ranges::copy(bytes, text_after(page_));
  page_.bytes = bytes.size();
}

void Notebook::enter(Stage stage, Int known_work) {
  page_.stage = stage;
  idle_microseconds = -known_work / 4;
}

void Notebook::reached(Int) {
  idle_microseconds = 0;
}

Sandbox::Sandbox(const Limits& limits, detail::FunctionRef<std::vector<Trial>(Notebook&)> work)
    : shared_(shared_page(), [](Notebook::Page* page) { ::munmap(page, notebook_bytes); }) {
  std::array<int, 2> ends{};
  if (::pipe2(ends.data(), O_CLOEXEC) != 0) cannot_start(errno);
  process_ = std::make_unique<viz::Process>([&] {
    confine(limits, *shared_);
    Notebook notebook(*shared_);
    return send_all(ends[1], packed(work(notebook)));
  });
  ::close(ends[1]);
  if (!process_->started()) {
    ::close(ends[0]);
    cannot_start(process_->wait().code);
  }
  pipe_ = ends[0];
}

Sandbox::~Sandbox() {
  if (!ended()) ::close(pipe_);
}

void Sandbox::receive() {
  std::array<char, 1 << 16> block;
  const ssize_t size = ::read(pipe_, block.data(), block.size());
  if (size > 0) received_.append(block.data(), size);
  if (size == 0) conclude();
}

void Sandbox::conclude() {
  ::close(std::exchange(pipe_, -1));
  const viz::Ending ending = process_->wait();
  last_page_ = *shared_;
  died_ = !ending.succeeded() || received_.empty();
  if (!died_) {
    trials_ = unpacked<std::vector<Trial>>(received_);
  } else if (last_page_.stage != Stage::making) {
    const std::size_t bytes = std::min(last_page_.bytes, notebook_bytes - sizeof last_page_);
    trials_.push_back(
        {unpacked<Specimen>({text_after(*shared_), bytes}), death_of(last_page_, ending)});
  }
  shared_.reset();
}

void Sandbox::await(std::list<Sandbox>& sandboxes) {
  std::vector<pollfd> pipes;
  pipes.reserve(sandboxes.size());
  for (const Sandbox& sandbox : sandboxes) pipes.push_back({.fd = sandbox.pipe_, .events = POLLIN});
  if (::poll(pipes.data(), pipes.size(), 100) <= 0) return;
  auto pipe = pipes.begin();
  for (Sandbox& sandbox : sandboxes) {
    if (pipe++->revents != 0) sandbox.receive();
  }
}

Index running(const std::list<Sandbox>& sandboxes) {
  Index count = 0;
  for (const Sandbox& sandbox : sandboxes) count += sandbox.ended() ? 0 : 1;
  return count;
}

std::optional<Bench::Hit> Bench::first(Index count, Maker make, Test test) const {
  std::list<Sandbox> batches;
  // Batches grow, as an early hit wastes those behind it.
  for (Index next = 0, size = 4; (next < count || !batches.empty()) && !must_stop();) {
    if (!batches.empty() && batches.front().ended()) {
      Sandbox& batch = batches.front();
      const Index position = batch.page().position;
      if (!batch.trials().empty() && test(batch.trials()[0].outcome)) {
        return Hit{position, std::move(batch.trials()[0])};
      }
      if (batch.died()) {
        next = position + 1;
        batches.clear();
      } else {
        batches.pop_front();
      }
    } else if (next < count && std::ssize(batches) < jobs) {
      const Index end = std::min(count, next + size);
      batches.emplace_back(limits, [&](Notebook& notebook) -> std::vector<Trial> {
        for (Index& at = notebook.page().position = next; at < end; ++at) {
          const std::optional<Specimen> specimen = make(at);
          if (!specimen) continue;
          const Outcome outcome = attempt(quarry, *specimen, checks, limits.work, notebook);
          if (test(outcome)) return {{*specimen, outcome}};
        }
        return {};
      });
      next = end;
      size = std::min<Index>(2 * size, 128);
    } else {
      Sandbox::await(batches);
    }
  }
  return std::nullopt;
}

std::optional<Outcome> Bench::one(const Specimen& specimen) const {
  const auto hit = first(
      1, [&](Index) { return std::optional(specimen); }, [](const Outcome&) { return true; });
  return hit ? std::optional(hit->trial.outcome) : std::nullopt;
}

}  // namespace pram::lab::hunt
