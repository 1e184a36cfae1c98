// Reads a claim file, by the rules of lab/claims/claim.schema.json.
#include <algorithm>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <pram/lab/experiments/claim.hpp>
#include <pram/lab/inputs/text/words.hpp>
#include <pram/sim/errors.hpp>

namespace pram::lab {
namespace {

using Json = nlohmann::json;

// A value in the file, with the path that names it in messages.
class Node {
 public:
  Node(const Json& json, const std::string& file, std::string path = "")
      : json_(&json), file_(&file), path_(std::move(path)) {}

  std::string place() const { return path_.empty() ? *file_ : *file_ + ": " + path_; }
  [[noreturn]] void fail(const std::string& problem) const {
    throw BadInput(place() + ": " + problem);
  }

  void allow(const std::vector<std::string>& keys) const {
    if (!json_->is_object()) fail("expected an object, in braces");
    for (const auto& item : json_->items()) {
      if (std::ranges::count(keys, item.key()) > 0) continue;
      fail(fmt::format("unknown key {}; the keys here are {}", shown(item.key()), listed(keys)));
    }
  }

  bool has(const std::string& key) const { return json_->contains(key); }
  Node operator[](const std::string& key) const {
    if (!has(key)) fail(fmt::format("\"{}\" is missing", key));
    return {json_->at(key), *file_, path_.empty() ? key : path_ + "." + key};
  }

  // An absent list is empty.
  std::vector<Node> list(const std::string& key) const {
    if (!has(key)) return {};
    const Node all = (*this)[key];
    if (!all.json_->is_array()) all.fail("expected a list, in brackets");
    std::vector<Node> items;
    for (const Json& item : *all.json_) {
      items.emplace_back(item, *file_, fmt::format("{}[{}]", all.path_, items.size()));
    }
    return items;
  }

  std::string text() const {
    if (!json_->is_string() || json_->get<std::string>().empty()) fail("expected text, in quotes");
    return json_->get<std::string>();
  }
  std::vector<std::string> texts(const std::string& key) const {
    std::vector<std::string> all;
    for (const Node& item : list(key)) all.push_back(item.text());
    return all;
  }
  // Text, or a list of lines that make a paragraph.
  std::string prose(const std::string& key) const {
    if (!(*this)[key].json_->is_array()) return (*this)[key].text();
    std::string paragraph;
    for (const std::string& line : texts(key)) paragraph += (paragraph.empty() ? "" : " ") + line;
    if (paragraph.empty()) (*this)[key].fail("expected some text");
    return paragraph;
  }
  std::string prose_or_none(const std::string& key) const { return has(key) ? prose(key) : ""; }
  Formula formula() const { return {text(), place()}; }
  Int number(Int least, Int most) const {
    if (!json_->is_number_integer() || *json_ < least || *json_ > most) {
      fail(least == most ? fmt::format("this program reads only {}", least)
                         : fmt::format("expected a whole number from {} to {}", least, most));
    }
    return json_->get<Int>();
  }

