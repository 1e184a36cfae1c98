// The frames that an algorithm offers with m.story, for `pram run --story`. See docs/stories.md.
#pragma once

#include <concepts>
#include <initializer_list>
#include <string_view>
#include <utility>

#include <pram/sim/array.hpp>

namespace pram {

// How a frame shows a vertex or an arc. A later mark replaces an earlier one, except that a vertex
// can be `special` beside anything else.
enum class StoryLook { faded, waiting, done, now, alert, special };

// A part of a text: words, a number, a weight in the input's units, or what StoryFrame makes.
struct StoryWords {
  enum class Kind { words, integer, real, weight, amount, name, count };

  template <std::convertible_to<std::string_view> Text>
  StoryWords(const Text& text) : words(text) {}
  template <class Number>
    requires(std::integral<Number> || std::same_as<Number, Int128>)
  StoryWords(Number value) : kind(Kind::integer), number(value) {}
  template <std::floating_point Number>
  StoryWords(Number value) : kind(Kind::real), real(static_cast<double>(value)) {}
  template <class W>
    requires requires(const W& w) { w.word(); }
  StoryWords(const W& weight) : kind(Kind::weight), number(weight.word()) {}
  template <class M, class T>
  StoryWords(detail::Cell<M, T>&& cell) : StoryWords(std::move(cell).read()) {}
  StoryWords(Kind its_kind, Int128 value, std::string_view one = {}, std::string_view many = {})
      : kind(its_kind), number(value), words(one), plural(many) {}

  Kind kind = Kind::words;
  Int128 number = 0;
  double real = 0;
  std::string_view words;
  std::string_view plural;
};

namespace detail {
class FrameDraft;
}

// A vertex or an arc in one frame. Each meaning becomes an entry of the legend.
class StoryItem {
 public:
  StoryItem(detail::FrameDraft& draft, Index item) : draft_(&draft), item_(item) {}

  StoryItem mark(StoryLook look, std::string_view meaning) const;
  // Vertices with the same number, from 0, lie on one patch of colour.
  StoryItem group(Index number, std::string_view meaning) const;
  // Below a vertex's name, or in the place of an arc's weight.
  template <std::convertible_to<StoryWords>... Parts>
  StoryItem write(Parts&&... parts) const {
    return write_all({StoryWords(std::forward<Parts>(parts))...});
  }

 private:
  StoryItem write_all(std::initializer_list<StoryWords> parts) const;

  detail::FrameDraft* draft_;
  Index item_;
};

class StoryFrame {
 public:
  explicit StoryFrame(detail::FrameDraft& draft) : draft_(&draft) {}

  // Adds to the frame's sentence.
  template <std::convertible_to<StoryWords>... Parts>
  void say(Parts&&... parts) const {
    say_all({StoryWords(std::forward<Parts>(parts))...});
  }
  static StoryWords name(Index v) { return {StoryWords::Kind::name, v}; }
  // "1 vertex", "3 vertices"
  static StoryWords count(Index number, std::string_view one, std::string_view many) {
    return {StoryWords::Kind::count, number, one, many};
  }
  // A supply or a flow, in the input's units.
  static StoryWords amount(Int128 scaled) { return {StoryWords::Kind::amount, scaled}; }

  StoryItem vertex(Index v) const;
  // The lightest such arc of the input. If there is none, the frame has one more.
  StoryItem arc(Index tail, Index head) const;
  // By its place in the input, from 0.
  StoryItem input_arc(Index number) const;

  // A line of the legend, to say what is written on vertices or arcs.
  void explain(std::string_view line) const;
  void hide_weights() const;
  // What the last frame wrote on vertices stays, unless this one writes over it.
  void keep_notes() const;

 private:
  void say_all(std::initializer_list<StoryWords> parts) const;

  detail::FrameDraft* draft_;
};

namespace detail {

class Audience;

// Null unless a story is asked for.
extern constinit thread_local Audience* audience;

void offer_frame(const Storage* subject, FunctionRef<void(StoryFrame&)> tell);

// A graph is known by its array of arcs.
template <class Subject>
const Storage* storage_of(const Subject& subject) {
  if constexpr (requires { subject.arcs; }) {
    return storage_of(subject.arcs);
  } else if constexpr (requires { subject.edges; }) {
    return storage_of(subject.edges);
  } else if constexpr (requires { subject.children; }) {
    return storage_of(subject.children);
  } else if constexpr (requires { subject.slice(); }) {
    return Backstage::ref(subject.slice(), 0).storage;
  } else {
    return Backstage::ref(subject, 0).storage;
  }
}

template <class M>
template <class Subject, class Tell>
PRAM_INLINE void Constructs<M>::story([[maybe_unused]] const Subject& graph,
                                      [[maybe_unused]] const Tell& tell) {
  if constexpr (M::observable) {
    if (audience != nullptr) [[unlikely]] {
      offer_frame(storage_of(graph), tell);
    }
  }
}

void begin_stand_in(const Storage* whole, const Storage* part, FunctionRef<Index(Index)> owner);
void end_stand_in();

struct SameNumber {
  Index operator()(Index v) const { return v; }
};

}  // namespace detail

// While it lives, frames about `derived` are drawn on `graph`, with each vertex v at owner(v), or
// left out if that is negative.
template <Machine M, std::invocable<Index> Owner = detail::SameNumber>
class StoryStandIn {
 public:
  template <class Whole, class Derived>
  PRAM_INLINE StoryStandIn(M&, [[maybe_unused]] const Whole& graph,
                           [[maybe_unused]] const Derived& derived, Owner owner = {})
      : owner_(owner) {
    if constexpr (M::observable) {
      if (detail::audience == nullptr) return;
      detail::begin_stand_in(detail::storage_of(graph), detail::storage_of(derived), owner_);
    }
  }
  StoryStandIn(const StoryStandIn&) = delete;
  StoryStandIn& operator=(const StoryStandIn&) = delete;
  PRAM_INLINE ~StoryStandIn() {
    if constexpr (M::observable) {
      if (detail::audience != nullptr) detail::end_stand_in();
    }
  }

 private:
  Owner owner_;
};

}  // namespace pram
