// The single steps by which a specimen may become smaller.
#pragma once

#include <array>
#include <functional>

#include <pram/lab/hunt/specimen.hpp>

namespace pram::lab::hunt {

using Reduction = std::function<void(Specimen&)>;

// Those that remove vertices, arcs, rows or columns; the boldest first.
std::vector<Reduction> reductions_of_shape(const Specimen& specimen);
// Those that make numbers, letters and settings plainer.
std::vector<Reduction> reductions_of_numbers(const Specimen& specimen);

// What a step must lower, by the order of a dictionary: n, the arcs or values, the settings and
// kinds of column, the numbers' magnitudes, the ends and the seed, and a graph's disorder.
std::array<Int128, 6> heft_of(const Specimen& specimen);

}  // namespace pram::lab::hunt
