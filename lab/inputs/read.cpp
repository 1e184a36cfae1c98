#include <pram/lab/inputs/read.hpp>

#include <pram/lab/inputs/formats/formats.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

Input read(Text& text, const ReadOptions& options) {
  Reader reader(text, options);
  if (options.kind == InputKind::sequence) {
    return {.origin = text.name(), .sequence = read_sequence(reader), .notes = text.take_notes()};
  }
  if (!options.format.empty() && !place_among(options.format, "dimacs edgelist")) {
    throw BadInput("--format takes " + listed(format_names()));
  }
  const bool dimacs =
      options.format == "dimacs" || (options.format.empty() && text.name().ends_with(".gr"));
  (dimacs ? read_dimacs : read_edge_list)(reader);
  return reader.finish();
}

}  // namespace

Input read_input(const std::string& path, const ReadOptions& options) {
  Text text(file_bytes(path), path == "-" ? "standard input" : path);
  return read(text, options);
}

Input read_text(std::string_view text, const std::string& name, const ReadOptions& options) {
  Text source(memory_bytes(text), name);
  return read(source, options);
}

std::vector<std::string> format_names() {
  return {"dimacs", "edgelist"};
}

}  // namespace pram::lab
