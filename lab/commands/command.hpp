// How a subcommand declares itself. Only the parser's own file includes CLI11, which is slow to
// compile.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace CLI {
class App;
}

namespace pram::lab {

enum class ExitStatus {
  success = 0,
  check_failed = 1,
  bad_input = 2,
  limit = 3,
  interrupted = 130
};

struct OptionText {
  std::string names;  // "-o,--out", or a bare word for a positional argument
  std::string value;  // the placeholder in the help, such as "FILE"
  std::string help;
  bool required = false;
};

// The targets must outlive parsing: keep them in a shared_ptr that the action captures.
class Command {
 public:
  Command(CLI::App& app, std::function<ExitStatus()>& chosen) : app_(&app), chosen_(&chosen) {}

  Command subcommand(const std::string& name, const std::string& help);
  void flag(const std::string& names, bool& target, const std::string& help);
  void option(const OptionText& text, std::string& target);
  void option(const OptionText& text, std::vector<std::string>& target);
  // A whole number of at least `least`, written as 1000, 1e3 or 2^10.
  void option(const OptionText& text, std::optional<std::int64_t>& target, std::int64_t least);
  void action(std::function<ExitStatus()> run);

 private:
  CLI::App* app_;
  std::function<ExitStatus()>* chosen_;
};

// Define one at namespace scope to add a command to the program.
struct CommandRegistration {
  CommandRegistration(std::string name, std::string help, std::function<void(Command&)> declare);
};

// What the manual page and the shell completion are made from.
struct CommandText {
  std::string words;  // "trace render"
  std::string help;
  std::vector<OptionText> options;
};
std::vector<CommandText> describe_commands();

// Parses the arguments, runs the command, and turns errors into messages and exit statuses.
int run_command_line(int argc, const char* const* argv);

}  // namespace pram::lab
