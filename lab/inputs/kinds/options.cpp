#include <pram/lab/inputs/kinds/kinds.hpp>

namespace pram::lab {

void require_format(const Text& text, const ReadOptions& options, std::string_view names) {
  if (options.format.empty() || place_among(options.format, names)) return;
  const auto words = words_of(names);
  throw BadInput(fmt::format("{}: {} is not read as {}; --format takes {}", text.name(),
                             options.kind.name, shown(options.format),
                             listed({words.begin(), words.end()})));
}

void refuse_graph_options(const Text& text, const ReadOptions& options) {
  if (options.weight.empty() && options.transit.empty() && !options.undirected) return;
  throw BadInput(fmt::format("{}: --weight, --transit and --undirected are for graphs, not for {}",
                             text.name(), options.kind.name));
}

}  // namespace pram::lab
