#include <fmt/core.h>

#include <pram/viz/escape.hpp>
#include <pram/viz/story/frames.hpp>
#include <pram/viz/wording.hpp>

namespace pram::viz::graphs {
namespace {

constexpr const char* story_style = R"css(
body { font: 16px/1.4 Helvetica, Arial, sans-serif; color: #1f2933; background: #fff; margin: 0;
  padding: 12px 20px; box-sizing: border-box; min-height: 100vh; display: flex;
  flex-direction: column; gap: 8px; overflow-wrap: anywhere; }
h1 { font-size: 22px; margin: 0; }
p, figure { margin: 0; }
nav { display: flex; gap: 8px; }
nav input { flex: 1; min-width: 0; }
button { font: inherit; padding: 4px 14px; flex: none; }
figcaption { position: sticky; top: 0; background: #fff; }
main, figure:not([hidden]) { flex: 1; display: flex; flex-direction: column; }
figure svg { flex: 1 1 0px; height: 0; width: 100%; min-height: 240px; }
.zoomed figure svg { min-width: max(var(--width), 100%); min-height: max(var(--height), 100vh); }
.sentence { font-size: 20px; min-height: 2.8em; }
.small { color: #56626f; font-size: 14px; }
.small span { margin-right: 18px; white-space: nowrap; }
footer svg { max-width: 100%; height: auto; }
)css";

constexpr const char* story_script = R"js(
const frames = [...document.querySelectorAll("figure")];
const [back, play, next, zoom] = document.querySelectorAll("button");
const slider = document.querySelector("input");
const last = frames.length - 1;
let shown = 0;
let timer = null;

function show(wanted) {
  shown = Math.max(0, Math.min(last, wanted));
  frames.forEach((frame, i) => { frame.hidden = i !== shown; });
  slider.value = shown;
  if (shown === last) pause();
}
function pause() {
  clearInterval(timer);
  timer = null;
  play.textContent = "Play";
}
function toggle() {
  if (timer !== null) return pause();
  if (shown === last) show(0);
  timer = setInterval(() => show(shown + 1), 1500);
  play.textContent = "Pause";
}
function go(wanted) {
  pause();
  show(wanted);
}

back.onclick = () => go(shown - 1);
next.onclick = () => go(shown + 1);
play.onclick = toggle;
zoom.onclick = () => {
  zoom.textContent = document.body.classList.toggle("zoomed") ? "Fit" : "Zoom";
};
slider.oninput = () => go(Number(slider.value));
document.onkeydown = event => {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const wanted = {ArrowLeft: shown - 1, PageUp: shown - 1, ArrowRight: shown + 1,
                  PageDown: shown + 1, Home: 0, End: last}[event.key];
  if (wanted !== undefined) go(wanted);
  else if (event.key === " " && event.target.tagName !== "BUTTON") toggle();
  else return;
  event.preventDefault();
};
show(0);
)js";

std::string meter_html(const char* name, Int so_far, Int all) {
  return fmt::format(
      R"(<span class="{0}">{0} {1} <progress value="{2}" max="{3}"></progress></span>)", name,
      grouped(so_far), so_far, all);
}

}  // namespace

std::string story_page(const Story& story) {
  const FramePictures pictures = draw_frames(story);
  std::string figures;
  for (std::size_t frame = 0; frame < story.frames.size(); ++frame) {
    const detail::OfferedFrame& content = story.frames[frame].content;
    figures += fmt::format(
        "<figure{}><figcaption><p class=\"small\"><span class=\"place\">{}</span> {} {}</p>"
        "<p class=\"sentence\">{}</p></figcaption>\n{}</figure>\n",
        frame == 0 ? "" : " hidden", place_of_frame(story, frame),
        meter_html("work", content.work, story.work),
        meter_html("depth", content.depth, story.depth), html_text(content.sentence),
        pictures.frames[frame].svg(pictures.extent));
  }
  constexpr double legend_width = 1000;

  const StoryLegend legend = legend_of(story, legend_width);
  std::string small_print;
  for (const std::string& line : legend.lines) small_print += html_text(line) + ' ';
  return fmt::format(
      "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
      "<meta name=\"viewport\" content=\"width=device-width\">\n"
      "<title>{0}</title>\n<style>{1}</style>\n<h1>{0}</h1>\n<p>{2}</p>\n"
      "<nav><button>Back</button><button>Play</button><button>Next</button><button>Zoom</button>"
      "<input type=\"range\" aria-label=\"frame\" max=\"{3}\" value=\"0\"></nav>\n"
      "<main aria-live=\"polite\" "
      "style=\"--width:{8:.0f}px;--height:{9:.0f}px\">\n{4}</main>\n<footer>{5}<p "
      "class=\"small\">{6}</p></footer>\n"
      "<script>{7}</script>\n</html>\n",
      html_text(story.title), story_style, html_text(story.idea), story.frames.size() - 1, figures,
      legend.samples.svg({legend_width, legend.height}), small_print, story_script,
      pictures.extent.width, pictures.extent.height);
}

}  // namespace pram::viz::graphs
