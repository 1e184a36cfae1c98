// Moving data into and out of a machine. Both are free, so both are refused inside a run.
#pragma once

#include <vector>

#include <pram/sim/array.hpp>

namespace pram {

// An array of value(0), ..., value(size - 1), which are computed in that order.
template <Machine M, std::invocable<Index> Value>
auto load(M& m, const char* name, Index size, Value value) {
  using T = std::decay_t<std::invoke_result_t<Value, Index>>;
  detail::require_no_run("pram::load inside a run would be free work; load before m.run");
  Array<M, T> array(m, name, size);
  for (Index i = 0; i < size; ++i) {
    const auto ref = detail::Backstage::ref(array.slice(), i);
    *ref.address = detail::encode<T>(value(i));
    M::on_load(ref);
  }
  return array;
}

template <Machine M, CellValue T>
Array<M, T> load(M& m, const char* name, const std::vector<T>& values) {
  return load(m, name, static_cast<Index>(values.size()), [&](Index i) -> T { return values[i]; });
}

// The values of an Array or Slice. Under a model check, an unset cell is an error.
template <class Cells>
  requires requires(const Cells& cells) { cells[0].read(); }
std::vector<typename Cells::value_type> unload(const Cells& cells, Site site = Site::here()) {
  detail::require_no_run("pram::unload inside a run would be free work; unload after m.run");
  std::vector<typename Cells::value_type> values;
  values.reserve(cells.size());
  for (Index i = 0; i < cells.size(); ++i) values.push_back(cells[{i, site}].read());
  return values;
}

}  // namespace pram
