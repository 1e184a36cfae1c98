#include <pram/traces/recorder.hpp>

#include <algorithm>
#include <set>

#include <pram/sim/errors.hpp>
#include <pram/traces/detail/builder.hpp>
#include <pram/traces/detail/provenance.hpp>
#include <pram/traces/detail/tables.hpp>
#include <pram/traces/json_text.hpp>

namespace pram::traces {
namespace {

class StreamRecorder : public Recorder {
 public:
  StreamRecorder(std::ostream& out, RecorderOptions options)
      : options_(std::move(options)),
        writer_(out, options_),
        builder_(detail::make_builder(writer_, options_.detail)),
        tables_(options_) {}

  void loaded(const Access& access) override {
    if (has_data()) provenance_.loaded(access);
  }
  void array_freed(const ArrayInfo& array) override { provenance_.forget(array); }
  void array_made(const ArrayInfo& array, Site site) override { unit("make", site, &array); }
  void turn(Site site) override { unit("turn", site); }

  void read(const Access& access) override {
    const Id node = unit(name_of(access.kind), access.site, &access.array, &access);
    if (has_data() && node != none) provenance_.read(access, node, writer_);
  }

  void written(const Access& access) override {
    const Id node = unit(name_of(access.kind), access.site, &access.array, &access);
    if (has_data()) provenance_.written(access, {node, work_ - 1});
  }

  void landed(const Access& access) override {
    if (!has_data()) return;
    const auto [node, operation] = provenance_.landed(access);
    if (node == none || operation >= small_run || access.kind == AccessKind::write) return;
    append(results_.emplace_back(), R"({"operation":)", operation, R"(,"value":)",
           json_string(access.value()), '}');
  }

  void loop_began(LoopKind kind, Index iterations, Site site) override {
    if (recording() && has_data()) writer_.require_room(iterations);
    loops_.push_back({.kind = kind,
                      .site = site,
                      .iterations = iterations,
                      .depth_before = depth_,
                      .deepest = depth_});
  }

  void iteration_began(Index iteration) override {
    loops_.back().iteration = iteration;
    if (!recording()) return;
    catch_up();
    unit("start", loops_.back().site);
  }

  void iteration_ended() override {
    OpenLoop& loop = loops_.back();
    if (loop.in_iteration) builder_->end_iteration();
    loop.in_iteration = false;
    loop.deepest = std::max(loop.deepest, depth_);
    depth_ = loop.depth_before;
  }

  void loop_ended() override {
    if (loops_.back().forked) builder_->join();
    depth_ = loops_.back().deepest;
    loops_.pop_back();
  }

  void phase_began(std::string_view path) override {
    const std::string& wanted = options_.only_phase;
    if (!recording() && path != wanted && !path.ends_with('/' + wanted)) {
      passed_over_.emplace(path);
      return phases_.push_back(none);
    }
    catch_up();
    entered_any_ = true;
    phases_.push_back(tables_.phase(path, phases_.back()));
    builder_->enter(phases_.back());
  }

  void phase_ended() override {
    const bool was_recording = recording();
    phases_.pop_back();
    if (was_recording) builder_->return_to(phases_.back());
  }

  // Only the outermost call is recorded.
  void kernel_began(const char* verb, Index count, const std::type_info& type, Site site) override {
    if (kernel_ != none) ++inner_kernels_;
    if (kernel_ != none || !recording()) return;
    kernel_ = tables_.kernel(verb, has_data() ? count : -1, type, site);
    // Calls too small to fork must not be what takes a large trace past its limit.
    if (count > 2 || writer_.next_id() < options_.max_nodes / 4) builder_->call(kernel_);
  }

  void kernel_ended() override {
    if (inner_kernels_ > 0) {
      --inner_kernels_;
    } else {
      builder_->call(kernel_ = none);
    }
  }

  void violated(const Violation& violation) override {
    // The checker stops a conflicting read before anyone is told of it, so it has no value.
    if (violation.parties.size() == 2 && violation.parties[1].kind == AccessKind::read) {
      read({violation.array, violation.index, AccessKind::read, violation.parties[1].site});
    }
    const auto party = [&](const Violation::Party& who) {
      std::string text;
      append(text, R"({"kind":")", name_of(who.kind), R"(","source":)", tables_.source(who.site),
             R"(,"iterations":)", json_list(who.iterations, std::identity()), '}');
      return text;
    };
    violation_.clear();
    append(violation_, ",\n", R"("violation":{"message":)", json_string(violation.message),
           R"(,"array":)", tables_.array(violation.array), R"(,"index":)", violation.index,
           R"(,"parties":)", json_list(violation.parties, party), '}');
  }

