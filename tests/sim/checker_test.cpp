// The memory models: what each accepts, and what its refusals say.
#include <algorithm>
#include <functional>

#include <pram/tests/support/engines.hpp>

namespace pram {
namespace {

using test::mentions;
using Cells = Array<Inspector, Int>;
using Program = void (*)(Inspector&, Cells&);

std::string verdict(Model model, const std::function<void(Inspector&, Cells&)>& program,
                    std::optional<std::uint64_t> shuffle = {}) {
  Inspector m({.model = model, .shuffle = shuffle});
  Cells a = load(m, "a", 8, [](Index i) { return i; });
  return test::failure_of([&] { m.run([&] { program(m, a); }); });
}

std::string line(int number) {
  return "checker_test.cpp:" + std::to_string(number);
}

// Each program's two accesses to a[7] are on the second and third lines after its name.
// clang-format off
constexpr int first_program_line = __LINE__ + 1;
void exclusive(Inspector& m, Cells& a) {
  m.fork(
      [&] { a[0] = a[1]; },
      [&] { a[2] = a[7]; }); }
void shared_read(Inspector& m, Cells& a) {
  m.fork(
      [&] { a[0] = a[7]; },
      [&] { a[1] = a[7]; }); }
void common(Inspector& m, Cells& a) {
  m.fork(
      [&] { a[7].write_common(1); },
      [&] { a[7].write_common(1); }); }
void arbitrary(Inspector& m, Cells& a) {
  m.fork(
      [&] { a[7].write_arbitrary(1); },
      [&] { a[7].write_arbitrary(2); }); }
void priority(Inspector& m, Cells& a) {
  m.fork(
      [&] { a[7].write_priority(1); },
      [&] { a[7].write_priority(2); }); }
void combining(Inspector& m, Cells& a) {
  m.fork(
      [&] { a[7].write_add(1); },
      [&] { a[7].write_add(2); }); }
void read_of_a_siblings_write(Inspector& m, Cells& a) {
  m.fork(
      [&] { a[7].write_add(1); },
      [&] { a[0] = a[7]; }); }
// clang-format on

TEST_CASE(
    "each model accepts its own program and the weaker ones, and names both lines of the rest") {
  constexpr std::array<Program, 7> programs{
      exclusive, shared_read, common, arbitrary, priority, combining, read_of_a_siblings_write};
  for (int strength = 0; strength < 6; ++strength) {
    for (int needs = 0; needs < 7; ++needs) {
      const std::string message = verdict(all_models[strength], programs[needs]);
      CAPTURE(message);
      CAPTURE(needs);
      REQUIRE(message.empty() == (needs <= strength));
      if (message.empty()) continue;
      CHECK(mentions(message, std::string(name_of(all_models[strength])) +
                                  " conflict on a[7] between iterations 0 and 1"));
      CHECK(mentions(message, line(first_program_line + 4 * needs + 2)));
      CHECK(mentions(message, line(first_program_line + 4 * needs + 3)));
    }
  }
}

TEST_CASE("concurrent writes must be explicit, of one kind, and if common of one value") {
  const auto refusal = [](auto body) {
    return verdict(Model::crcw_combining,
                   [&](Inspector& m, Cells& a) { m.foreach(2, [&](Index i) { body(a, i); }); });
  };
  CHECK(mentions(refusal([](Cells& a, Index) { a[0] = 1; }), "a plain write is exclusive"));
  CHECK(mentions(refusal([](Cells& a, Index i) { a[0].write_common(i); }), "the same value"));
  CHECK(mentions(refusal([](Cells& a, Index i) { i == 0 ? a[0].write_min(1) : a[0].write_max(1); }),
                 "of one kind"));
}

TEST_CASE("a conflict deep in a nest names the loop where the two accesses part") {
  const std::string message = verdict(Model::crew, [](Inspector& m, Cells& a) {
    m.foreach(3, [&](Index outer) {
      m.foreach(9, [&](Index middle) {
        if (middle < 3) return;
        m.foreach(4, [&](Index inner) {
          if (outer == 2 && middle == 4 && inner == 3) a[5] = 0;
          if (outer == 2 && middle == 7 && inner == 1) a[6] = a[5];
        });
      });
    });
  });
  CAPTURE(message);
  CHECK(mentions(message, "a[5] between iterations 4 and 7"));
  CHECK(mentions(message, "iteration 2 > 4: write"));
  CHECK(mentions(message, "iteration 2 > 7 > 1: read"));
}

TEST_CASE("a step may read what it writes, even under EREW, but its barrier is local") {
  CHECK(verdict(Model::erew, [](Inspector& m, Cells& a) {
          m.step(8, [&](Index i) { a[i] = a[(i + 1) % 8]; });
        }).empty());
  CHECK(mentions(verdict(Model::crew,
                         [](Inspector& m, Cells& a) { m.step(8, [&](Index i) { a[i % 5] = i; }); }),
                 "a[0] between iterations 0 and 5 of the step"));
  CHECK(mentions(verdict(Model::crew,
                         [](Inspector& m, Cells& a) {
                           m.foreach(2, [&](Index side) {
                             m.step(1, [&](Index) { a[side] = a[1 - side]; });
                           });
                         }),
                 "what a sibling writes"));
}

TEST_CASE("unset cells and bad indices are named") {
  const auto with_unset = [](auto body) {
    return verdict(Model::crcw_combining, [&](Inspector& m, Cells& a) {
      Cells b(m, "b", 4);
      body(a, b);
    });
  };
  CHECK(mentions(with_unset([](Cells& a, Cells& b) { a[0] = b[2]; }),
                 "b[2] is used before it is set"));
  CHECK(mentions(with_unset([](Cells&, Cells& b) { b[1].write_min(0); }),
                 "b[1] is used before it is set"));
  CHECK(with_unset([](Cells& a, Cells& b) {
          b[1].write_priority(0);
          a[0] = b[1];
        }).empty());
  CHECK(mentions(with_unset([](Cells&, Cells& b) { b[4] = 0; }),
                 "index 4 is out of range for b, of size 4"));
  CHECK(mentions(with_unset([](Cells& a, Cells&) { a[0] = a[-1]; }), line(__LINE__)));
  CHECK(mentions(with_unset([](Cells& a, Cells&) { a.slice(2, 4)[2] = 0; }),
                 "a slice of a, of size 2"));
  CHECK(mentions(with_unset([](Cells& a, Cells&) { a.slice(2, 9); }), "the slice [2, 9)"));
  CHECK(mentions(with_unset([](Cells&, Cells&) { Cells()[0] = 0; }), "an empty array"));
}

// A random nest of loops over two cells, and a check of all pairs of its accesses by definition.
class RandomProgram {
 public:
  explicit RandomProgram(std::uint64_t seed) : seed_(seed) {}

