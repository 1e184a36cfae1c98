// Lemma 6.3 of Karczmarz, Nadara and Sokołowski: the places where an algorithm makes path weights
// tell the domain beforehand, so that one which gives its paths names can name a batch at once.
// For any other domain this is no code and no cost.
#pragma once

#include <pram/algorithms/primitives/segments.hpp>
#include <pram/algorithms/sssp/detail/label.hpp>

namespace pram::detail {

// A path, and the arcs or labelled paths that are about to be appended to it, one at a time.
template <Machine M, CellValue Path, CellValue Suffix>
struct Fan {
  Path path{};
  Slice<M, const Suffix> suffixes;
};

// Announces fan(0), ..., fan(count - 1). Called outside any parallel loop. Extensions of the empty
// path need no announcement.
template <Machine M, class D, class Fans>
PRAM_INLINE void announce([[maybe_unused]] M& m, [[maybe_unused]] const D& domain,
                          [[maybe_unused]] Index count, [[maybe_unused]] const Fans& fan) {
  if constexpr (requires { &D::name_paths; }) {
    domain.name_paths(flatten(m, count, [&](Index i) {
                        const auto own = fan(i);
                        return delayed(own.suffixes.size(), [own](Index j) -> Index {
                          return D::request(own.path, own.suffixes[j].read());
                        });
                      }).values);
  }
}

}  // namespace pram::detail