  void finish(const std::optional<Cost>& cost) override {
    const bool whole = options_.only_phase.empty();
    if (cost && !whole && !entered_any_) refuse_phase();
    while (!loops_.empty()) {
      iteration_ended();
      loop_ended();
    }
    builder_->finish();
    std::string fields = tables_.fields();
    if (has_data() && work_ <= small_run && !options_.labels.empty()) {
      append(fields, ",\n\"labels\":", json_list(options_.labels, json_string));
    }
    if (options_.decimals > 0) append(fields, ",\n\"decimals\":", options_.decimals);
    if (!results_.empty()) append(fields, ",\n\"results\":", json_list(results_, std::identity()));
    append(fields, violation_, ",\n", R"("cost":{"work":)");
    if (cost && whole) {
      append(fields, cost->work, R"(,"depth":)", cost->depth, R"(,"span":)", cost->span,
             R"(,"additions":)", cost->additions, R"(,"comparisons":)", cost->comparisons,
             R"(,"peak_cells":)", cost->peak_cells, R"(,"soft_work":)", cost->soft_work,
             R"(,"soft_depth":)", cost->soft_depth);
    } else {
      append(fields, work_, R"(,"depth":)", depth_);
    }
    writer_.finish(fields + '}');
  }

 private:
  struct OpenLoop {
    LoopKind kind;
    Site site;
    Index iterations;
    Int depth_before;
    Int deepest;
    Index iteration = 0;
    // What the builder has been told so far.
    bool forked = false;
    bool in_iteration = false;
  };

  bool has_data() const { return options_.detail != Detail::phases; }
  bool recording() const { return options_.only_phase.empty() || phases_.back() != none; }

  // The loops around the traced phase appear, at no cost, only where they lead to it.
  void catch_up() {
    auto loop = loops_.end();
    while (loop != loops_.begin() && !loop[-1].in_iteration) --loop;
    for (; loop != loops_.end(); ++loop) {
      if (!loop->forked) {
        builder_->fork({loop->kind, tables_.source(loop->site, kernel_), loop->iterations});
      }
      builder_->begin_iteration(loop->iteration);
      loop->forked = loop->in_iteration = true;
    }
  }

  Id unit(const char* kind, Site site, const ArrayInfo* array = nullptr,
          const Access* access = nullptr) {
    if (!recording()) return none;
    ++work_;
    ++depth_;
    const Id source = tables_.source(site, kernel_);
    operation_.clear();
    if (options_.detail == Detail::operations || (has_data() && work_ <= small_run)) {
      append(operation_, R"({"kind":")", kind, R"(","source":)", source);
      if (array != nullptr) append(operation_, R"(,"array":)", tables_.array(*array));
      if (access != nullptr) {
        pram::detail::CellText cell;
        if (access->bytes != nullptr && access->format != nullptr)
          access->format(cell, access->bytes);
        append(operation_, R"(,"index":)", access->index, R"(,"value":)",
               json_string(cell.finished()));
        if (const Id layout = tables_.layout(cell); layout != none) {
          append(operation_, R"(,"layout":)", layout);
        }
      }
      operation_ += '}';
    }
    return builder_->unit(source, operation_);
  }

  [[noreturn]] void refuse_phase() const {
    std::string known;
    for (const std::string& path : passed_over_) append(known, known.empty() ? "" : ", ", path);
    throw BadInput("the run never entered a phase '" + options_.only_phase + "'; " +
                   (known.empty() ? "it has no phases" : "its phases are " + known));
  }

  RecorderOptions options_;
  detail::Writer writer_;
  std::unique_ptr<detail::Builder> builder_;
  detail::Provenance provenance_;
  detail::Tables tables_;
  std::vector<OpenLoop> loops_;
  std::vector<Id> phases_{none};  // none for those outside the traced phase
  std::set<std::string> passed_over_;
  Id kernel_ = none;
  Index inner_kernels_ = 0;
  bool entered_any_ = false;
  Int work_ = 0;
  Int depth_ = 0;
  std::string operation_;
  std::vector<std::string> results_;
  std::string violation_;
};

}  // namespace

std::unique_ptr<Recorder> make_recorder(std::ostream& out, RecorderOptions options) {
  return std::make_unique<StreamRecorder>(out, std::move(options));
}

}  // namespace pram::traces