 private:
  const Json* json_;
  const std::string* file_;
  std::string path_;
};

// What stands inside `name`(...), if that is the whole text.
std::optional<std::string> inside(std::string_view name, std::string text) {
  text.erase(text.find_last_not_of(' ') + 1).erase(0, text.find_first_not_of(' '));
  const std::size_t open = text.find_first_not_of(' ', name.size());
  if (!text.starts_with(name) || open == std::string::npos || text[open] != '(') return {};
  int level = 0;
  for (std::size_t i = open; i + 1 < text.size(); ++i) {
    level += text[i] == '(' ? 1 : text[i] == ')' ? -1 : 0;
    if (level == 0) return {};
  }
  return text.ends_with(')') ? std::optional(text.substr(open + 1, text.size() - open - 2))
                             : std::nullopt;
}

Bound read_bound(const Node& node) {
  const Node written = node["bound"];
  Bound bound{
      .quantity = node["of"].formula(), .text = written.text(), .why = node.prose_or_none("why")};
  std::string formula = inside("O", bound.text).value_or(bound.text);
  // The second is an O and a combining tilde.
  for (const std::string_view mark : {"Õ", "O\u0303", "O~"}) {
    if (const auto soft = inside(mark, bound.text)) {
      formula = *soft;
      bound.kind = BoundKind::soft;
    }
    if (formula.find(mark) != std::string::npos) {
      written.fail("Õ must enclose the whole bound, in parentheses, as in Õ(n / t + m)");
    }
  }
  bound.formula = {formula, written.place()};
  return bound;
}

std::vector<Bound> read_bounds(const Node& parent) {
  std::vector<Bound> bounds;
  for (const Node& node : parent.list("bounds")) {
    node.allow({"of", "bound", "why"});
    bounds.push_back(read_bound(node));
  }
  return bounds;
}

Lemma read_lemma(const Node& node) {
  node.allow({"name", "of", "at_most", "at_least", "why", "only_for"});
  const bool is_upper = node.has("at_most");
  if (is_upper == node.has("at_least")) node.fail(R"(give one of "at_most" and "at_least")");
  return {node["name"].text(),
          node["of"].formula(),
          node[is_upper ? "at_most" : "at_least"].formula(),
          is_upper,
          node.prose_or_none("why"),
          node.prose_or_none("only_for")};
}

Runs runs_at(const std::vector<GridPoint>& points, const std::string& algorithm, Int seeds) {
  Runs runs{.label = algorithm};
  for (const GridPoint& point : points) {
    runs.cells.emplace_back();
    for (Int seed = 1; seed <= seeds; ++seed) {
      runs.cells.back().push_back({algorithm, point.recipe, point.settings, seed});
    }
  }
  return runs;
}

std::string with_settings(std::string text, const std::vector<std::string>& settings) {
  for (const std::string& setting : settings) text += " " + setting;
  return text;
}

void require_one_word_each(const Node& node, const Grid& grid) {
  if (std::ranges::none_of(grid.parameters(), &GridKey::lists_words)) return;
  node.fail("give a parameter one word; name the others as baselines or controls");
}

// Another algorithm on the same inputs. Its settings may use those of the claim's own.
Runs read_other_runs(const Node& node, std::vector<GridPoint> points, Int seeds) {
  const std::vector<std::string> settings = node.texts("set");
  for (GridPoint& point : points) {
    const Grid grid(point.recipe, settings, node.place());
    require_one_word_each(node, grid);
    if (!grid.varied().empty()) node["set"].fail("give each parameter one value or formula");
    point = grid.points(point.values).front();
  }
  Runs runs = runs_at(points, node["algorithm"].text(), seeds);
  runs.label = with_settings(runs.label, settings);
  return runs;
}

// The sweep's inputs and the claimed algorithm's runs on them.
std::vector<GridPoint> read_points(const Node& node, Effort effort, ClaimSweep& sweep) {
  if (node.has("quick")) node["quick"].allow({"gen", "set"});
  const auto holder = [&](const std::string& key) {
    const bool replaced = effort == Effort::quick && node.has("quick") && node["quick"].has(key);
    return replaced ? node["quick"] : node;
  };
  const std::string gen = holder("gen")["gen"].text();
  const std::vector<std::string> settings = holder("set").texts("set");
  Grid grid(gen, settings, node.place());
  require_one_word_each(node, grid);
  if (grid.varied().size() != 1) {
    node.fail(R"(exactly one key of "gen" and "set" must have a range or a list of values)");
  }
  sweep.gen = gen;
  sweep.settings = settings;
  sweep.description = with_settings(gen, settings);
  sweep.axis = grid.varied().front();
  for (const Int n : sweep.extension.sizes) grid.add_size(n);
  if (!sweep.extension.sizes.empty()) {
    const auto [least, most] = std::ranges::minmax(sweep.extension.sizes);
    sweep.description += least == most ? fmt::format(", and n = {}", most)
                                       : fmt::format(", and n = {}..{}", least, most);
  }
  std::vector<GridPoint> points = grid.points();
  if (points.front().values.at(sweep.axis) < 1) node.fail(sweep.axis + " must start at 1 or above");
  return points;
}

ClaimSweep read_sweep(const Node& node, const Node& root, Effort effort,
                      const SweepExtension& extension) {
  node.allow({"gen", "set", "seeds", "quick", "bounds", "controls", "baselines"});
  ClaimSweep sweep{.extension = extension, .bounds = read_bounds(node.has("bounds") ? node : root)};
  const std::vector<GridPoint> points = read_points(node, effort, sweep);
  const Int seeds =
      std::max(node.has("seeds") ? node["seeds"].number(2, 1000) : 5, extension.seeds);
  if (seeds * std::ssize(points) > max_cells) node.fail(fmt::format("over {} cells", max_cells));
  sweep.runs = runs_at(points, root["algorithm"].text(), seeds);
  for (const Node& control : node.list("controls")) {
    control.allow({"of", "bound", "why", "algorithm", "set"});
    sweep.controls.push_back({read_bound(control)});
    if (control.has("algorithm") || control.has("set")) {
      sweep.controls.back().runs = read_other_runs(control, points, seeds);
    }
  }
  for (const Node& baseline : node.list("baselines")) {
    baseline.allow({"algorithm", "set"});
    sweep.baselines.push_back(read_other_runs(baseline, points, seeds));
  }
  if (sweep.bounds.empty()) node.fail(R"(no "bounds" are given, here or for the whole claim)");
  return sweep;
}

Json parse(const ClaimFile& file) {
  try {
    return Json::parse(file.text);
  } catch (const Json::exception& error) {
    const std::string message = error.what();
    throw BadInput(file.name + ": " + message.substr(message.find("] ") + 2));
  }
}

}  // namespace

Claim read_claim(const ClaimFile& file, Effort effort) {
  const Json json = parse(file);
  const Node root(json, file.name);
  if (root["format"].text() != "pram-claim") root["format"].fail(R"(expected "pram-claim")");
  root["version"].number(1, 1);
  root.allow({"$schema", "format", "version", "id", "algorithm", "theorem", "source", "statement",
              "remark", "amended", "replaces", "expect", "bounds", "lemmas", "sweeps"});
  Claim claim{.id = root["id"].text(),
              .algorithm = root["algorithm"].text(),
              .theorem = root["theorem"].text(),
              .source = root.prose_or_none("source"),
              .statement = root.prose_or_none("statement"),
              .remark = root.prose_or_none("remark"),
              .amended = root.prose_or_none("amended"),
              .replaces = root.texts("replaces")};
  if (root.has("expect")) {
    const std::string expect = root["expect"].text();
    if (expect != "consistent" && expect != "contradicted" && expect != "contradicted-in-full") {
      root["expect"].fail(R"(expected "consistent", "contradicted" or "contradicted-in-full")");
    }
    claim.expects_contradiction =
        expect == "contradicted" || (expect == "contradicted-in-full" && effort == Effort::full);
  }
  for (const Node& node : root.list("lemmas")) claim.lemmas.push_back(read_lemma(node));
  for (const Node& node : root.list("sweeps")) {
    const std::size_t i = claim.sweeps.size();
    claim.sweeps.push_back(read_sweep(
        node, root, effort, i < file.extensions.size() ? file.extensions[i] : SweepExtension()));
  }
  if (claim.sweeps.empty()) root.fail(R"("sweeps" needs at least one sweep)");
  return claim;
}

}  // namespace pram::lab