  void run(Inspector& m, Cells& a) const { walk(&m, &a, seed_, {}); }

  bool breaks(Model model) const {
    accesses_.clear();
    walk(nullptr, nullptr, seed_, {});
    for (const Use& x : accesses_) {
      for (const Use& y : accesses_) {
        if (x.cell != y.cell || !concurrent(x.path, y.path)) continue;
        if (x.kind != y.kind || x.kind == plain_write || model < needs[x.kind]) return true;
      }
    }
    return false;
  }

 private:
  // The path alternates between a statement's number and an iteration.
  struct Use {
    Index cell;
    Index kind;
    std::vector<Index> path;
  };
  static constexpr Index plain_write = 6;
  static constexpr std::array needs{Model::crew,           Model::crcw_common,
                                    Model::crcw_common,    Model::crcw_priority,
                                    Model::crcw_combining, Model::crcw_combining};

  static bool concurrent(const std::vector<Index>& x, const std::vector<Index>& y) {
    const auto parting = std::mismatch(x.begin(), x.end(), y.begin(), y.end()).first;
    return parting != x.end() && (parting - x.begin()) % 2 == 1;
  }

  static void access(Cells& a, Index cell, Index kind) {
    if (kind == 0) a[cell].read();
    if (kind == 1 || kind == 2) a[cell].write_common(kind);
    if (kind == 3) a[cell].write_priority(3);
    if (kind == 4) a[cell].write_min(1);
    if (kind == 5) a[cell].write_add(1);
    if (kind == plain_write) a[cell] = 2;
  }

  // With no machine, it only lists the accesses.
  void walk(Inspector* m, Cells* a, std::uint64_t state, const std::vector<Index>& path) const {
    const auto draw = [&](Index bound) {
      return detail::scale_down(state = detail::mix(state), bound);
    };
    for (Index statement = 0, count = draw(3) + (path.empty() ? 1 : 0); statement < count;
         ++statement) {
      std::vector<Index> here = path;
      here.push_back(statement);
      if (path.size() < 6 && draw(2) == 0) {
        const auto iteration = [&, bits = state](Index i) {
          std::vector<Index> inside = here;
          inside.push_back(i);
          walk(m, a, detail::mix(bits + 1 + i), inside);
        };
        if (m != nullptr) m->foreach(2, iteration);
        for (Index i = 0; m == nullptr && i < 2; ++i) iteration(i);
        continue;
      }
      // Most accesses are of one kind, or hardly any program would pass.
      const Index cell = draw(2);
      const Index kind = draw(5) == 0 ? draw(7) : static_cast<Index>(seed_ % 6);
      if (m != nullptr) access(*a, cell, kind);
      if (m == nullptr) accesses_.push_back({cell, kind, here});
    }
  }

  std::uint64_t seed_;
  mutable std::vector<Use> accesses_;
};

TEST_CASE("on random nests the checker agrees with the definition, in any order") {
  int refused = 0;
  constexpr int programs = 6000;
  for (std::uint64_t seed = 0; seed < programs; ++seed) {
    const RandomProgram program(seed);
    const Model model = seed % 5 < 3 ? Model::crcw_combining : all_models[seed / 30 % 6];
    const bool breaks = program.breaks(model);
    const auto shuffle = seed % 7 < 3 ? std::optional(seed) : std::nullopt;
    CAPTURE(seed);
    REQUIRE(verdict(
                model, [&](Inspector& m, Cells& a) { program.run(m, a); }, shuffle)
                .empty() != breaks);
    refused += breaks ? 1 : 0;
  }
  CHECK(refused > programs / 10);
  CHECK(refused < programs * 9 / 10);
}

}  // namespace
}  // namespace pram
