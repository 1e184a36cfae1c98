// Families for the quicksort of unruly.cpp. They are apart, so that no hunt starts from them.
#include <pram/lab/inputs/draft.hpp>

using namespace pram;

namespace {

void build_equal(lab::Draft& draft) {
  lab::Column& values = draft.start_sequence(draft.n());
  for (Index i = 0; i < draft.n(); ++i) values.push_back(7);
}

// Each pivot is the greatest value that is left.
void build_bad_pivots(lab::Draft& draft) {
  std::vector<Index> places(draft.n());
  std::vector<Int> ranks(draft.n());
  for (Index i = 0; i < draft.n(); ++i) places[i] = i;
  for (Index n = draft.n(); n > 0; --n) {
    ranks[places[n / 3]] = n;
    places.erase(places.begin() + n / 3);
  }
  lab::Column& values = draft.start_sequence(draft.n());
  for (const Int rank : ranks) values.push_back(rank);
}

const lab::FamilyRegistration equal_entry({.name = "equal",
                                           .kind = lab::InputKind::sequence,
                                           .build = build_equal});
const lab::FamilyRegistration bad_pivots_entry({.name = "bad-pivots",
                                                .kind = lab::InputKind::sequence,
                                                .build = build_bad_pivots});

}  // namespace
