#include <pram/lab/catalog/algorithm.hpp>

#include <algorithm>
#include <array>
#include <tuple>

#include <fmt/core.h>

#include <pram/lab/inputs/limits.hpp>
#include <pram/lab/support/whole_number.hpp>

namespace pram::lab {
namespace {

std::vector<Algorithm>& registry() {
  static std::vector<Algorithm> all;
  return all;
}

template <class Item, std::predicate<Item> Keep>
std::string names_of(const std::vector<Item>& items, const Keep& keep) {
  std::string names;
  for (const Item& item : items) {
    if (keep(item)) names.append(names.empty() ? "" : ", ").append(item.name);
  }
  return names;
}

template <class Item>
std::string names_of(const std::vector<Item>& items) {
  return names_of(items, [](const Item&) { return true; });
}

void require_suitable(const Algorithm& algorithm, const Input& input) {
  if (input.graph.has_value() != (algorithm.input_kind() == InputKind::graph)) {
    throw BadInput(fmt::format("{} takes {}, which {} is not", algorithm.name,
                               input.graph ? "a sequence" : "a graph", input.origin));
  }
  if (input.graph && input.n() == 0) throw BadInput(input.origin + " has no vertices");
  if (algorithm.weights == Weights::any || input.first_negative_weight.empty()) return;
  const std::string able = names_of(algorithms(), [](const Algorithm& other) {
    return other.weights == Weights::any && other.input_kind() == InputKind::graph;
  });
  throw BadInput(fmt::format("{}: a negative weight, which {} cannot take; these can: {}",
                             input.first_negative_weight, algorithm.name, able));
}

void require_memory(const Algorithm& algorithm, const Job& job) {
  if (algorithm.memory == nullptr) return;
  const double needed = algorithm.memory(job) / (1 << 30);
  const double usable = static_cast<double>(usable_memory()) / (1 << 30);
  if (needed <= usable) return;
  throw TooLarge(fmt::format(
      "{} would need about {:.1f} GiB of memory for {} vertices, and there are {:.1f} GiB",
      algorithm.name, needed, job.input.n(), usable));
}

}  // namespace

std::vector<Setting> read_settings(const Algorithm& algorithm, const Request& request) {
  std::vector<Setting> settings;
  for (const std::string& text : request.settings) {
    const auto equals = text.find('=');
    if (equals == std::string::npos) throw BadInput("--set takes key=value, not '" + text + "'");
    const std::string name = text.substr(0, equals);
    const auto parameter = std::ranges::find(algorithm.parameters, name, &Parameter::name);
    if (parameter == algorithm.parameters.end()) {
      throw BadInput(
          fmt::format("{} has no parameter '{}'; it takes {}", algorithm.name, name,
                      algorithm.parameters.empty() ? "none" : names_of(algorithm.parameters)));
    }
    if (std::ranges::count(settings, name, &Setting::name) > 0)
      throw BadInput(name + " is set twice");
    const Int value = parse_whole_number(std::string_view(text).substr(equals + 1), name);
    if (value < parameter->least) {
      throw BadInput(fmt::format("{} must be at least {}, not {}", name, parameter->least, value));
    }
    settings.push_back({name, value});
  }
  return settings;
}

std::string_view name_of(Problem problem) {
  constexpr std::array<std::string_view, 3> names{"sequences", "single source", "all pairs"};
  return names[static_cast<std::size_t>(problem)];
}

const std::vector<Algorithm>& algorithms() {
  return registry();
}

const Algorithm& find_algorithm(std::string_view name) {
  const auto found = std::ranges::find(algorithms(), name, &Algorithm::name);
  if (found != algorithms().end()) return *found;
  throw BadInput(
      fmt::format("unknown algorithm '{}'; choose one of {}", name, names_of(algorithms())));
}

Registration::Registration(Algorithm algorithm) {
  const auto place = std::ranges::find_if(registry(), [&](const Algorithm& other) {
    return std::tie(other.problem, other.name) > std::tie(algorithm.problem, algorithm.name);
  });
  registry().insert(place, std::move(algorithm));
}

Int Job::parameter(std::string_view name) const {
  const auto found = std::ranges::find(parameters, name, &Setting::name);
  if (found == parameters.end())
    throw CheckFailed(fmt::format("no parameter '{}' is declared", name));
  return found->value;
}

Vertex find_vertex(const Input& input, const std::string& label, std::string_view role) {
  if (!input.graph) throw BadInput(fmt::format("a sequence has no {}", role));
  if (const auto vertex = input.graph->labels.find(label)) return *vertex;
  throw BadInput(
      fmt::format("{} has no vertex '{}'; give the {} as the input spells it, such as '{}'",
                  input.origin, label, role, input.graph->labels[0]));
}

Job make_job(const Algorithm& algorithm, const Input& input, const Request& request) {
  require_suitable(algorithm, input);
  Job job{.input = input};
  if (!request.source.empty()) job.source = find_vertex(input, request.source, "source");
  const std::vector<Setting> given = read_settings(algorithm, request);
  for (const Parameter& parameter : algorithm.parameters) {
    const auto set = std::ranges::find(given, parameter.name, &Setting::name);
    const Int value = set != given.end() ? set->value : parameter.fallback(job);
    job.parameters.push_back({parameter.name, value});
  }
  require_memory(algorithm, job);
  return job;
}

}  // namespace pram::lab
