#include <pram/viz/process.hpp>

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>

#include <pram/sim/errors.hpp>

namespace pram::viz {
namespace {

// An exception must not carry the child back into its parent's code.
[[noreturn]] void live_as_child(pid_t parent, detail::FunctionRef<int()> work) noexcept {
  ::prctl(PR_SET_PDEATHSIG, SIGKILL);
  ::_exit(::getppid() == parent ? work() : 1);
}

[[noreturn]] void cannot_write_scratch() {
  throw BadInput(std::string("cannot write a temporary file: ") + std::strerror(errno));
}

}  // namespace

Process::Process(detail::FunctionRef<int()> work) {
  start(work);
}

Process::Process(std::vector<std::string> words, detail::FunctionRef<bool()> prepare) {
  std::vector<char*> arguments;
  arguments.reserve(words.size() + 1);
  for (std::string& word : words) arguments.push_back(word.data());
  arguments.push_back(nullptr);
  // It closes unused when the program starts, and else carries the reason.
  std::array<int, 2> pipe{};
  if (::pipe2(pipe.data(), O_CLOEXEC) != 0) {
    ending_ = {Ending::Kind::not_started, errno};
    return;
  }
  start([&] {
    if (prepare()) ::execvp(arguments[0], arguments.data());
    const int error = errno;
    return ::write(pipe[1], &error, sizeof error) < 0 ? 126 : 127;
  });
  ::close(pipe[1]);
  if (int error = 0; ::read(pipe[0], &error, sizeof error) > 0) {
    wait();
    ending_ = {Ending::Kind::not_started, error};
  }
  ::close(pipe[0]);
}

Process::~Process() {
  if (id_ > 0) ::kill(id_, SIGKILL);
  wait();
}

void Process::start(detail::FunctionRef<int()> work) {
  const pid_t parent = ::getpid();
  id_ = ::fork();
  if (id_ == 0) live_as_child(parent, work);
  if (id_ < 0) ending_ = {Ending::Kind::not_started, errno};
}

bool Process::running() const {
  siginfo_t state{};
  return id_ > 0 && ::waitid(P_PID, id_, &state, WEXITED | WNOHANG | WNOWAIT) == 0 &&
         state.si_pid == 0;
}

Ending Process::wait() {
  if (id_ < 0) return ending_;
  int status = 0;
  while (::waitpid(id_, &status, 0) < 0 && errno == EINTR) {
  }
  id_ = -1;
  ending_ = WIFSIGNALED(status) ? Ending{Ending::Kind::signalled, WTERMSIG(status)}
                                : Ending{Ending::Kind::exited, WEXITSTATUS(status)};
  return ending_;
}

ScratchFile::ScratchFile(std::string_view content) : file_(std::tmpfile(), &std::fclose) {
  if (!file_) cannot_write_scratch();
  append(content);
  ::lseek(descriptor(), 0, SEEK_SET);
}

int ScratchFile::descriptor() const {
  return ::fileno(file_.get());
}

void ScratchFile::append(std::string_view text) const {
  while (!text.empty()) {
    const ssize_t written = ::write(descriptor(), text.data(), text.size());
    if (written < 0 && errno != EINTR) cannot_write_scratch();
    if (written > 0) text.remove_prefix(written);
  }
}

std::string ScratchFile::content() const {
  std::string text;
  std::array<char, 1 << 16> block{};
  while (true) {
    const ssize_t size = ::pread(descriptor(), block.data(), block.size(), std::ssize(text));
    if (size <= 0) return text;
    text.append(block.data(), size);
  }
}

Printed run_program(const std::vector<std::string>& words, std::string_view input) {
  const ScratchFile in(input);
  const ScratchFile out;
  const ScratchFile errors;
  Process child(words, [&] {
    return ::dup2(in.descriptor(), STDIN_FILENO) >= 0 &&
           ::dup2(out.descriptor(), STDOUT_FILENO) >= 0 &&
           ::dup2(errors.descriptor(), STDERR_FILENO) >= 0;
  });
  return {child.wait(), out.content(), errors.content()};
}

}  // namespace pram::viz
