#include <pram/sim/story.hpp>

#include <array>
#include <charconv>
#include <limits>
#include <ranges>

#include <pram/sim/detail/audience.hpp>
#include <pram/sim/detail/books.hpp>
#include <pram/sim/detail/checker.hpp>

namespace pram {
namespace detail {

constinit thread_local Audience* audience = nullptr;

class FrameDraft {
 public:
  using Owners = std::vector<FunctionRef<Index(Index)>>;

  // Meanwhile there is no audience, so that what the frame's own code calls tells no story.
  FrameDraft(Audience& listener, Owners owners) : listener_(listener), owners_(std::move(owners)) {
    audience = nullptr;
  }
  FrameDraft(const FrameDraft&) = delete;
  FrameDraft& operator=(const FrameDraft&) = delete;
  ~FrameDraft() { audience = &listener_; }

  StoryItem item(Stroke::Target target, Index first, Index head) {
    const bool joins_two = target == Stroke::Target::arc && first != head;
    if (target != Stroke::Target::input_arc) {
      first = in_input(first);
      head = in_input(head);
      const bool hidden = first < 0 || head < 0 || (joins_two && first == head);
      if (hidden && !owners_.empty()) return {*this, -1};
    }
    items_.push_back({.target = target, .first = first, .head = head});
    return {*this, std::ssize(items_) - 1};
  }

  void add(Index item, Stroke stroke) {
    if (item < 0) return;
    stroke.target = items_[item].target;
    stroke.first = items_[item].first;
    stroke.head = items_[item].head;
    frame.strokes.push_back(std::move(stroke));
  }

  std::string text_of(std::initializer_list<StoryWords> parts) const {
    std::string text;
    for (const StoryWords& part : parts) text += text_of(part);
    return text;
  }

  OfferedFrame frame;

 private:
  Index in_input(Index v) const {
    for (const auto& owner : owners_) v = v < 0 ? v : owner(v);
    return v;
  }

  std::string text_of(const StoryWords& part) const {
    using enum StoryWords::Kind;
    if (part.kind == words) return std::string(part.words);
    if (part.kind == name) {
      const Index v = in_input(static_cast<Index>(part.number));
      const bool stands_for_none = v < 0 && part.number >= 0;
      return stands_for_none ? "·" : listener_.text_of(name, v);
    }
    if (part.kind == weight || part.kind == amount)
      return listener_.text_of(part.kind, part.number);
    std::array<char, 48> room{};
    const auto written = part.kind == real ? std::to_chars(room.begin(), room.end(), part.real)
                                           : std::to_chars(room.begin(), room.end(), part.number);
    std::string text(room.data(), written.ptr);
    if (part.kind == count) text.append(" ").append(part.number == 1 ? part.words : part.plural);
    return text;
  }

  Audience& listener_;
  Owners owners_;
  std::vector<Stroke> items_;
};

namespace {

constexpr Index the_input = -1;
constexpr Index no_array = -2;

Index identity_of(const Storage* storage) {
  if (storage == nullptr || storage->shadow == nullptr) return no_array;
  return storage->shadow->given ? the_input : storage->shadow->info.id;
}

}  // namespace

void begin_stand_in(const Storage* whole, const Storage* part, FunctionRef<Index(Index)> owner) {
  audience->stand_ins.push_back({identity_of(whole), identity_of(part), owner});
}

void end_stand_in() {
  audience->stand_ins.pop_back();
}

void offer_frame(const Storage* subject, FunctionRef<void(StoryFrame&)> tell) {
  Audience& listener = *audience;
  Index graph = identity_of(subject);
  FrameDraft::Owners owners;
  for (const Audience::StandIn& stand_in : std::views::reverse(listener.stand_ins)) {
    if (graph == no_array || stand_in.derived != graph) continue;
    owners.push_back(stand_in.owner);
    graph = stand_in.whole;
  }
  if (graph != the_input) {
    ++listener.on_other_graphs;
    return;
  }
  // Iterations have no order, so there is no "so far" inside one.
  if (strand.place == nullptr || strand.place->parent != nullptr) {
    ++listener.in_parallel_loops;
    return;
  }
  FrameDraft draft(listener, std::move(owners));
  draft.frame.work = strand.work;
  draft.frame.depth = strand.depth();
  // The frame's code runs on books of its own, which are thrown away.
  Books books(std::numeric_limits<Int>::max(), nullptr);
  Place root{};
  const StrandScope scope({.place = &root, .books = &books});
  StoryFrame frame(draft);
  tell(frame);
  if (!draft.frame.sentence.empty() || !draft.frame.strokes.empty()) listener.take(draft.frame);
}

}  // namespace detail

using detail::Stroke;

StoryItem StoryItem::mark(StoryLook look, std::string_view meaning) const {
  draft_->add(item_, {.kind = Stroke::Kind::mark, .look = look, .text = std::string(meaning)});
  return *this;
}

StoryItem StoryItem::group(Index number, std::string_view meaning) const {
  draft_->add(item_, {.kind = Stroke::Kind::group, .group = number, .text = std::string(meaning)});
  return *this;
}

StoryItem StoryItem::write_all(std::initializer_list<StoryWords> parts) const {
  draft_->add(item_, {.kind = Stroke::Kind::write, .text = draft_->text_of(parts)});
  return *this;
}

void StoryFrame::say_all(std::initializer_list<StoryWords> parts) const {
  draft_->frame.sentence += draft_->text_of(parts);
}

StoryItem StoryFrame::vertex(Index v) const {
  return draft_->item(Stroke::Target::vertex, v, v);
}

StoryItem StoryFrame::arc(Index tail, Index head) const {
  return draft_->item(Stroke::Target::arc, tail, head);
}

StoryItem StoryFrame::input_arc(Index number) const {
  return draft_->item(Stroke::Target::input_arc, number, 0);
}

void StoryFrame::explain(std::string_view line) const {
  draft_->frame.explanations.emplace_back(line);
}

void StoryFrame::hide_weights() const {
  draft_->frame.hides_weights = true;
}

void StoryFrame::keep_notes() const {
  draft_->frame.keeps_notes = true;
}

}  // namespace pram
