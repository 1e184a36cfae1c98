// Writes the manual page and the bash completion. usage: pram_manual PAGE COMPLETION
#include <algorithm>
#include <cstdio>
#include <string>

#include <fmt/core.h>

#include <pram/lab/catalog/catalog.hpp>
#include <pram/lab/commands/command.hpp>
#include <pram/lab/experiments/claim.hpp>
#include <pram/lab/inputs/generators.hpp>
#include <pram/lab/inputs/read.hpp>
#include <pram/lab/support/atomic_file.hpp>

namespace pram::lab {
namespace {

std::string roff(std::string_view text) {
  std::string escaped = "\\&";
  for (const char c : text) {
    escaped += c == '\\'  ? "\\e"
               : c == '-' ? "\\-"
               : c == '`' ? "\\(ga"
               : c == '^' ? "\\(ha"
                          : std::string(1, c);
  }
  return escaped;
}

bool is_flag(const OptionText& option) {
  return option.names.starts_with('-');
}

std::string command_section(const CommandText& command) {
  std::string usage = "pram " + command.words;
  std::string options;
  for (const OptionText& option : command.options) {
    if (!is_flag(option)) usage += option.required ? " " + option.value : " [" + option.value + "]";
    const std::string heading =
        is_flag(option)
            ? fmt::format("\\fB{}\\fR \\fI{}\\fR", roff(option.names), roff(option.value))
            : fmt::format("\\fI{}\\fR", roff(option.value));
    options += fmt::format(".TP\n{}\n{}\n", heading, roff(option.help));
  }
  return fmt::format(".SS \"{}\"\n{}.\n{}", roff(usage), roff(command.help), options);
}

std::string manual_page() {
  std::string page = R"(.\" -*- coding: UTF-8 -*-
.TH PRAM 1 "" "pram )" PRAM_VERSION R"("
.SH NAME
pram \- PRAM work-depth simulator and algorithm lab
.SH SYNOPSIS
.B pram
.RB [ \-\-with
.IR FILE.cpp ]...
.I COMMAND
.RI [ OPTION ]...
.SH DESCRIPTION
.B pram
runs a parallel algorithm on a simulator that counts its exact work and depth and checks its memory
model, and on threads, which must agree.
It draws traces, tests the bounds of published theorems, and grades teaching labs.
Results go to standard output, and progress and errors to standard error.
.PP
.B \-\-with
compiles a source file and adds the algorithms that it registers.
.SH COMMANDS
)";
  for (const CommandText& command : describe_commands()) page += command_section(command);
  page += ".SH ALGORITHMS\n";
  for (const Algorithm& algorithm : algorithms()) {
    page += fmt::format(".TP\n.B {}\n{}\n", roff(algorithm.name), roff(algorithm.summary));
  }
  return page + R"(.SH "EXIT STATUS"
0 on success, 1 when a check failed, 2 for bad usage or input, 3 when a limit was reached, and 130
when interrupted.
.SH ENVIRONMENT
.TP
.B CXX
The compiler of
.B "pram lab check"
and of source files.
.TP
.B CXXFLAGS
Further options for source files.
.TP
.B XDG_CACHE_HOME
Holds
.IR pram/ ,
the cache of compiled source files; by default
.IR ~/.cache .
.SH EXAMPLES
.nf
pram run tradeoff\-basic \-\-gen random:n=200 \-\-set t=2 \-\-check
pram verify scan \-\-out runs/scan && pram report runs/scan
pram hunt dso\-b \-\-set variant=printed \-\-for wrong \-o wrong.gr
pram lab list
pram new my\-algorithm
.fi
.SH "SEE ALSO"
The full manual is in
.I share/doc/pram
under the same prefix as this page.
)";
}

template <class Item, std::invocable<Item> Name>
std::string words(const std::vector<Item>& items, const Name& name) {
  std::string text;
  for (const Item& item : items) text += std::string(name(item)) + ' ';
  return text;
}

// What follows the command: its subcommands, or the values of its first argument.
std::string operands_of(const std::string& command, const std::vector<CommandText>& all) {
  if (command == "run" || command == "sweep") return "$algorithms";
  if (command == "gen") return "$families";
  if (command == "verify") return "$claims";
  if (command == "hunt") return "$algorithms $claims";
  const std::string prefix = command.empty() ? "" : command + " ";
  return words(all, [&](const CommandText& other) {
    const bool is_below = other.words.starts_with(prefix) &&
                          other.words.find(' ', prefix.size()) == std::string::npos;
    return is_below ? other.words.substr(prefix.size()) : "";
  });
}

std::string completion() {
  std::vector<CommandText> all = describe_commands();
  std::string cases;
  const auto add_case = [&](const CommandText& command) {
    std::string flags = words(command.options, [](const OptionText& option) {
      return is_flag(option) ? option.names : "";
    });
    std::ranges::replace(flags, ',', ' ');
    cases.insert(0, fmt::format("    \"{}\"*) flags=\"{}--help\" operands=\"{}\" ;;\n",
                                command.words.empty() ? "" : command.words + " ", flags,
                                operands_of(command.words, all)));
  };
  add_case({.options = {{"--version"}}});
  std::ranges::for_each(all, add_case);
  return fmt::format(R"sh(# bash completion for pram
_pram() {{
  local current=$2 previous=$3 flags operands
  local algorithms="{}"
  local families="{}"
  local claims="{}"
  case "${{COMP_WORDS[*]:1:COMP_CWORD-1}} " in
{}  esac
  case $previous in
    --gen) operands=$families ;;
    start | --lab) operands=$("$1" lab list 2>/dev/null | awk '$1 + 0 {{ print $2 }}') ;;
    --engine) operands="sim native both" ;;
    --for) operands="wrong work depth lemma" ;;
    --format) operands="{}" ;;
    --model) operands="{}" ;;
    --set | --out | -o | --draw | --story | --trace | --queries) operands= ;;
  esac
  [[ $previous == "${{COMP_WORDS[1]}}" || $previous == -* || ${{COMP_WORDS[1]}} != run ]] || operands=
  [[ $current == -* ]] && operands=$flags
  COMPREPLY=($(compgen -W "$operands" -- "$current"))
}}
complete -o default -F _pram pram
)sh",
                     words(algorithms(), [](const Algorithm& algorithm) { return algorithm.name; }),
                     words(families(), [](const Family& family) { return family.name; }),
                     words(built_in_claims(), [](const ClaimFile& file) { return file.name; }),
                     cases, words(format_names(), [](const std::string& name) { return name; }),
                     words(std::vector<Model>(all_models.begin(), all_models.end()),
                           [](Model model) { return name_of(model); }));
}

}  // namespace
}  // namespace pram::lab

int main(int argc, char** argv) {
  if (argc != 3) {
    std::fputs("usage: pram_manual PAGE COMPLETION\n", stderr);
    return 2;
  }
  pram::lab::write_file(argv[1], pram::lab::manual_page());
  pram::lab::write_file(argv[2], pram::lab::completion());
}
