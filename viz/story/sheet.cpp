#include <algorithm>
#include <cmath>
#include <sstream>

#include <pram/viz/story/frames.hpp>
#include <pram/viz/wording.hpp>

namespace pram::viz::graphs {
namespace {

constexpr double sheet_margin = 18;
constexpr double panel_gap = 14;
constexpr double panel_padding = 12;
constexpr int panel_layer = 0;

std::vector<Text> wrapped(const Text& text, double width) {
  std::vector<Text> lines;
  std::istringstream words(shortened(text.words, 600));
  for (std::string word; words >> word;) {
    Text longer = text;
    longer.words = (lines.empty() ? "" : lines.back().words + ' ') + shortened(word, 32);
    if (lines.empty() || longer.width() > width) {
      longer.words = shortened(word, 32);
      lines.emplace_back();
    }
    lines.back() = longer;
  }
  return lines;
}

// Returns its height.
double write_paragraph(Scene& scene, Point corner, const Text& text, double width) {
  double height = 0;
  for (const Text& line : wrapped(text, width)) {
    scene.text({corner.x, corner.y + height + text.height() / 2}, line, Align::left);
    height += text.height();
  }
  return height;
}

class Sheet {
 public:
  explicit Sheet(const Story& story) : story_(story), pictures_(draw_frames(story)) {
    inner_width_ = std::max(pictures_.extent.width, 340.);
    // A large graph is seen from further away.
    type_size_ = 14 * std::clamp(inner_width_ / 560, 1., 1.6);
    for (std::size_t frame = 0; frame < story.frames.size(); ++frame) {
      const auto lines = static_cast<double>(wrapped(sentence(frame), inner_width_).size());
      caption_height_ = std::max(caption_height_, lines * sentence(frame).height());
    }
    panel_ = {inner_width_ + 2 * panel_padding,
              caption_height_ + pictures_.extent.height + 3 * type_size_ + 2 * panel_padding};
    const std::size_t columns = best_columns();
    page_.width =
        std::max(static_cast<double>(columns) * (panel_.width + panel_gap) - panel_gap, 600.);
    const double top = draw_heading();
    for (std::size_t frame = 0; frame < story.frames.size(); ++frame) {
      const std::size_t row = frame / columns;
      const Point corner{static_cast<double>(frame % columns) * (panel_.width + panel_gap),
                         top + static_cast<double>(row) * (panel_.height + panel_gap)};
      content_.add(panel(frame), corner);
      page_.height = corner.y + panel_.height;
    }
    scene_.add(content_, {sheet_margin, sheet_margin});
    page_ = {page_.width + 2 * sheet_margin, page_.height + 2 * sheet_margin};
  }

  std::string svg() const { return scene_.svg(page_); }
  std::string dot() const { return scene_.dot(page_); }

 private:
  Text sentence(std::size_t frame) const {
    return {story_.frames[frame].content.sentence, type_size_};
  }

  // A little wider than high, with few empty places.
  std::size_t best_columns() const {
    const std::size_t count = story_.frames.size();
    const auto badness = [&](std::size_t columns) {
      const std::size_t rows = (count + columns - 1) / columns;
      const double shape =
          static_cast<double>(columns) * panel_.width / (static_cast<double>(rows) * panel_.height);
      return std::abs(std::log(shape / 1.25)) +
             static_cast<double>(rows * columns - count) / static_cast<double>(count);
    };
    std::size_t best = 1;
    for (std::size_t columns = 2; columns <= count; ++columns) {
      if (badness(columns) < badness(best)) best = columns;
    }
    return best;
  }

  double draw_heading() {
    const double width = page_.width;
    double y =
        write_paragraph(content_, {}, {story_.title, 1.5 * type_size_, colour::ink, true}, width);
    y += 4 + write_paragraph(content_, {0, y + 4}, {story_.idea, 1.1 * type_size_}, width);
    const StoryLegend legend = legend_of(story_, width);
    content_.add(legend.samples, {0, y + 8});
    y += legend.height + 10;
    std::string small_print;
    for (const std::string& line : legend.lines) small_print += line + ' ';
    return y + 10 + write_paragraph(content_, {0, y}, {small_print, 13, colour::muted}, width);
  }

  void draw_meter(Scene& scene, const Rect& bar, const std::string& name, Int so_far,
                  Int all) const {
    scene.text({bar.left, bar.top - 0.65 * type_size_},
               {name + ' ' + grouped(so_far), 0.85 * type_size_, colour::muted}, Align::left);
    const double share = all > 0 ? static_cast<double>(so_far) / static_cast<double>(all) : 1;
    scene.box(bar, 0, {panel_layer + 1, colour::faint});
    scene.box({bar.left, bar.top, bar.width * share, bar.height}, 0,
              {panel_layer + 2, colour::muted});
  }

  Scene panel(std::size_t frame) const {
    const detail::OfferedFrame& content = story_.frames[frame].content;
    Scene scene;
    scene.box({0, 0, panel_.width, panel_.height}, 8, {panel_layer, "", colour::faint, 1.5});
    write_paragraph(scene, {panel_padding, panel_padding}, sentence(frame), inner_width_);
    scene.add(pictures_.frames[frame], {(panel_.width - pictures_.extent.width) / 2,
                                        panel_padding + caption_height_ + type_size_ / 2});
    const double y = panel_.height - panel_padding - 4;
    const double width = 0.24 * inner_width_;
    draw_meter(scene, {panel_padding, y, width, 4}, "work", content.work, story_.work);
    draw_meter(scene, {panel_padding + width + 10, y, width, 4}, "depth", content.depth,
               story_.depth);
    const Text place{place_of_frame(story_, frame), 0.85 * type_size_, colour::muted};
    const std::vector<Text> lines = wrapped(place, 0.47 * inner_width_);
    for (double above = static_cast<double>(lines.size()); const Text& line : lines) {
      scene.text({panel_.width - panel_padding, y + 7 - (above-- - 0.4) * line.height()}, line,
                 Align::right);
    }
    return scene;
  }

  const Story& story_;
  FramePictures pictures_;
  double inner_width_ = 0;
  double type_size_ = 0;
  double caption_height_ = 0;
  Extent panel_;
  Extent page_;
  Scene content_;
  Scene scene_;
};

}  // namespace

void fold(Story& story, Index most) {
  std::vector<NumberedFrame>& frames = story.frames;
  const Index count = std::ssize(frames);
  if (count <= most) return;
  const Index opening = (most + 1) / 3;
  const Index start = opening == 0 ? 0 : frames[opening - 1].number;
  for (Index kept = opening, next = opening; kept < most; ++kept, ++next) {
    const Index wanted =
        start + (frames.back().number - start) * (kept - opening + 1) / (most - opening);
    while (frames[next].number < wanted && count - next > most - kept) ++next;
    if (next != kept) frames[kept] = std::move(frames[next]);
  }
  frames.resize(most);
}

std::string story_sheet_svg(const Story& story) {
  return Sheet(story).svg();
}

std::string story_sheet_dot(const Story& story) {
  return Sheet(story).dot();
}

}  // namespace pram::viz::graphs
