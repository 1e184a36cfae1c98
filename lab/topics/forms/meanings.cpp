#include <pram/lab/topics/forms/meanings.hpp>

#include <algorithm>

#include <fmt/core.h>

#include <pram/lab/topics/forms/answers.hpp>
#include <pram/lab/topics/primitives/answers.hpp>

namespace pram::lab {
namespace {

using ReturnedItems = Returned::Items;

std::vector<const Input*> parts_of(const Job& job) {
  if (job.input.second) return {&job.input, job.input.second.get()};
  return {&job.input};
}

// The inputs of a pair share it, unless one is a string.
int scale_of(const Job& job) {
  return std::max(job.input.numbers().scale(), parts_of(job).back()->numbers().scale());
}

void require_vertex(const Job& job, Int v, Int least = 0) {
  if (!job.input.graph) throw BadInput("the answer names vertices, and the input has none");
  if (v >= least && v < job.input.n()) return;
  throw CheckFailed(fmt::format("the answer names the vertex number {}, and they run from 0 to {}",
                                v, job.input.n() - 1));
}

void require_one_for_each_vertex(const Job& job, const Returned& result) {
  require_vertex(job, 0);
  if (std::ssize(result.values) == job.input.n()) return;
  throw CheckFailed(fmt::format("the answer has {} values, and needs one for each of {} vertices",
                                result.values.size(), job.input.n()));
}

void require_items(const Returned& result, std::initializer_list<ReturnedItems> allowed,
                   const char* meaning, const char* wanted) {
  if (std::ranges::count(allowed, result.items) > 0) return;
  throw BadInput(fmt::format("with .answer = {}, the function must return {}", meaning, wanted));
}

Answer on_scale(const Job& job, const Returned& result, int scale) {
  using enum ShapedAnswer::Shape;
  const std::vector<Int>& values = result.values;
  if (result.items == ReturnedItems::letters) {
    const auto is_letter = [](Int code) {
      return code < 0xd800 || (code > 0xdfff && code < 0x110000);
    };
    if (std::ranges::all_of(values, is_letter)) return ShapedAnswer{string, values};
    throw CheckFailed("the answer has a letter that is no Unicode character");
  }
  if (result.items == ReturnedItems::edges) {
    for (std::size_t i = 0; i < values.size(); ++i) {
      if (i % 3 != 2) require_vertex(job, values[i]);
    }
    return ShapedAnswer{edges, values, 3, scale};
  }
  if (result.items == ReturnedItems::points) return ShapedAnswer{points, values, 2, scale};
  if (result.columns) return ShapedAnswer{matrix, values, *result.columns, scale};
  return SequenceAnswer{values, scale};
}

}  // namespace

Answer as_count(const Job& job, const Returned& result) {
  return on_scale(job, result, 0);
}

Answer as_values(const Job& job, const Returned& result) {
  return on_scale(job, result, scale_of(job));
}

Answer as_products(const Job& job, const Returned& result) {
  const Input& second = *parts_of(job).back();
  const Index terms = job.input.width > 1 ? job.input.width : job.input.n();
  const long double largest = static_cast<long double>(job.input.numbers().largest_magnitude()) *
                              static_cast<long double>(second.numbers().largest_magnitude()) *
                              static_cast<long double>(terms);
  if (largest >= 0x1p63L) {
    throw BadInput(job.input.origin +
                   ": sums of products must fit in 64 bits; use smaller numbers, or keep fewer "
                   "decimals with --round DIGITS");
  }
  return on_scale(job, result, 2 * scale_of(job));
}

Answer as_vertex_set(const Job& job, const Returned& result) {
  require_items(result, {ReturnedItems::flags, ReturnedItems::integers}, "as_vertex_set",
                "an array of bool, or of vertices");
  ShapedAnswer set{ShapedAnswer::Shape::vertex_set};
  if (result.items == ReturnedItems::flags) {
    require_one_for_each_vertex(job, result);
    for (Index v = 0; v < job.input.n(); ++v) {
      if (result.values[v] != 0) set.values.push_back(v);
    }
    return set;
  }
  set.values = result.values;
  std::ranges::sort(set.values);
  for (const Int v : set.values) require_vertex(job, v);
  if (const auto twice = std::ranges::adjacent_find(set.values); twice != set.values.end()) {
    throw CheckFailed(fmt::format(
        "the answer lists the vertex number {} twice; if it is meant as flags, make them bool",
        *twice));
  }
  return set;
}

Answer as_labelling(const Job& job, const Returned& result) {
  require_items(result, {ReturnedItems::integers}, "as_labelling", "an array of vertices");
  require_one_for_each_vertex(job, result);
  for (const Int v : result.values) require_vertex(job, v, no_vertex);
  return ShapedAnswer{ShapedAnswer::Shape::labelling, result.values};
}

Answer as_vertex_values(const Job& job, const Returned& result) {
  require_items(result, {ReturnedItems::integers, ReturnedItems::flags, ReturnedItems::weights},
                "as_vertex_values", "an array of whole numbers or of weights");
  require_one_for_each_vertex(job, result);
  return ShapedAnswer{ShapedAnswer::Shape::vertex_values, result.values, 1,
                      result.items == ReturnedItems::weights ? scale_of(job) : 0};
}

Answer registry_detail::answer_from(const Job& job, const Returned& result) {
  if (job.meaning != nullptr) return job.meaning(job, result);
  if (result.items == ReturnedItems::flags) return as_count(job, result);
  if (result.items != ReturnedItems::integers || job.input.kind() == InputKind::sequence) {
    return as_values(job, result);
  }
  // Weights have a type of their own, but other decimals reach the function as plain integers.
  for (const Input* part : parts_of(job)) {
    if (part->sequence.scale() == 0) continue;
    throw BadInput(job.input.origin +
                   ": the input has decimals, so the answer needs a unit. Register the function "
                   "with .answer = as_count, as_values (in the input's units) or as_products");
  }
  return as_count(job, result);
}

std::string registry_detail::remark_on_units(const Job& job) {
  if (job.meaning != nullptr || job.input.sequence.scale() == 0) return "";
  return "the input has decimals, and whole numbers in the answer are shown in its units. Register "
         "the function with .answer = as_count if they count things, or else as_values";
}

}  // namespace pram::lab
