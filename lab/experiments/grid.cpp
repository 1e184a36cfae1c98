#include <pram/lab/experiments/grid.hpp>

#include <algorithm>
#include <cmath>
#include <set>

#include <fmt/core.h>

#include <pram/lab/catalog/catalog.hpp>
#include <pram/lab/inputs/generators.hpp>
#include <pram/lab/inputs/text/words.hpp>
#include <pram/lab/support/whole_number.hpp>

namespace pram::lab {
namespace {

std::vector<std::string> split_outside_parentheses(std::string_view text) {
  std::vector<std::string> pieces(1);
  int open = 0;
  for (const char c : text) {
    open += static_cast<int>(c == '(') - static_cast<int>(c == ')');
    if (c == ',' && open <= 0) {
      pieces.emplace_back();
    } else {
      pieces.back() += c;
    }
  }
  return pieces;
}

// A piece without "=" is one more value for the key before it.
void read_keys(std::string_view text, const std::string& place, std::vector<GridKey>& keys) {
  const std::size_t earlier = keys.size();
  for (const std::string& piece : split_outside_parentheses(text)) {
    const auto equals = piece.find('=');
    if (equals != std::string::npos) {
      const std::string name(trimmed(std::string_view(piece).substr(0, equals)));
      if (std::ranges::count(keys, name, &GridKey::name) > 0) {
        throw BadInput(fmt::format("{}: {} is set twice", place, name));
      }
      keys.push_back({name});
    } else if (keys.size() == earlier) {
      throw BadInput(fmt::format("{}: '{}' is not key=value", place, piece));
    }
    const std::size_t start = equals == std::string::npos ? 0 : equals + 1;
    keys.back().items.emplace_back(trimmed(std::string_view(piece).substr(start)));
  }
}

Int whole_value(const std::string& text, const Variables& known, const std::string& place) {
  const Formula formula(text, place);
  // A plain number stays exact beyond the 53 bits of a double.
  if (text.find_first_not_of("-0123456789") == std::string::npos && text.rfind('-') + 1 <= 1) {
    return parse_whole_number(text, place);
  }
  const double value = formula(known);
  if (std::abs(value) >= 0x1p63) formula.fail("the value must be below 2^63");
  if (formula.is_constant() && value != std::round(value)) formula.fail("not a whole number");
  return std::llround(value);
}

[[noreturn]] void refuse_size(const std::string& place) {
  throw BadInput(fmt::format("{}: more than {} cells", place, max_cells));
}

// FIRST..LAST doubles; FIRST..LAST:x1.5 and FIRST..LAST:+10 take other steps.
std::vector<Int> range_values(const std::string& item, const Variables& known,
                              const std::string& place) {
  const auto dots = item.find("..");
  const auto colon = item.find(':', dots);
  const std::string step = colon == std::string::npos ? "x2" : item.substr(colon + 1);
  const Int first = whole_value(item.substr(0, dots), known, place);
  const Int last = whole_value(item.substr(dots + 2, colon - dots - 2), known, place);
  const bool adds = step.starts_with('+');
  const double by = adds || step.starts_with('x') ? Formula(step.substr(1), place)(known) : 0;
  if (first > last || (adds ? by < 1 : by < 1.001 || first < 1)) {
    throw BadInput(fmt::format(
        "{}: '{}' is no rising range; write 2^8..2^14 (doubling), 10..1000:x10 or 0..50:+5", place,
        item));
  }
  std::vector<Int> values;
  for (auto value = static_cast<long double>(first); std::round(value) <= last;
       value = adds ? value + by : value * by) {
    if (std::ssize(values) > max_cells) refuse_size(place);
    values.push_back(std::llround(value));
  }
  return values;
}

std::set<Int> values_of(const GridKey& key, const Variables& known, const std::string& place) {
  std::set<Int> values;
  for (const std::string& item : key.items) {
    if (item.find("..") == std::string::npos) {
      values.insert(whole_value(item, known, place));
    } else {
      for (const Int value : range_values(item, known, place)) values.insert(value);
    }
  }
  return values;
}

// The catalog's parameter for this key, if it takes words or decimals. Those are listed, not
// computed. Where a user's whole number has the same name, only one of its words selects it.
const Parameter* listed_parameter(const GridKey& key) {
  const Parameter* found = nullptr;
  bool also_whole = false;
  for (const Algorithm& algorithm : algorithms()) {
    for (const Parameter& parameter : algorithm.parameters) {
      if (parameter.name != key.name) continue;
      if (std::ranges::count(parameter.choices, key.items[0], &Choice::name) > 0) return &parameter;
      if (parameter.decimals > 0 || !parameter.choices.empty()) {
        found = &parameter;
      } else {
        also_whole = true;
      }
    }
  }
  return also_whole ? nullptr : found;
}

std::vector<GridPoint> with_listed_values(const std::vector<GridPoint>& points,
                                          const GridKey& key) {
  std::vector<GridPoint> longer;
  for (const GridPoint& point : points) {
    for (const std::string& item : key.items) {
      longer.push_back(point);
      if (const auto value = number_in(item)) longer.back().values[key.name] = *value;
      longer.back().settings.push_back(key.name + "=" + item);
    }
  }
  return longer;
}

bool takes(const Algorithm& algorithm, const std::string& name) {
  return std::ranges::count(algorithm.parameters, name, &Parameter::name) > 0;
}

}  // namespace

bool GridKey::varies() const {
  return items.size() > 1 || items[0].find("..") != std::string::npos;
}

bool GridKey::lists_words() const {
  const Parameter* parameter = listed_parameter(*this);
  return items.size() > 1 && parameter != nullptr && !parameter->choices.empty();
}

Grid::Grid(const std::string& gen, const std::vector<std::string>& settings, std::string place)
    : place_(std::move(place)) {
  const auto colon = gen.find(':');
  family_ = trimmed(std::string_view(gen).substr(0, colon));
  if (colon != std::string::npos) read_keys(gen.substr(colon + 1), place_, input_);
  const auto n = std::ranges::find(input_, "n", &GridKey::name);
  if (n == input_.end()) {
    find_family(family_);  // a file has no sizes either, and must be told that it is no family
    throw BadInput(fmt::format("{}: give the sizes, as in {}:n=2^8..2^14", place_, family_));
  }
  std::rotate(input_.begin(), n, n + 1);
  for (const std::string& setting : settings) read_keys(setting, place_, parameters_);
}

std::vector<std::string> Grid::varied() const {
  std::vector<std::string> names;
  for (const auto* keys : {&input_, &parameters_}) {
    for (const GridKey& key : *keys) {
      if (key.varies() && !key.lists_words()) names.push_back(key.name);
    }
  }
  return names;
}

std::vector<GridPoint> Grid::points(const Variables& outer) const {
  std::vector<GridPoint> points{{.values = outer}};
  const auto extend = [&](const GridKey& key) {
    std::vector<GridPoint> longer;
    for (const GridPoint& point : points) {
      for (const Int value : values_of(key, point.values, place_ + ", " + key.name)) {
        if (std::ssize(longer) >= max_cells) refuse_size(place_);
        longer.push_back(point);
        longer.back().values[key.name] = static_cast<double>(value);
        longer.back().settings.push_back(fmt::format("{}={}", key.name, value));
      }
    }
    points = std::move(longer);
  };
  std::ranges::for_each(input_, extend);
  for (GridPoint& point : points) {
    std::string recipe = family_ + ":";
    for (const std::string& setting : std::exchange(point.settings, {})) recipe += setting + ",";
    point.recipe = parse_recipe(recipe).text();
  }
  for (const GridKey& key : parameters_) {
    if (listed_parameter(key) == nullptr) {
      extend(key);
    } else {
      points = with_listed_values(points, key);
      if (std::ssize(points) > max_cells) refuse_size(place_);
    }
  }
  return points;
}

std::vector<Cell> cells_of(const Sweep& sweep) {
  const Grid grid(sweep.gen, sweep.settings, "the sweep");
  for (const GridKey& key : grid.parameters()) {
    const auto has_it = [&](const std::string& name) {
      return takes(find_algorithm(name), key.name);
    };
    if (std::ranges::none_of(sweep.algorithms, has_it)) {
      throw BadInput(fmt::format("no algorithm of this sweep has a parameter '{}'; see `pram list`",
                                 key.name));
    }
  }
  std::vector<Cell> cells;
  for (const GridPoint& point : grid.points()) {
    for (const std::string& name : sweep.algorithms) {
      Cell cell{name, point.recipe, point.settings};
      std::erase_if(cell.settings, [&](const std::string& setting) {
        return !takes(find_algorithm(name), setting.substr(0, setting.find('=')));
      });
      require_runnable(cell);
      if (sweep.seeds > max_cells - std::ssize(cells)) refuse_size("the sweep");
      for (; cell.seed <= sweep.seeds; ++cell.seed) cells.push_back(cell);
    }
  }
  return without_repeats(cells);
}

std::vector<Cell> without_repeats(const std::vector<Cell>& cells) {
  std::set<std::string> seen;
  std::vector<Cell> kept;
  for (const Cell& cell : cells) {
    if (seen.insert(cell.key()).second) kept.push_back(cell);
  }
  return kept;
}

}  // namespace pram::lab
