// Algorithms on matrices and points, and families of a user's own.
#include <pram/lab/inputs/draft.hpp>
#include <pram/lab/inputs/formats/reader.hpp>
#include <pram/lab/one_file.hpp>
using namespace pram;
using namespace pram::lab;

auto product(auto& m, const auto& a, const auto& b) {
  if (a.columns() != b.rows()) throw BadInput("the matrices do not fit together");
  const Index columns = b.columns();
  return DenseMatrix(tabulate(m, "product", a.rows() * columns,
                              [&](Index cell) {
                                const auto terms = mapped(a[cell / columns], [&](Int x, Index k) {
                                  return x * b[k][cell % columns];
                                });
                                return reduce(m, terms, Int{0}, plus);
                              }),
                     columns);
}

auto copy(auto& m, const auto& a) {
  return DenseMatrix(copy_of(m, "copy", a.cells()), a.columns());
}

auto above(auto& m, const auto& points) {
  return filter(m, points, [](PlanePoint p) { return p.y > p.x; });
}

Index positives(auto& m, const auto& numbers) {
  return count_of(m, numbers.size(), [&](Index i) { return numbers[i] > 0; });
}

PRAM_ON_PAIR(matrix, matrix, product, .answer = as_products);
PRAM_ON(matrix, copy, .answer = as_values,
        .verify = same_as([](const Job& job) { return rows_of(job.input); }));
PRAM_ON(matrix, copy, .name = "unitless");
PRAM_ON(points, above);
PRAM_ON_NUMBERS(positives, .answer = as_count);

// A kind of input of one's own: a line of digits.
Input read_digits(const InputSource& source) {
  Input digits;
  for (std::string_view line; source.text.next_line(line);) {
    for (const char c : line) {
      if (!is_digit(c)) source.text.fail("this is no digit");
      digits.sequence.push_back(c - '0');
    }
  }
  return digits;
}

namespace pram::lab::forms {
struct digits : numbers {
  static constexpr InputKind kind{"a line of digits", "digits", "digits", read_digits,
                                  kinds::write_rows};
};
}  // namespace pram::lab::forms

PRAM_ON(digits, positives, .name = "nonzero-digits");

void build_square(Draft& draft) {
  Column& values = draft.start_sequence(draft.n() * draft.n());
  for (Index i = 0; i < draft.n() * draft.n(); ++i)
    values.push_back(draft.value("m", {.fallback = 1}));
}

const FamilyRegistration square({.name = "square",
                                 .kind = InputKind::sequence,
                                 .keys = {{"m", "the value"}},
                                 .build = build_square});
const FamilyRegistration circle({.name = "circle",
                                 .kind = InputKind::sequence,
                                 .build = build_square});
const FamilyRegistration kindless({.name = "kindless", .build = build_square});
const FamilyRegistration empty({.name = "empty", .build = [](Draft&) {}});
const FamilyRegistration early({.name = "early",
                                .build = [](Draft& draft) { draft.add_arc(0, 1); }});
const FamilyRegistration beyond({.name = "beyond", .build = [](Draft& draft) {
                                   draft.start_graph(draft.n(), 1);
                                   draft.add_arc(1, draft.n());
                                 }});
