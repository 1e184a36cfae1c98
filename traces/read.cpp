#include <algorithm>
#include <functional>
#include <limits>
#include <map>

#include <pram/sim/errors.hpp>
#include <pram/traces/analysis.hpp>
#include <pram/traces/detail/json_cursor.hpp>
#include <pram/traces/detail/validate.hpp>
#include <pram/traces/utf8.hpp>

namespace pram::traces {
namespace {

using Key = std::string_view;

// Whether one call of one kernel holds nearly all of the run, which it also begins.
bool is_one_primitive(const Trace& trace, Int work) {
  if (trace.detail == Detail::phases) {
    const auto outside = std::ranges::count(trace.source_kernels, none);
    return trace.kernels.size() == 1 && outside == 1;
  }
  Int inside = 0;
  Index calls = 0;
  for (const Node& node : trace.nodes) {
    calls += node.calls ? 1 : 0;
    if (calls > 1 || (calls == 0 && node.loop)) return false;
    if (node.kernel != none) inside += node.work;
  }
  return 4 * inside >= 3 * work;
}

bool stopped_in_kernel(const Trace& trace) {
  const auto in_kernel = [&](const Culprit& one) { return trace.nodes[one.node].kernel != none; };
  return std::ranges::any_of(culprits_of(trace), in_kernel);
}

// Unknown fields are skipped, so that later versions may add some.
class Reader {
 public:
  Reader(std::istream& in, const std::string& origin) : json_(in, origin), origin_(origin) {}

  Trace read() {
    if (json_.peek() == detail::JsonCursor::end) refuse("the file is empty");
    if (json_.peek() != '{') foreign("it is not a JSON object");
    json_.object([&](Key key) { top_field(key); });
    if (json_.peek() != detail::JsonCursor::end) json_.fail("text follows the end of the trace");
    if (!has_format_) foreign("it has no \"format\"");
    if (!has_version_) refuse("the trace needs \"version\": 1");
    if (!has_edges_) refuse("the trace has no \"edges\"");
    // Files from before there was "code" give the results of fewer operations.
    const Int most = trace_.code.empty() ? 20'000 : small_run;
    if (operations_seen_ != work_ || work_ > most) trace_.operations.clear();
    for (auto& [write, value] : results_) {
      if (write < std::ssize(trace_.operations)) trace_.operations[write].result = std::move(value);
    }
    try {
      detail::validate(trace_, ids_, callers_);
    } catch (const BadInput& fault) {
      refuse(fault.what());
    }
    trace_.kernels_open = is_one_primitive(trace_, work_) || stopped_in_kernel(trace_);
    return std::move(trace_);
  }

 private:
  [[noreturn]] void refuse(const std::string& cause) const {
    throw BadInput(origin_ + ": " + cause);
  }
  [[noreturn]] void foreign(const std::string& why) const {
    refuse("not a trace: " + why + "; make one with pram run ... --trace FILE");
  }

  std::string text() { return printable(json_.text()); }
  Int count(const char* what, Int most = Int{1} << 53) {
    const Int value = json_.integer();
    if (value < 0 || value > most) {
      json_.fail(std::string(what) + " " + std::to_string(value) + " is out of range");
    }
    return value;
  }
  Id id() { return static_cast<Id>(count("the id", std::numeric_limits<Id>::max())); }

  void top_field(Key key) {
    if (key == "format") {
      const std::string format = text();
      if (format != "pram-trace") foreign("its format is \"" + format + '"');
      has_format_ = true;
    } else if (key == "version") {
      const Int version = json_.integer();
      if (version != 1 && has_format_) {
        refuse("the trace has version " + std::to_string(version) + ", and this pram reads 1");
      }
      has_version_ = version == 1;
    } else if (key == "title") {
      trace_.title = text();
    } else if (key == "detail") {
      trace_.detail = parse_detail(text());
    } else if (key == "only_phase") {
      trace_.only_phase = text();
    } else if (key == "cost") {
      cost();
    } else if (key == "nodes") {
      json_.list([&] { node(); });
    } else if (key == "edges") {
      has_edges_ = true;
      json_.list([&] { edge(); });
    } else {
      table(key);
    }
  }

