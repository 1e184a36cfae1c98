#include <pram/viz/trace/vertex_use.hpp>

#include <algorithm>
#include <charconv>
#include <map>
#include <set>

namespace pram::viz {
namespace {

using traces::Id;
using traces::none;
using traces::Operation;

struct Evidence {
  Int trials = 0;
  Int hits = 0;

  void add(bool hit) {
    ++trials;
    hits += hit ? 1 : 0;
  }
  void add(const Evidence& more) {
    trials += more.trials;
    hits += more.hits;
  }
  bool convinces() const { return hits >= 3 && 10 * hits >= 9 * trials; }
};

class UseFinder {
 public:
  explicit UseFinder(const traces::Trace& trace)
      : trace_(trace),
        n_(std::ssize(trace.labels)),
        uses_(trace.arrays.size()),
        made_at_(trace.arrays.size(), none) {
    if (n_ == 0 || trace.operations.empty()) return;
    for (const Operation& operation : trace.operations) {
      if (operation.kind == "make") made_at_[operation.array] = operation.source;
      carried_.push_back(carried_by(operation));
    }
    for (const traces::Node& node : trace.nodes)
      strand_end_.insert(strand_end_.end(), node.work, strand_end_.size() + node.work);
    find_indexing();
    find_foreign();
    find_arrays_by_vertex();
    find_arrays_of_vertices();
  }

  std::vector<VertexUse> uses() const { return uses_; }

 private:
  // The vertices in a value, or its one number if that may be a vertex.
  struct Carried {
    std::vector<Index> numbers;
    bool declared = false;

    bool has(Index number) const { return std::ranges::count(numbers, number) > 0; }
  };
  struct Indexing {
    Evidence evidence;
    bool declared = false;
    std::set<Index> read_at;
  };

  Carried carried_by(const Operation& operation) const {
    Carried carried;
    if (operation.layout == none || !(operation.reads() || operation.writes())) return carried;
    const std::vector<traces::Field>& fields = trace_.layouts[operation.layout];
    const std::vector<std::string_view> parts = parts_of(operation.value);
    for (std::size_t i = 0; i < std::min(parts.size(), fields.size()); ++i) {
      const bool declared = fields[i].kind == "vertex";
      const Index number = whole_number(parts[i]);
      const bool may_be_vertex = declared || (fields.size() == 1 && fields[i].kind == "id");
      if (number < 0 || !may_be_vertex) continue;
      carried.numbers.push_back(number);
      carried.declared = declared;
    }
    return carried;
  }

  static bool is_access(const Operation& operation) {
    return operation.reads() || operation.writes();
  }
  bool in_kernel(Id source) const {
    return source != none && trace_.source_kernels[source] != none;
  }
  const std::string& name(Id array) const { return trace_.arrays[array].name; }
  Index size(Id array) const { return trace_.arrays[array].size; }

  // How often what comes out of one array is at once used as an index of another.
  void find_indexing() {
    constexpr std::size_t soon = 4;
    for (std::size_t at = 0; at < carried_.size(); ++at) {
      const Operation& from = trace_.operations[at];
      if (carried_[at].numbers.empty()) continue;
      std::map<Id, bool> hit;
      for (std::size_t next = at + 1; next < std::min(at + soon, strand_end_[at]); ++next) {
        const Operation& to = trace_.operations[next];
        // A copy from cell i to cell i proves nothing.
        if (is_access(to) && to.array != from.array && to.index != from.index) {
          hit[to.array] |= carried_[at].has(to.index);
          if (to.reads() && carried_[at].has(to.index))
            indexing_[{from.array, to.array}].read_at.insert(to.index);
        }
        if (carried_[next].declared) break;
      }
      for (const auto& [array, is_hit] : hit) {
        Indexing& pair = indexing_[{from.array, array}];
        pair.evidence.add(is_hit);
        pair.declared = carried_[at].declared;
      }
    }
  }

  // Calls visit(array, carried, origin) for each write. If it passes on a vertex of the last read
  // that had any, `origin` is the array of that read.
  template <class Visit>
  void for_each_write(const Visit& visit) const {
    const Carried* last = nullptr;
    Id origin = none;
    for (std::size_t at = 0; at < carried_.size(); ++at) {
      const Operation& operation = trace_.operations[at];
      const Carried& own = carried_[at];
      if (own.numbers.empty()) continue;
      if (operation.writes()) {
        const auto passed_on = [&](Index number) { return last != nullptr && last->has(number); };
        const bool copied = std::ranges::any_of(own.numbers, passed_on);
        // A kernel only moves values about, and may have read this one some time ago.
        if (copied || !in_kernel(operation.source))
          visit(operation.array, own, copied ? origin : none);
      } else if (own.declared) {
        last = &own;
        origin = operation.array;
      }
    }
  }

