// pram gen: writes a generated input to a file.
#include <iostream>
#include <memory>

#include <pram/lab/commands/command.hpp>
#include <pram/lab/inputs/generators.hpp>
#include <pram/lab/inputs/write.hpp>
#include <pram/lab/support/atomic_file.hpp>

namespace pram::lab {
namespace {

struct GenOptions {
  std::string recipe;
  std::string path = "-";
  std::string format;
  std::optional<std::int64_t> seed;
};

ExitStatus gen(const GenOptions& options) {
  const WrittenFormat format = written_format(options.format, options.path);
  const Input input = generate(parse_recipe(options.recipe), options.seed.value_or(1));
  if (options.path == "-") {
    write_input(std::cout, input, format);
  } else {
    AtomicFile file(options.path);
    write_input(file.stream(), input, format);
    file.commit();
  }
  return ExitStatus::success;
}

void declare_gen(Command& command) {
  const auto options = std::make_shared<GenOptions>();
  command.option({.names = "recipe",
                  .value = "FAMILY:key=value,...",
                  .help = "What to make, as in grid:n=1024; pram list shows the families",
                  .required = true},
                 options->recipe);
  command.option({"-o,--out", "FILE", "Where to write it; by default standard output"},
                 options->path);
  command.option(
      {"--format", "F", "dimacs, edgelist, csv, graphml or dot; by default from the extension"},
      options->format);
  command.option({"--seed", "N", "The seed; by default 1"}, options->seed, 0);
  command.action([options] { return gen(*options); });
}

const CommandRegistration gen_command("gen", "Write a generated input", declare_gen);

}  // namespace
}  // namespace pram::lab
