#include <pram/lab/catalog/catalog.hpp>

#include <algorithm>
#include <tuple>

#include <fmt/core.h>

#include <pram/lab/inputs/limits.hpp>
#include <pram/lab/inputs/text/words.hpp>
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
  if (!algorithm.input_kind().admits(input.kind())) {
    throw BadInput(fmt::format("{} takes {}, which {} is not", algorithm.name,
                               algorithm.input_kind().description(), input.origin));
  }
  if (input.graph && input.n() == 0) throw BadInput(input.origin + " has no vertices");
  if (algorithm.weights == Weights::any || input.first_negative_weight.empty()) return;
  const std::string able = names_of(algorithms(), [](const Algorithm& other) {
    return other.weights == Weights::any && other.problem.offered_for_negative_weights;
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

Setting setting_of(const Parameter& parameter, Int value) {
  return {parameter.name, value,
          parameter.choices.empty() ? decimal_text(value, parameter.decimals)
                                    : parameter.choices[value].name};
}

Int choice_named(const Parameter& parameter, std::string_view text) {
  const auto found = std::ranges::find(parameter.choices, text, &Choice::name);
  if (found != parameter.choices.end()) return found - parameter.choices.begin();
  throw BadInput(fmt::format("{} is one of {}, not {}", parameter.name, names_of(parameter.choices),
                             shown(text)));
}

Int decimal_units(const Parameter& parameter, std::string_view text) {
  const auto [status, number] = parse_decimal(text);
  if (status != ParsedDecimal::Status::ok || number.scale > parameter.decimals ||
      number.digits > power_of_ten(9 + number.scale) ||
      number.digits < -power_of_ten(9 + number.scale)) {
    throw BadInput(fmt::format("{} takes a number up to 1e9 with at most {} decimals, not {}",
                               parameter.name, parameter.decimals, shown(text)));
  }
  return static_cast<Int>(number.digits * power_of_ten(parameter.decimals - number.scale));
}

Setting read_setting(const Parameter& parameter, std::string_view text) {
  if (!parameter.choices.empty()) return setting_of(parameter, choice_named(parameter, text));
  Setting setting =
      setting_of(parameter, parameter.decimals > 0 ? decimal_units(parameter, text)
                                                   : parse_whole_number(text, parameter.name));
  if (setting.value >= parameter.least) return setting;
  throw BadInput(fmt::format("{} must be at least {}, not {}", parameter.name,
                             decimal_text(parameter.least, parameter.decimals), setting.text));
}

const Setting& setting_named(const Job& job, std::string_view name) {
  const auto found = std::ranges::find(job.parameters, name, &Setting::name);
  if (found != job.parameters.end()) return *found;
  throw CheckFailed(fmt::format("no parameter '{}' is declared", name));
}

}  // namespace

constinit const Problem Problem::sequence{
    .name = "sequences", .place = 10, .input = InputKind::sequence, .family = "array"};
constinit const Problem Problem::other_on_graphs{.name = "other problems on graphs"};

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
    settings.push_back(read_setting(*parameter, std::string_view(text).substr(equals + 1)));
  }
  return settings;
}

const std::vector<Algorithm>& algorithms() {
  return registry();
}

const Algorithm& find_algorithm(std::string_view name) {
  const auto found = std::ranges::find(algorithms(), name, &Algorithm::name);
  if (std::ranges::count(algorithms(), name, &Algorithm::name) > 1) {
    throw BadInput(fmt::format("two algorithms are registered as '{}'; rename yours", name));
  }
  if (found != algorithms().end()) return *found;
  throw BadInput(
      fmt::format("unknown algorithm '{}'; choose one of {}", name, names_of(algorithms())));
}

Registration::Registration(Algorithm algorithm) {
  const auto place = std::ranges::find_if(registry(), [&](const Algorithm& other) {
    return std::tie(other.problem.place, other.problem.name, other.name) >
           std::tie(algorithm.problem.place, algorithm.problem.name, algorithm.name);
  });
  registry().insert(place, std::move(algorithm));
}

const Input& Job::second() const {
  if (input.second) return *input.second;
  throw CheckFailed("job.second() is for a pair of inputs, and this algorithm takes one");
}

Int Job::parameter(std::string_view name) const {
  return setting_named(*this, name).value;
}

const std::string& Job::choice(std::string_view name) const {
  return setting_named(*this, name).text;
}

Vertex find_vertex(const Input& input, const std::string& label, std::string_view role) {
  if (!input.graph) throw BadInput(fmt::format("{} has no {}", input.kind().name, role));
  if (const auto vertex = input.graph->labels.find(label)) return *vertex;
  throw BadInput(
      fmt::format("{} has no vertex '{}'; give the {} as the input spells it, such as '{}'",
                  input.origin, label, role, input.graph->labels[0]));
}

Job make_job(const Algorithm& algorithm, const Input& input, const Request& request) {
  require_suitable(algorithm, input);
  Job job{.input = input, .model = algorithm.model, .meaning = algorithm.answer};
  if (algorithm.problem.prepare != nullptr) algorithm.problem.prepare(request, job);
  if (!request.queries.empty() && !job.queries.has_value()) {
    throw BadInput("--queries is for the failure oracles, and " + algorithm.name + " is none");
  }
  if (!request.source.empty()) job.source = find_vertex(input, request.source, "source");
  if (!request.target.empty()) {
    job.target = find_vertex(input, request.target, "target");
  } else if (!job.target && algorithm.problem.ends == Problem::Ends::source_and_target) {
    job.target = static_cast<Vertex>(input.n() - 1);
  }
  const std::vector<Setting> given = read_settings(algorithm, request);
  for (const Parameter& parameter : algorithm.parameters) {
    const auto set = std::ranges::find(given, parameter.name, &Setting::name);
    if (set == given.end() && parameter.fallback == nullptr && parameter.choices.empty()) {
      throw BadInput(fmt::format("{} needs --set {}=VALUE", algorithm.name, parameter.name));
    }
    const Int value = set != given.end()              ? set->value
                      : parameter.fallback != nullptr ? parameter.fallback(job)
                                                      : 0;
    job.parameters.push_back(setting_of(parameter, value));
    if (!parameter.choices.empty()) job.model = std::max(job.model, parameter.choices[value].model);
  }
  require_memory(algorithm, job);
  return job;
}

}  // namespace pram::lab
