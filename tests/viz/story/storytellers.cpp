// Users' algorithms with stories, right and wrong, for story_test.py.
#include <pram/lab/one_file.hpp>

using namespace pram;

Int mixed(auto& m, const auto& graph) {
  const auto numbers = tabulate(m, "numbers", 3, [](Index i) { return i; });
  m.story(numbers, [](auto& frame) { frame.say("another graph"); });
  m.foreach(2, [&](Index) { m.story(graph, [](auto& frame) { frame.say("in a loop"); }); });
  m.story(graph, [&](auto& frame) {
    auto one = tabulate(m, "one", 1, [&](Index) { return m.random(5); });
    m.foreach(2, [&](Index) { one[0] = 1; });  // a conflict, were it checked
    frame.say("sum ", reduce(m, numbers, 0, plus), ", ", 2.5, ", ", one[0]);
  });
  {
    const StoryStandIn shown(m, graph, numbers, [](Index v) { return v < 2 ? 2 - v : -1; });
    m.story(numbers, [](auto& frame) {
      frame.say("copy of ", frame.name(0));
      frame.vertex(0).write("first").group(1, "a group");
      frame.vertex(2).write("left out");
      frame.arc(0, 1).mark(StoryLook::special, "not in the input");
    });
  }
  m.story(numbers, [](auto& frame) { frame.say("another graph again"); });
  return m.random(1000);
}

Int endless(auto& m, const auto& graph) {
  for (const Index turn : m.turns(5001)) m.story(graph, [&](auto& frame) { frame.say(turn + 1); });
  return 0;
}

Int meddling(auto& m, const auto& graph) {
  Int answer = 0;
  m.story(graph, [&](auto& frame) { frame.say(++answer); });
  return answer;
}

Int beyond(auto& m, const auto& graph) {
  m.story(graph, [&](auto& frame) { frame.vertex(graph.vertex_count()).write("?"); });
  return 0;
}

Int nested(auto& m, const auto& graph) {
  m.foreach(2, [&](Index) { m.story(graph, [](auto&) {}); });
  return 0;
}

PRAM_ON_GRAPH(mixed);
PRAM_ON_GRAPH(endless);
PRAM_ON_GRAPH(meddling);
PRAM_ON_GRAPH(beyond);
PRAM_ON_GRAPH(nested);
