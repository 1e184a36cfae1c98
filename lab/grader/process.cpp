#include <pram/lab/grader/process.hpp>

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <ctime>

#include <pram/sim/errors.hpp>

namespace pram::lab::grading {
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

// In the child. Returns only if the program cannot start.
void become(Launch launch, const std::filesystem::path& folder) {
  ::setpgid(0, 0);
  ::prctl(PR_SET_PDEATHSIG, SIGKILL);
  // For the programs that it starts in turn, whose clocks nobody watches.
  limit(RLIMIT_CPU, static_cast<rlim_t>(launch.cpu_seconds) + 2);
  limit(RLIMIT_FSIZE, largest_file);
  limit(RLIMIT_CORE, 0);
  std::signal(SIGXFSZ, SIG_IGN);
  if (::chdir(folder.c_str()) != 0) return;
  const int out = ::open(launch.output.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_APPEND, 0600);
  if (::dup2(::open("/dev/null", O_RDONLY), STDIN_FILENO) < 0 || ::dup2(out, STDOUT_FILENO) < 0 ||
      ::dup2(out, STDERR_FILENO) < 0) {
    return;
  }
  ::setenv("TMPDIR", folder.c_str(), 1);
  for (std::string& setting : launch.environment) ::putenv(setting.data());
  std::vector<char*> words;
  words.reserve(launch.words.size() + 1);
  for (std::string& word : launch.words) words.push_back(word.data());
  words.push_back(nullptr);
  ::execvp(words[0], words.data());
}

// Processor time, so that a busy machine fails nobody.
Ending wait_for(pid_t child, const Launch& launch) {
  clockid_t clock = CLOCK_MONOTONIC;
  const bool has_clock = ::clock_getcpuclockid(child, &clock) == 0;
  const double start = has_clock ? 0 : seconds_on(CLOCK_MONOTONIC);
  double used = 0;
  double last_active = seconds_on(CLOCK_MONOTONIC);
  bool timed_out = false;
  while (pending_signal == 0 && !timed_out) {
    // The child stays unreaped, so that its process group is still ours to end.
    siginfo_t state{};
    if (::waitid(P_PID, child, &state, WEXITED | WNOHANG | WNOWAIT) != 0 || state.si_pid != 0)
      break;
    const double now = seconds_on(CLOCK_MONOTONIC);
    const double so_far = seconds_on(clock) - start;
    if (so_far > used) last_active = now;
    used = std::max(used, so_far);
    timed_out = used > launch.cpu_seconds || now - last_active > launch.idle_seconds;
    if (timed_out) used += now - last_active;
    ::usleep(5000);
  }
  ::kill(-child, SIGKILL);
  int status = 0;
  while (::waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  if (pending_signal != 0) throw Interrupted{pending_signal};
  if (timed_out) return {Ending::Kind::timed_out, 0, used};
  if (WIFSIGNALED(status)) return {Ending::Kind::signalled, WTERMSIG(status), used};
  return {Ending::Kind::exited, WEXITSTATUS(status), used};
}

[[noreturn]] void refuse_to(const std::string& what) {
  throw BadInput("cannot " + what + ": " + std::strerror(errno));
}

}  // namespace

Workshop::Workshop() {
  std::string name = absolute(std::filesystem::temp_directory_path()) / "pram-lab-XXXXXX";
  if (::mkdtemp(name.data()) == nullptr) refuse_to("make the folder " + name);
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

Ending Workshop::run(const Launch& launch) const {
  // It closes unused when the program starts, and else carries the reason.
  std::array<int, 2> pipe{};
  if (::pipe2(pipe.data(), O_CLOEXEC) != 0) refuse_to("start " + launch.words[0]);
  const pid_t child = ::fork();
  if (child < 0) refuse_to("start " + launch.words[0]);
  int error = 0;
  if (child == 0) {
    become(launch, folder_);
    error = errno;
    ::_exit(::write(pipe[1], &error, sizeof error) < 0 ? 126 : 127);
  }
  ::close(pipe[1]);
  const bool failed = ::read(pipe[0], &error, sizeof error) > 0;
  ::close(pipe[0]);
  const Ending ending = wait_for(child, launch);
  return failed ? Ending{Ending::Kind::not_started, error} : ending;
}

}  // namespace pram::lab::grading
