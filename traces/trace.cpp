#include <pram/traces/trace.hpp>

#include <algorithm>
#include <array>
#include <map>

#include <pram/sim/errors.hpp>

namespace pram::traces {

const char* name_of(Detail detail) {
  constexpr std::array names{"operations", "strands", "phases"};
  return names[static_cast<std::size_t>(detail)];
}

Detail parse_detail(std::string_view name) {
  for (const Detail detail : {Detail::operations, Detail::strands, Detail::phases}) {
    if (name == name_of(detail)) return detail;
  }
  throw BadInput("the detail of a trace is operations, strands or phases, not '" +
                 std::string(name) + "'");
}

std::span<const Share> Trace::shares_of(Id node) const {
  const std::size_t end = node + 1 < size() ? nodes[node + 1].first_share : shares.size();
  return std::span(shares).first(end).subspan(nodes[node].first_share);
}

std::string Trace::phase_name(Id phase) const {
  return phase == none ? "" : phases[phase].name;
}

std::string Trace::source_name(Id source) const {
  return source == none ? "" : sources[charged(source)];
}

std::string Trace::kernel_name(Id source) const {
  if (source == none || kernels_open || source_kernels[source] == none) return "";
  return kernels[source_kernels[source]].name;
}

Id Trace::charged(Id source) const {
  if (source == none || kernels_open || source_kernels[source] == none) return source;
  return kernels[source_kernels[source]].source;
}

std::vector<Id> Trace::first_alike() const {
  std::map<std::pair<std::string, std::string>, Id> first;
  std::vector<Id> alike(sources.size());
  for (Id id = 0; id < std::ssize(sources); ++id) {
    alike[id] = first.try_emplace({source_name(id), kernel_name(id)}, id).first->second;
  }
  return alike;
}

Id Trace::main_source(Id node) const {
  const std::span<const Share> all = shares_of(node);
  return all.empty() ? none : std::ranges::max(all, {}, &Share::units).source;
}

std::string Trace::iteration_path(Id node) const {
  std::string path;
  for (; nodes[node].parent != none; node = nodes[node].parent) {
    path.insert(0, std::to_string(nodes[node].iteration) + (path.empty() ? "" : " › "));
  }
  return path;
}

}  // namespace pram::traces
