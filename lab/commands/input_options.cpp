#include <pram/lab/commands/input_options.hpp>

#include <unistd.h>

#include <fmt/core.h>

#include <pram/lab/inputs/generators.hpp>
#include <pram/lab/inputs/text/words.hpp>
#include <pram/lab/inputs/undirected.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

Input generated(const InputOptions& options, InputKind wanted, std::uint64_t seed) {
  const ReadOptions& reading = options.reading;
  const std::string file_choices =
      reading.format + reading.weight + reading.transit + reading.columns + reading.decimal;
  if (!file_choices.empty() || reading.header) {
    throw BadInput(
        "--format, --weight, --transit, --columns, --header and --decimal describe a file; leave "
        "them out with --gen");
  }
  Input input = generate(parse_recipe(options.recipe), seed, wanted);
  if (!reading.undirected) return input;
  if (wanted.first() == InputKind::graph) make_undirected(*input.graph);
  if (wanted.second != nullptr && *wanted.second == InputKind::graph) {
    Input second = *input.second;
    make_undirected(*second.graph);
    input.second = std::make_shared<const Input>(std::move(second));
  }
  return input;
}

}  // namespace

void InputOptions::declare(Command& command) {
  command.option({"file", "FILE", "The input, plain or gzipped; - is standard input"}, file);
  command.option({"second", "FILE", "The second input, for an algorithm that takes a pair"},
                 second_file);
  command.option({"--gen", "FAMILY:key=value,...", "Generate the input, as in grid:n=1024"},
                 recipe);
  command.option({"--format", "F",
                  "The file's format: " + listed(format_names()) +
                      "; text or fasta for a string; newick or parents for a tree"},
                 reading.format);
  command.option({"--weight", "NAME", "The column or attribute of the weights, or none"},
                 reading.weight);
  command.option({"--transit", "NAME", "The column or attribute of the transit times"},
                 reading.transit);
  command.option(
      {"--columns", "A,B[,W]", "A table's tail, head and weight: names, or positions from 0"},
      reading.columns);
  command.option({"--header", "LINE", "The line of a table's header, or 0 for none"},
                 reading.header, 0);
  command.option({"--decimal", "MARK", "A table's decimal mark: point or comma"}, reading.decimal);
  command.flag("--undirected", reading.undirected, "Read every arc as an edge that runs both ways");
  command.option({"--round", "DIGITS", "Round the file's numbers to this many decimals"},
                 reading.round, 0);
}

Input InputOptions::load(InputKind wanted, std::uint64_t seed) const {
  if (file.empty() == recipe.empty()) {
    throw BadInput("give one input: either a FILE, or --gen with a recipe such as grid:n=1024");
  }
  ReadOptions options = reading;
  options.kind = wanted;
  Input input = file.empty()          ? generated(*this, wanted, seed)
                : second_file.empty() ? read_input(file, options)
                                      : read_inputs(file, second_file, options);
  // On a terminal, a slow read has left its progress on the line.
  const char* const wipe = ::isatty(STDERR_FILENO) != 0 ? "\r\033[K" : "";
  for (const std::string& note : input.notes) fmt::print(stderr, "{}pram: note: {}\n", wipe, note);
  return input;
}

}  // namespace pram::lab
