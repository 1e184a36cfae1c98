#include <pram/lab/experiments/workers.hpp>

#include <poll.h>
#include <sched.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>

#include <fmt/core.h>

#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

constexpr int out_of_memory_status = 3;

void impose(const CellLimits& limits) {
  if (limits.seconds > 0) {
    std::signal(SIGPROF, SIG_DFL);
    const itimerval timer{.it_value = {.tv_sec = limits.seconds}};
    ::setitimer(ITIMER_PROF, &timer, nullptr);
  }
  rlimit space{};
  if (limits.mebibytes > 0 && ::getrlimit(RLIMIT_AS, &space) == 0) {
    const rlim_t bytes = std::min<rlim_t>(limits.mebibytes, rlim_t{1} << 40) << 20;
    space.rlim_cur = std::min(space.rlim_cur, bytes);
    ::setrlimit(RLIMIT_AS, &space);
  }
}

int work_as_child(const Cell& cell, const CellLimits& limits, int pipe) {
  // Ctrl-C reaches the whole group. The parent takes it, and records no cell as failed.
  std::signal(SIGINT, SIG_IGN);
  std::signal(SIGTERM, SIG_DFL);
  impose(limits);
  try {
    const std::string text = to_json(run_cell(cell, limits));
    for (std::string_view rest = text; !rest.empty();) {
      const ssize_t written = ::write(pipe, rest.data(), rest.size());
      if (written < 0 && errno != EINTR) return 1;
      if (written > 0) rest.remove_prefix(written);
    }
  } catch (const std::bad_alloc&) {
    return out_of_memory_status;
  }
  return 0;
}

[[noreturn]] void cannot_start(int error) {
  throw LimitReached(
      fmt::format("cannot start a process: {}; try fewer --jobs", std::strerror(error)));
}

}  // namespace

Workers::~Workers() {
  for (const Child& child : children_) ::close(child.pipe);
}

void Workers::start(const Cell& cell) {
  std::array<int, 2> ends{};
  if (::pipe(ends.data()) != 0) cannot_start(errno);
  auto process =
      std::make_unique<viz::Process>([&] { return work_as_child(cell, limits_, ends[1]); });
  ::close(ends[1]);
  if (!process->started()) {
    ::close(ends[0]);
    cannot_start(process->wait().code);
  }
  children_.push_back({cell, std::move(process), ends[0]});
}

std::vector<CellResult> Workers::collect() {
  std::vector<pollfd> pipes;
  for (const Child& child : children_) pipes.push_back({.fd = child.pipe, .events = POLLIN});
  std::vector<CellResult> finished;
  if (::poll(pipes.data(), pipes.size(), 250) <= 0) return finished;
  auto next = children_.begin();
  for (const pollfd& pipe : pipes) {
    const auto child = next++;
    if (pipe.revents == 0) continue;
    std::array<char, 4096> block{};
    const ssize_t size = ::read(pipe.fd, block.data(), block.size());
    if (size > 0) child->output.append(block.data(), size);
    if (size != 0) continue;
    const Child ended = std::move(*child);
    children_.erase(child);
    finished.push_back(finish(ended));
  }
  return finished;
}

CellResult Workers::finish(const Child& child) const {
  ::close(child.pipe);
  const viz::Ending ending = child.process->wait();
  const bool signalled = ending.kind == viz::Ending::Kind::signalled;
  CellResult result{.cell = child.cell, .status = CellStatus::failed, .limits = limits_};
  if (const auto sent = cell_from_json(child.output)) {
    result = *sent;
  } else if (signalled && ending.code == SIGPROF) {
    result.status = CellStatus::time_limit;
    result.message = fmt::format("the run passed its limit of {} s", limits_.seconds);
  } else if (signalled) {
    result.message = fmt::format("the run ended on a signal: {}", ::strsignal(ending.code));
  } else if (ending.code == out_of_memory_status) {
    result.status = CellStatus::memory_limit;
    result.message = "out of memory";
  } else {
    result.message = fmt::format("the run ended with status {}", ending.code);
  }
  result.seconds = child.stopwatch.seconds();
  return result;
}

Index usable_cores() {
  cpu_set_t cores;
  if (::sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
  return std::max(::sysconf(_SC_NPROCESSORS_ONLN), 1L);
}

}  // namespace pram::lab
