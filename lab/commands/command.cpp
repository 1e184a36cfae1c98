#include <pram/lab/commands/command.hpp>

#include <unistd.h>

#include <csignal>
#include <iostream>
#include <map>

#include <CLI/CLI.hpp>

#include <pram/lab/support/atomic_file.hpp>
#include <pram/lab/support/user_files.hpp>
#include <pram/lab/support/whole_number.hpp>
#include <pram/lab/support/workshop.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

struct Declaration {
  std::string help;
  std::function<void(Command&)> declare;
};

std::map<std::string, Declaration>& declarations() {
  static std::map<std::string, Declaration> all;
  return all;
}

void describe(CLI::Option* option, const OptionText& text) {
  option->type_name(text.value)->required(text.required);
}

// Every stored file is renamed into place, so stopping at once loses nothing that was finished.
void stop_now(int signal) {
  remove_unfinished_files();
  ::_exit(128 + signal);
}

ExitStatus complain(const char* message, ExitStatus status) {
  std::cerr << "pram: " << message << '\n';
  return status;
}

void declare_all(CLI::App& app, std::function<ExitStatus()>& chosen) {
  Command root(app, chosen);
  for (const auto& [name, declaration] : declarations()) {
    Command command = root.subcommand(name, declaration.help);
    declaration.declare(command);
  }
}

void describe_below(const CLI::App& parent, const std::string& prefix,
                    std::vector<CommandText>& all) {
  for (const CLI::App* app : parent.get_subcommands({})) {
    CommandText text{prefix + app->get_name(), app->get_description()};
    for (const CLI::Option* option : app->get_options()) {
      if (option == app->get_help_ptr()) continue;
      text.options.push_back({option->get_name(option->get_positional(), !option->get_positional()),
                              option->get_items_expected_max() == 0 ? "" : option->get_type_name(),
                              option->get_description(), option->get_required()});
    }
    all.push_back(text);
    describe_below(*app, text.words + " ", all);
  }
}

// Before the rest is parsed, because a file may declare commands.
void add_leading_files(int argc, const char* const* argv) {
  constexpr std::string_view joined = "--with=";
  for (int i = 1; i < argc; ++i) {
    const std::string_view word = argv[i];
    if (word == "--with" && i + 1 < argc) {
      add_user_file(argv[++i]);
    } else if (word.starts_with(joined)) {
      add_user_file(word.substr(joined.size()));
    } else {
      return;
    }
  }
}

ExitStatus parse_and_run(int argc, const char* const* argv) {
  add_leading_files(argc, argv);
  CLI::App app("A PRAM work-depth simulator and algorithm lab.", "pram");
  app.set_version_flag("--version", "pram " PRAM_VERSION);
  app.require_subcommand(0, 1);
  std::function<ExitStatus()> chosen;
  std::vector<std::string> added;
  Command(app, chosen)
      .option(
          {"--with", "FILE.cpp", "before the command: compile the file, and add what it registers"},
          added);
  declare_all(app, chosen);
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? ExitStatus::success : ExitStatus::bad_input;
  }
  if (!chosen) {
    std::cerr << app.help();
    return ExitStatus::bad_input;
  }
  const ExitStatus status = chosen();
  if (!std::cout.flush() || std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
    throw BadInput("cannot write to standard output");
  }
  return status;
}

ExitStatus run_and_report(int argc, const char* const* argv) {
  try {
    return parse_and_run(argc, argv);
  } catch (const Interrupted& interruption) {
    // The workshop is cleared by now, and the program's own handler is back.
    std::raise(interruption.signal);
    return ExitStatus::interrupted;
  } catch (const BadInput& error) {
    return complain(error.what(), ExitStatus::bad_input);
  } catch (const std::filesystem::filesystem_error& error) {
    return complain(error.what(), ExitStatus::bad_input);
  } catch (const LimitReached& error) {
    return complain(error.what(), ExitStatus::limit);
  } catch (const std::bad_alloc&) {
    return complain("out of memory; try a smaller input", ExitStatus::limit);
  } catch (const std::exception& error) {
    return complain(error.what(), ExitStatus::check_failed);
  }
}

}  // namespace

Command Command::subcommand(const std::string& name, const std::string& help) {
  return {*app_->add_subcommand(name, help), *chosen_};
}

void Command::flag(const std::string& names, bool& target, const std::string& help) {
  app_->add_flag(names, target, help);
}

void Command::option(const OptionText& text, std::string& target) {
  describe(app_->add_option(text.names, target, text.help), text);
}

void Command::option(const OptionText& text, std::vector<std::string>& target) {
  CLI::Option* option = app_->add_option(text.names, target, text.help);
  // A repeated flag takes one value each time, so that it never swallows a file name.
  if (text.names.starts_with('-')) option->allow_extra_args(false);
  describe(option, text);
}

void Command::option(const OptionText& text, std::optional<std::int64_t>& target,
                     std::int64_t least) {
  const auto read = [&target, least, names = text.names](const std::string& word) {
    target = parse_whole_number(word, names);
    if (*target < least) {
      throw BadInput(names + " must be at least " + std::to_string(least) + ", not " + word);
    }
  };
  describe(app_->add_option_function<std::string>(text.names, read, text.help), text);
}

void Command::action(std::function<ExitStatus()> run) {
  app_->callback([chosen = chosen_, run = std::move(run)] { *chosen = run; });
}

CommandRegistration::CommandRegistration(std::string name, std::string help,
                                         std::function<void(Command&)> declare) {
  declarations()[std::move(name)] = {std::move(help), std::move(declare)};
}

std::vector<CommandText> describe_commands() {
  CLI::App app;
  std::function<ExitStatus()> chosen;
  declare_all(app, chosen);
  std::vector<CommandText> all;
  describe_below(app, "", all);
  return all;
}

int run_command_line(int argc, const char* const* argv) {
  std::signal(SIGINT, stop_now);
  std::signal(SIGTERM, stop_now);
  return static_cast<int>(run_and_report(argc, argv));
}

}  // namespace pram::lab