  // Vertices that index an array of another size, or pass n, and then all copies of such.
  void find_foreign() {
    std::vector<bool> proven(uses_.size());
    for (const auto& [pair, indexing] : indexing_) {
      const auto [from, to] = pair;
      if (indexing.declared && indexing.evidence.convinces() && indexing.read_at.size() > 1 &&
          made_at_[from] != none && size(to) != n_ && size(to) != n_ + 1) {
        proven[from] = uses_[from].foreign = true;
      }
    }
    std::vector<Evidence> copies(uses_.size());
    for_each_write([&](Id array, const Carried& own, Id origin) {
      if (std::ranges::max(own.numbers) >= n_) proven[array] = true;
      copies[array].add(origin != none && uses_[origin].foreign);
      uses_[array].foreign = proven[array] || 4 * copies[array].hits >= 3 * copies[array].trials;
    });
  }

  // Arrays of one name are judged together, as each of them may be touched only a few times.
  void mark_by_vertex(const std::map<std::pair<std::string, std::string>, Evidence>& by_names) {
    for (const auto& [names, evidence] : by_names) {
      if (!evidence.convinces()) continue;
      for (Id array = 0; array < std::ssize(uses_); ++array) {
        uses_[array].by_vertex |=
            size(array) == n_ && name(array) == names.second && !in_kernel(made_at_[array]);
      }
    }
  }

  // Those of n cells that vertices index, and then those that are indexed in step with these.
  void find_arrays_by_vertex() {
    std::map<std::pair<std::string, std::string>, Evidence> by_names;
    for (const auto& [pair, indexing] : indexing_) {
      if (!indexing.declared || uses_[pair.first].foreign || size(pair.second) != n_) continue;
      by_names[{name(pair.first), name(pair.second)}].add(indexing.evidence);
    }
    mark_by_vertex(by_names);
    by_names.clear();
    for (std::size_t at = 0; at + 1 < carried_.size(); ++at) {
      const Operation& from = trace_.operations[at];
      const Operation& to = trace_.operations[at + 1];
      if (at + 1 < strand_end_[at] && is_access(from) && is_access(to) &&
          uses_[from.array].by_vertex && size(to.array) == n_) {
        by_names[{name(from.array), name(to.array)}].add(from.index == to.index);
      }
    }
    mark_by_vertex(by_names);
  }

  // Those whose numbers index an array by vertex, or are copied from vertices. Arrays that one line
  // makes are judged together.
  void find_arrays_of_vertices() {
    using Family = std::pair<std::string, Id>;
    const auto family = [&](Id array) { return Family{name(array), made_at_[array]}; };
    std::map<Family, Evidence> indexes;
    std::map<Family, Evidence> copies;
    for (const auto& [pair, indexing] : indexing_) {
      if (uses_[pair.second].by_vertex) indexes[family(pair.first)].add(indexing.evidence);
    }
    for_each_write([&](Id array, const Carried&, Id origin) {
      copies[family(array)].add(origin != none && !uses_[origin].foreign);
    });
    for (Id array = 0; array < std::ssize(uses_); ++array) {
      uses_[array].holds_ids =
          indexes[family(array)].convinces() || copies[family(array)].convinces();
    }
  }

  const traces::Trace& trace_;
  Index n_;
  std::vector<VertexUse> uses_;
  std::vector<Id> made_at_;
  std::vector<Carried> carried_;  // by operation
  std::vector<std::size_t> strand_end_;
  std::map<std::pair<Id, Id>, Indexing> indexing_;
};

}  // namespace

std::vector<VertexUse> vertex_uses(const traces::Trace& trace) {
  return UseFinder(trace).uses();
}

std::vector<std::string_view> parts_of(std::string_view value) {
  if (value.empty()) return {};
  if (!value.starts_with('(') || !value.ends_with(')')) return {value};
  value = value.substr(1, value.size() - 2);
  std::vector<std::string_view> parts;
  for (std::size_t comma = 0; (comma = value.find(", ")) != std::string_view::npos;) {
    parts.push_back(value.substr(0, comma));
    value.remove_prefix(comma + 2);
  }
  parts.push_back(value);
  return parts;
}

Index whole_number(std::string_view text) {
  Index number = 0;
  const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), number);
  return fault == std::errc() && end == text.data() + text.size() ? number : -2;
}

}  // namespace pram::viz
