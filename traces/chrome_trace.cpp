#include <ostream>
#include <set>

#include <pram/traces/json_text.hpp>
#include <pram/traces/schedule.hpp>

namespace pram::traces {
namespace {

std::string slice(const Trace& trace, const Timing& timing, const Placement& place, Id id) {
  const std::string phase = trace.phase_name(trace.nodes[id].phase);
  const std::string source = trace.source_name(trace.main_source(id));
  std::string text;
  append(text, R"("ph":"X","tid":)", place.processor + 1, R"(,"ts":)", place.start, R"(,"dur":)",
         trace.nodes[id].work, R"(,"name":)", json_string(phase.empty() ? source : phase),
         R"(,"cat":")", timing.critical[id] ? "critical" : "strand", R"(","args":{"node":)", id,
         R"(,"iteration":")", trace.iteration_path(id), R"(","source":)", json_string(source),
         place.stolen ? R"(,"stolen":true})" : "}");
  return text;
}

}  // namespace

void write_chrome_trace(std::ostream& out, const Trace& trace, const Timing& timing,
                        std::span<const Schedule> schedules) {
  out << R"({"format":"pram-chrome-trace","version":1,"traceEvents":[)";
  const char* separator = "\n";
  int process = 0;
  const auto event = [&](const std::string& fields) {
    out << separator << R"({"pid":)" << process << ',' << fields << '}';
    separator = ",\n";
  };
  for (const Schedule& schedule : schedules) {
    ++process;
    event(R"("ph":"M","name":"process_name","args":{"name":)" +
          json_string(name_of(schedule.policy)) + '}');
    std::set<Id> named;
    for (Id id = 0; id < trace.size(); ++id) {
      if (trace.nodes[id].work == 0) continue;
      const Placement& place = schedule.placements[id];
      if (named.insert(place.processor).second) {
        std::string text;
        append(text, R"("ph":"M","tid":)", place.processor + 1,
               R"(,"name":"thread_name","args":{"name":"processor )", place.processor + 1, "\"}");
        event(text);
      }
      event(slice(trace, timing, place, id));
    }
  }
  out << "]}\n";
}

}  // namespace pram::traces
