#include <pram/lab/support/workshop.hpp>

#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <ctime>

#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

constexpr rlim_t largest_file = rlim_t{256} << 20;

volatile std::sig_atomic_t pending_signal = 0;

void note_signal(int signal) {
  pending_signal = signal;
}

double seconds_on(clockid_t clock) {
  timespec time{};
  ::clock_gettime(clock, &time);
  return static_cast<double>(time.tv_sec) + 1e-9 * static_cast<double>(time.tv_nsec);
}

void limit(int resource, rlim_t most) {
  const rlimit both{most, most};
  ::setrlimit(resource, &both);
}

// In the child.
bool prepare(Launch& launch, const std::filesystem::path& folder) {
  ::setpgid(0, 0);
  // For the programs that it starts in turn, whose clocks nobody watches.
  limit(RLIMIT_CPU, static_cast<rlim_t>(launch.cpu_seconds) + 2);
  limit(RLIMIT_FSIZE, largest_file);
  limit(RLIMIT_CORE, 0);
  std::signal(SIGXFSZ, SIG_IGN);
  if (::chdir((launch.folder.empty() ? folder : launch.folder).c_str()) != 0) return false;
  const int out =
      ::open((folder / launch.output).c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_APPEND, 0600);
  if (::dup2(::open("/dev/null", O_RDONLY), STDIN_FILENO) < 0 || ::dup2(out, STDOUT_FILENO) < 0 ||
      ::dup2(out, STDERR_FILENO) < 0) {
    return false;
  }
  ::setenv("TMPDIR", folder.c_str(), 1);
  for (std::string& setting : launch.environment) ::putenv(setting.data());
  return true;
}

// Processor time, so that a busy machine fails nobody.
Ending wait_for(viz::Process& child, const Launch& launch) {
  if (!child.started()) return {child.wait()};
  clockid_t clock = CLOCK_MONOTONIC;
  const bool has_clock = ::clock_getcpuclockid(child.id(), &clock) == 0;
  const double start = has_clock ? 0 : seconds_on(CLOCK_MONOTONIC);
  double used = 0;
  double last_active = seconds_on(CLOCK_MONOTONIC);
  bool timed_out = false;
  while (pending_signal == 0 && !timed_out && child.running()) {
    const double now = seconds_on(CLOCK_MONOTONIC);
    const double so_far = seconds_on(clock) - start;
    if (so_far > used) last_active = now;
    used = std::max(used, so_far);
    timed_out = used > launch.cpu_seconds || now - last_active > launch.idle_seconds;
    if (timed_out) used += now - last_active;
    ::usleep(5000);
  }
  // The child is not yet reaped, so its process group is still ours to end.
  ::kill(-child.id(), SIGKILL);
  const viz::Ending ending = child.wait();
  if (pending_signal != 0) throw Interrupted{pending_signal};
  return {timed_out ? viz::Ending{Ending::Kind::timed_out} : ending, used};
}

}  // namespace

Workshop::Workshop() {
  std::string name = absolute(std::filesystem::temp_directory_path()) / "pram-XXXXXX";
  if (::mkdtemp(name.data()) == nullptr) {
    throw BadInput("cannot make the folder " + name + ": " + std::strerror(errno));
  }
  folder_ = name;
  on_interrupt_ = std::signal(SIGINT, note_signal);
  on_termination_ = std::signal(SIGTERM, note_signal);
}

Workshop::~Workshop() {
  std::error_code left;
  std::filesystem::remove_all(folder_, left);
  std::signal(SIGINT, on_interrupt_);
  std::signal(SIGTERM, on_termination_);
}

Ending Workshop::run(Launch launch) const {
  viz::Process child(launch.words, [&] { return prepare(launch, folder_); });
  return wait_for(child, launch);
}

}  // namespace pram::lab