  // Other JSON graphs have "nodes" and "edges" too.
  [[noreturn]] void incomplete(const char* what) const {
    if (!has_format_) foreign("it does not begin with the format \"pram-trace\"");
    json_.fail(what);
  }

  void cost() {
    json_.object([&](Key key) {
      if (key == "work") {
        trace_.stated_work = json_.integer();
      } else if (key == "depth") {
        trace_.stated_depth = json_.integer();
      } else {
        json_.skip();
      }
    });
  }

  void node() {
    Node node{.work = -1, .depth = -1};
    node.first_share = static_cast<std::uint32_t>(trace_.shares.size());
    Id name = none;
    const Int operations_before = operations_seen_;
    json_.object([&](Key key) {
      if (key == "id") {
        if (json_.peek() == '"') incomplete("a node's id must be a number");
        name = id();
      } else if (key == "work") {
        node.work = count("the work");
      } else if (key == "lines") {
        json_.list([&] { share(); });
      } else if (key == "parent") {
        node.parent = id();
      } else if (key == "iteration") {
        node.iteration = count("the iteration");
      } else if (key == "phase") {
        node.phase = id();
      } else if (key == "depth") {
        node.depth = count("the depth");
      } else if (key == "enters") {
        node.enters = id();
      } else if (key == "kernel") {
        node.kernel = id();
      } else if (key == "calls") {
        node.calls = count("calls", 1) == 1;
      } else if (key == "loop") {
        node.loop = loop();
      } else if (key == "operations") {
        json_.list([&] { operation(); });
      } else {
        json_.skip();
      }
    });
    if (name == none || node.work < 0) incomplete("a node needs an id and its work");
    if (node.depth < 0) node.depth = node.work;
    work_ += node.work;
    if (work_ > Int{1} << 53) json_.fail("the work is out of range");
    if (const Int listed = operations_seen_ - operations_before;
        listed != 0 && listed != node.work) {
      json_.fail("node " + std::to_string(name) + " lists more or fewer operations than its work");
    }
    for (Share& share : std::span(trace_.shares).subspan(node.first_share)) {
      if (share.phase == none) share.phase = node.phase;
    }
    ids_.push_back(name);
    trace_.nodes.push_back(node);
  }

  void share() {
    Share share;
    int position = 0;
    json_.list([&] {
      if (++position == 2) {
        share.units = count("the share");
      } else {
        (position == 1 ? share.source : share.phase) = id();
      }
    });
    trace_.shares.push_back(share);
  }

  Loop loop() {
    Loop loop;
    json_.object([&](Key key) {
      if (key == "source") {
        loop.source = id();
      } else if (key == "iterations") {
        loop.iterations = count("the number of iterations");
      } else if (key == "kind") {
        const Key kind = json_.text();
        if (kind == "step") loop.kind = LoopKind::step;
        if (kind == "fork") loop.kind = LoopKind::fork;
        if (kind != name_of(loop.kind)) json_.fail("a loop is a foreach, a step or a fork");
      } else {
        json_.skip();
      }
    });
    return loop;
  }

  void operation() {
    if (++operations_seen_ > small_run) return json_.skip();
    Operation& operation = trace_.operations.emplace_back();
    json_.object([&](Key key) {
      if (key == "kind" || key == "value") {
        std::string& field = key == "kind" ? operation.kind : operation.value;
        field = text();
      } else if (key == "source" || key == "array") {
        Id& field = key == "source" ? operation.source : operation.array;
        field = id();
      } else if (key == "index") {
        operation.index = count("the index");
      } else if (key == "layout") {
        operation.layout = id();
      } else {
        json_.skip();
      }
    });
  }

  void edge() {
    DataEdge edge;
    char kind = 0;
    json_.object([&](Key key) {
      if (key == "from") {
        edge.from = id();
      } else if (key == "to") {
        edge.to = id();
      } else if (key == "kind") {
        const Key word = json_.text();
        if (word == "control" || word == "data") kind = word[0];
      } else if (key == "array") {
        edge.name = array_name(json_.text());
      } else if (key == "index") {
        edge.index = count("the index");
      } else {
        json_.skip();
      }
    });
    if (edge.from == none || edge.to == none || kind == 0) {
      incomplete("an edge needs from, to, and the kind control or data");
    }
    if (kind == 'c') return trace_.control.push_back({edge.from, edge.to});
    if (edge.name == none) edge.name = array_name("");
    trace_.data.push_back(edge);
  }

