// The only code that changes step_log. It must not see the read-only declaration in strand.hpp, and
// the build keeps it out of link-time optimisation.
#include <pram/sim/detail/function_ref.hpp>

namespace pram::detail {

class WriteLog;

constinit thread_local WriteLog* changing_step_log asm("pram_step_log") = nullptr;

void run_in_step(WriteLog& log, FunctionRef<void()> body) {
  changing_step_log = &log;
  try {
    body();
  } catch (...) {
    changing_step_log = nullptr;
    throw;
  }
  changing_step_log = nullptr;
}

}  // namespace pram::detail
