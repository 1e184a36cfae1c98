// Random changes to a specimen. They know the forms of input, and no algorithm: one that cannot
// take the result refuses it.
#pragma once

#include <pram/lab/hunt/numbers.hpp>
#include <pram/lab/hunt/quarry.hpp>

namespace pram::lab::hunt {

class Mutator {
 public:
  Mutator(const Quarry& quarry, Int largest_magnitude, Dice& dice);

  // One change, which may be of the size.
  void mutate(Specimen& specimen);
  // Adds or removes vertices or rows.
  void resize(Specimen& specimen, Index which, Index n);
  // New weights, values or letters, all in one style.
  void restyle(Specimen& specimen);
  void choose_parameters(Specimen& specimen);
  void shuffle_vertices(Specimen& specimen, Index which);
  void shuffle_edges(Part& part);

 private:
  void mutate_setting(Specimen& specimen);
  void choose_parameter(Specimen& specimen, Index parameter);
  void mutate_values(Part& part);
  void mutate_rows(Part& part);
  void mutate_columns(Specimen& specimen);
  void mutate_size(Specimen& specimen, Index which);
  void mutate_order(Specimen& specimen, Index which);
  void mutate_edges(Part& part);
  void mutate_amounts(Part& part);
  void shift_by_potential(Part& part);
  void add_edge(Part& part);
  void add_vertex(Part& part);
  void add_row(Part& part);
  Edge new_edge(const Part& part, Index tail, Index head);

  const Quarry& quarry_;
  NumberRange range_;
  Dice& dice_;
};

}  // namespace pram::lab::hunt