  Id array_name(std::string_view name) {
    if (const auto known = names_.find(name); known != names_.end()) return known->second;
    trace_.array_names.push_back(printable(name));
    return names_.emplace(name, names_.size()).first->second;
  }

  void table(Key key) {
    if (key == "sources") {
      json_.list([&] { trace_.sources.push_back(text()); });
    } else if (key == "phases") {
      json_.list([&] {
        Phase& phase = trace_.phases.emplace_back();
        record({{"name", [&] { phase.name = text(); }}, {"parent", [&] { phase.parent = id(); }}});
      });
    } else if (key == "arrays") {
      json_.list([&] {
        TracedArray& array = trace_.arrays.emplace_back();
        record({{"name", [&] { array.name = text(); }},
                {"size", [&] { array.size = json_.integer(); }}});
      });
    } else if (key == "results") {
      json_.list([&] {
        auto& result = results_.emplace_back();
        record({{"operation", [&] { result.first = count("the operation"); }},
                {"value", [&] { result.second = text(); }}});
      });
    } else if (key == "violation") {
      Stop& stop = trace_.stop.emplace();
      record({{"message", [&] { stop.message = text(); }},
              {"array", [&] { stop.array = id(); }},
              {"index", [&] { stop.index = json_.integer(); }},
              {"parties", [&] { json_.list([&] { party(stop.parties.emplace_back()); }); }}});
    } else {
      explanation(key);
    }
  }

  // What only puts the run into words.
  void explanation(Key key) {
    if (key == "code") {
      json_.list([&] { trace_.code.push_back(text()); });
    } else if (key == "labels") {
      json_.list([&] { trace_.labels.push_back(text()); });
    } else if (key == "decimals") {
      trace_.decimals = static_cast<int>(count("the number of decimals", 38));
    } else if (key == "kernels") {
      json_.list([&] {
        Kernel& kernel = trace_.kernels.emplace_back();
        record({{"name", [&] { kernel.name = text(); }},
                {"does", [&] { kernel.does = text(); }},
                {"source", [&] { kernel.source = id(); }}});
      });
    } else if (key == "callers") {
      json_.list([&] {
        detail::Caller& caller = callers_.emplace_back();
        record(
            {{"source", [&] { caller.source = id(); }}, {"kernel", [&] { caller.kernel = id(); }}});
      });
    } else if (key == "layouts") {
      json_.list([&] { layout(trace_.layouts.emplace_back()); });
    } else {
      json_.skip();
    }
  }

  void layout(std::vector<Field>& fields) {
    json_.list([&] {
      Field& field = fields.emplace_back();
      record({{"name", [&] { field.name = text(); }}, {"kind", [&] { field.kind = text(); }}});
    });
  }

  void party(Stop::Party& party) {
    const auto iteration = [&] { party.iterations.push_back(count("the iteration")); };
    record({{"kind", [&] { party.kind = text(); }},
            {"source", [&] { party.source = id(); }},
            {"iterations", [&] { json_.list(iteration); }}});
  }

  // An object of the kind that is too rare for speed to matter.
  void record(std::initializer_list<std::pair<Key, std::function<void()>>> fields) {
    json_.object([&](Key key) {
      for (const auto& [name, read] : fields) {
        if (name == key) return read();
      }
      json_.skip();
    });
  }

  detail::JsonCursor json_;
  std::string origin_;
  Trace trace_;
  std::vector<Id> ids_;
  std::vector<detail::Caller> callers_;
  std::map<std::string, Id, std::less<>> names_;
  std::vector<std::pair<Int, std::string>> results_;
  Int work_ = 0;
  Int operations_seen_ = 0;
  bool has_format_ = false;
  bool has_version_ = false;
  bool has_edges_ = false;
};

}  // namespace

Trace read_trace(std::istream& in, const std::string& origin) {
  return Reader(in, origin).read();
}

}  // namespace pram::traces
