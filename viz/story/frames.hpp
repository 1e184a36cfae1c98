// The pictures of a story's frames, all in one layout, and their legend.
#pragma once

#include <pram/viz/story/scene.hpp>
#include <pram/viz/story/story.hpp>

namespace pram::viz::graphs {

struct FramePictures {
  Extent extent;  // of each
  std::vector<Scene> frames;
};

FramePictures draw_frames(const Story& story);

struct StoryLegend {
  Scene samples;
  double height = 0;
  std::vector<std::string> lines;  // to stand below them
};

StoryLegend legend_of(const Story& story, double width);

// "frame 9 of 40 (3 left out)", where those came just before it
std::string place_of_frame(const Story& story, std::size_t frame);

}  // namespace pram::viz::graphs
