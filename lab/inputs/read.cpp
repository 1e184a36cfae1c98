#include <pram/lab/inputs/read.hpp>

#include <array>
#include <new>

#include <pram/lab/inputs/kinds/kinds.hpp>

namespace pram::lab {
namespace {

// How a format tells its fields apart, and so which options it takes.
enum class Fields { fixed, attributes, columns };

struct Format {
  std::string_view name;
  std::string_view extensions;  // --format takes these too
  Fields fields;
  void (*read)(Reader&);
};

constexpr std::array<Format, 10> formats{{
    {"edgelist", "el wel edges", Fields::columns, read_table},
    {"csv", "", Fields::columns, read_table},
    {"tsv", "", Fields::columns, read_table},
    {"dimacs", "gr min asn max col d", Fields::fixed, read_dimacs},
    {"mtx", "mm", Fields::fixed, read_matrix_market},
    {"metis", "graph", Fields::fixed, read_metis},
    {"pbbs", "adj", Fields::fixed, read_pbbs},
    {"graphml", "xml", Fields::attributes, read_graphml},
    {"dot", "gv", Fields::attributes, read_dot},
    {"json", "", Fields::attributes, read_node_link},
}};

const Format* find_format(std::string_view word) {
  for (const Format& format : formats) {
    if (lower_case(word) == format.name || place_among(word, format.extensions)) return &format;
  }
  return nullptr;
}

const Format& format_of(Text& text, const ReadOptions& options) {
  if (!options.format.empty()) {
    if (const Format* named = find_format(options.format)) return *named;
    throw BadInput(fmt::format("there is no format {}; --format takes {}", shown(options.format),
                               listed(format_names())));
  }
  const Text::Sample sample = text.sample();
  if (const Format* announced = find_format(announced_format(text, sample.text))) return *announced;
  if (options.kind == InputKind::sequence) return formats[0];
  if (const Format* usual = find_format(extension_of(text.name()))) return *usual;
  return options.columns.empty() && looks_like_metis(sample) ? *find_format("metis") : formats[0];
}

// An option that the format has no use for is a mistake, and is never silently dropped.
void check_options(const Text& text, const Format& format, const ReadOptions& options) {
  const auto refuse = [&](std::string_view option, std::string_view advice) {
    throw BadInput(fmt::format("{}: {} does not apply to the format {}; {}", text.name(), option,
                               format.name, advice));
  };
  if (format.fields == Fields::columns) return;
  if (options.kind == InputKind::sequence) {
    text.fail("this is a graph ({}), and a list of numbers is needed; give one", format.name);
  }
  if (!options.columns.empty()) refuse("--columns", "leave it out");
  if (options.header) refuse("--header", "leave it out");
  if (options.decimal == "comma") refuse("--decimal comma", "write its numbers with points");
  if (format.fields == Fields::attributes) return;
  if (!options.weight.empty() && !place_among(options.weight, "none weight cost")) {
    refuse("--weight " + options.weight, "its weights have no name, so leave it out");
  }
  if (!options.transit.empty() && (options.transit != "transit" || format.name != "dimacs")) {
    refuse("--transit " + options.transit, "its numbers have no names, so leave it out");
  }
}

Text text_of_file(const std::string& path) {
  return {file_bytes(path), path == "-" ? "standard input" : path};
}

// The options, with the format by its own name.
ReadOptions settled_for(const Text& text, const Format& format, ReadOptions options) {
  check_options(text, format, options);
  if (!options.format.empty()) options.format = format.name;
  return options;
}

Input read(Text&& text, const ReadOptions& options) {
  return options.kind.second != nullptr ? read_pair(text, options) : read_single(text, options);
}

}  // namespace

Input read_arcs(Text& text, const ReadOptions& options, Input (*finish)(Reader&)) {
  const Format& format = format_of(text, options);
  const ReadOptions settled = settled_for(text, format, options);
  Reader reader(text, settled);
  format.read(reader);
  return finish(reader);
}

Input kinds::read_graph(const InputSource& source) {
  const auto& [text, options] = source;
  return read_arcs(text, options, [](Reader& reader) { return reader.finish(); });
}

Input kinds::read_numbers(const InputSource& source) {
  const auto& [text, options] = source;
  const ReadOptions settled = settled_for(text, format_of(text, options), options);
  Reader reader(text, settled);
  return {.sequence = read_sequence(reader)};
}

Input read_single(Text& text, const ReadOptions& options) try {
  if (!options.decimal.empty() && options.decimal != "point" && options.decimal != "comma") {
    throw BadInput("--decimal takes point or comma, not " + shown(options.decimal));
  }
  Input input = options.kind.read({text, options});
  // A graph's reader has done this.
  if (input.origin.empty()) {
    input.origin = text.name();
    input.notes = text.take_notes();
  }
  input.declared_kind = options.kind;
  return input;
} catch (const std::bad_alloc&) {
  throw LimitReached(text.place(text.line()) +
                     ": out of memory while reading; use a smaller input or allow more memory");
}

Input read_input(const std::string& path, const ReadOptions& options) {
  return read(text_of_file(path), options);
}

Input read_inputs(const std::string& first, const std::string& second, const ReadOptions& options) {
  if (options.kind.second == nullptr) {
    throw BadInput(fmt::format("this algorithm takes {} in one file, so {} is one too many",
                               options.kind.name, shown(second)));
  }
  if (first == "-" && second == "-") throw BadInput("give - once, for both inputs or for one");
  Text first_text = text_of_file(first);
  Text second_text = text_of_file(second);
  return read_pair(first_text, second_text, options);
}

Input read_text(std::string_view text, const std::string& name, const ReadOptions& options) {
  return read(Text(memory_bytes(text), name), options);
}

std::vector<std::string> format_names() {
  std::vector<std::string> names;
  names.reserve(formats.size());
  for (const Format& format : formats) names.emplace_back(format.name);
  return names;
}

}  // namespace pram::lab
