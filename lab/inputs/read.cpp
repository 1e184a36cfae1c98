#include <pram/lab/inputs/read.hpp>

#include <array>
#include <new>

#include <pram/lab/inputs/formats/formats.hpp>
#include <pram/sim/errors.hpp>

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
  if (!options.decimal.empty() && options.decimal != "point" && options.decimal != "comma") {
    throw BadInput("--decimal takes point or comma, not " + shown(options.decimal));
  }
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

Input read_all(Text& text, const ReadOptions& options) {
  const Format& format = format_of(text, options);
  check_options(text, format, options);
  ReadOptions settled = options;
  if (!options.format.empty()) settled.format = format.name;
  Reader reader(text, settled);
  if (options.kind == InputKind::sequence) {
    return {.origin = text.name(), .sequence = read_sequence(reader), .notes = text.take_notes()};
  }
  format.read(reader);
  return reader.finish();
}

Input read(std::unique_ptr<Bytes> bytes, const std::string& name, const ReadOptions& options) {
  Text text(std::move(bytes), name);
  try {
    return read_all(text, options);
  } catch (const std::bad_alloc&) {
    throw LimitReached(text.place(text.line()) +
                       ": out of memory while reading; use a smaller input or allow more memory");
  }
}

}  // namespace

Input read_input(const std::string& path, const ReadOptions& options) {
  return read(file_bytes(path), path == "-" ? "standard input" : path, options);
}

Input read_text(std::string_view text, const std::string& name, const ReadOptions& options) {
  return read(memory_bytes(text), name, options);
}

std::vector<std::string> format_names() {
  std::vector<std::string> names;
  names.reserve(formats.size());
  for (const Format& format : formats) names.emplace_back(format.name);
  return names;
}

}  // namespace pram::lab
