"""`pram run --story`: what the frames say, for the catalog's algorithms and for a user's own."""

import os
import re
import runpy
import tempfile
import unittest
import xml.etree.ElementTree as xml

from browser import Browser, find_chromium
from trace_case import MARKUP, ROOT, SVG, TraceCase, sample_recipe, svg_texts

TOWN = ROOT / "examples" / "town.txt"
VALLEY = ROOT / "examples" / "valley.dot"
SHEETS = ROOT / "docs" / "stories"
OWN = ROOT / "tests" / "viz" / "story" / "storytellers.cpp"


def frames_of(page):
    """Each frame of a page: its sentence, its counts, and the note below each name."""
    frames = []
    for figure in re.findall(r"<figure.*?</figure>", page.read_text(), flags=re.S):
        root = xml.fromstring(figure.replace("<figure hidden", "<figure"))
        texts = {size: {(float(text.get("x")), float(text.get("y"))): text.text
                        for group in root.iter(SVG + "g") if group.get("font-size") == size
                        for text in group} for size in ("12", "13")}
        work, depth = (int(meter.get("value")) for meter in root.iter("progress"))
        frames.append({"sentence": root.find(".//p[@class='sentence']").text,
                       "place": root.find(".//span[@class='place']").text,
                       "work": work, "depth": depth, "names": texts["12"],
                       "notes": {name: note for (x, y), name in texts["12"].items()
                                 for (x2, y2), note in texts["13"].items()
                                 if x == x2 and 0 < y2 - y < 18}})
    return frames


class StoryCase(TraceCase):
    def told(self, command):
        self.result = self.json_of(command + " --story s.html")
        return frames_of(self.folder / "s.html")

    def write_markup_graph(self):
        a, b, c = ('"' + name.replace('"', '""') + '"' for name in MARKUP)
        (self.folder / "g.csv").write_text(f"from,to,weight\n{a},{b},1\n{b},{c},2\n")


class Catalog(StoryCase):
    def test_round_k_of_bellman_ford_has_the_best_paths_of_k_arcs(self):
        arcs = [line.split() for line in TOWN.read_text().splitlines()[1:]]
        best = {"station": 0}
        frames = self.told(f"run bellman-ford {TOWN}")
        self.assertEqual(len(frames), 6)
        for frame in frames[1:]:
            offers = [(v, best[u] + int(weight)) for u, v, weight in arcs if u in best]
            for head, offer in offers:
                best[head] = min(offer, best.get(head, offer))
            self.assertEqual({name: int(note.split("→")[-1])
                              for name, note in frame["notes"].items() if note != "∞"}, best)
            self.assertEqual(frame["names"], frames[0]["names"])
        cost = self.result["cost"]
        self.assertEqual((frames[-1]["work"], frames[-1]["depth"]), (cost["work"], cost["depth"]))

    def test_both_dijkstras_go_by_distance_in_the_units_of_the_input(self):
        (self.folder / "g.txt").write_text("a b 0.5\na c 0.25\nc b 0.1\nb d 1\n")
        for name in ["dijkstra", "parallel-dijkstra"]:
            self.assertEqual([re.match(r"(\w) .* distance (\S+)", frame["sentence"]).groups()
                              for frame in self.told(f"run {name} g.txt")],
                             [("a", "0"), ("c", "0.25"), ("b", "0.35"), ("d", "1.35")])

    def test_bfs_shows_levels(self):
        self.assertEqual(self.told(f"run bfs {TOWN}")[-1]["notes"],
                         {"station": "0", "market": "1", "park": "1", "museum": "1",
                          "library": "2", "school": "2", "bridge": "2", "harbour": "3"})

    def test_every_story_runs_forwards_and_changes_no_count(self):
        refusal = self.pram("run scan --gen array:n=4 --story s.svg", status=2).stderr
        tellers = re.search(r"these have one: (.*)", refusal)[1].split(", ")
        self.assertLessEqual({"bfs", "tradeoff-dense", "dso-b", "dso-c"}, set(tellers))
        for algorithm in self.json_of("list")["algorithms"]:
            if algorithm["name"] not in tellers:
                continue
            with self.subTest(algorithm=algorithm["name"]):
                command = (f"run {algorithm['name']} --engine sim "
                           f"--gen {sample_recipe(algorithm, numbers=0, vertices=9)}")
                frames = self.told(command + " --check")
                self.assertEqual(self.result["cost"], self.json_of(command)["cost"])
                self.assertGreater(len(frames), 1)
                self.assertTrue(all(frame["sentence"].endswith(".") for frame in frames))
                for count in ["work", "depth"]:
                    so_far = [frame[count] for frame in frames] + [self.result["cost"][count]]
                    self.assertEqual(so_far, sorted(so_far))

    def test_the_papers_stories_end_with_the_distances(self):
        wanted = dict(zip("sabcdefghijkl", "0 1 3 4 7 6 8 12 11 10 15 14 16".split()))
        for name in ["tradeoff-basic", "tradeoff-sparse", "tradeoff-dense", "bmssp", "goldberg",
                     "planar-sssp", "hub-apsp"]:
            with self.subTest(algorithm=name):
                self.assertEqual(self.told(f"run {name} {VALLEY}")[-1]["notes"], wanted)

    def test_a_split_vertex_is_drawn_as_one(self):
        (self.folder / "g.txt").write_text("".join(f"s v{i} {i}\nv{i} t {40 - 2 * i}\n"
                                                   for i in range(1, 20)))
        notes = self.told("run tradeoff-sparse g.txt --set t=4")[-1]["notes"]
        self.assertEqual(notes, {"s": "0", "t": "21"} | {f"v{i}": str(i) for i in range(1, 20)})

    def test_goldbergs_last_prices_are_feasible_and_its_dijkstra_is_silent(self):
        slopes = ROOT / "examples" / "slopes.dot"
        frames = self.told(f"run goldberg {slopes}")
        price = {name: int(note.removeprefix("p=")) for name, note in frames[-2]["notes"].items()}
        for u, v, weight in re.findall(r"(\w) -> (\w) \[weight=(-?\d+)", slopes.read_text()):
            self.assertGreaterEqual(int(weight) + price[u] - price[v], 0)

    def test_the_manuals_sheets_show_the_runs_of_today(self):
        def words(path):
            return sorted(t for t in svg_texts(path) if not re.match(r"(work|depth) \d", t))

        for name, arguments in runpy.run_path(str(SHEETS / "regenerate.py"))["RUNS"].items():
            with self.subTest(algorithm=name):
                self.pram(f"run {name} --story s.svg",
                          *(ROOT / word if "/" in word else word for word in arguments.split()))
                self.assertEqual(words(self.folder / "s.svg"), words(SHEETS / f"{name}.svg"),
                                 "run docs/stories/regenerate.py build/pram")

    def test_a_long_run_folds(self):
        frames = self.told("run dijkstra --gen path:n=40 --story-frames 5")
        self.assertEqual([frame["place"] for frame in frames],
                         ["frame 1 of 40", "frame 2 of 40", "frame 14 of 40 (11 left out)",
                          "frame 27 of 40 (12 left out)", "frame 40 of 40 (12 left out)"])
        self.pram("run dijkstra --gen path:n=40 --story s.svg")
        texts = svg_texts(self.folder / "s.svg")
        self.assertEqual(sum(text.startswith("work ") for text in texts), 12)

    def test_sheets_keep_names_as_text(self):
        self.write_markup_graph()
        for ending, start in [("svg", b"<svg"), ("pdf", b"%PDF"), ("png", b"\x89PNG")]:
            self.pram(f"run dijkstra g.csv --story s.{ending}")
            self.assertTrue((self.folder / f"s.{ending}").read_bytes().startswith(start))
        self.assertLessEqual(set(MARKUP), set(svg_texts(self.folder / "s.svg")))

    def test_refusals_come_before_the_run(self):
        for command, cause in [
                ("dijkstra --gen path:n=101 --story s.svg", "too large for a story"),
                ("scc --gen path:n=4 --story s.svg", "scc has no story"),
                ("scan --gen array:n=4 --story s.svg", "m.story(graph"),
                ("dijkstra --gen path:n=4 --story s.gif", ".html, .svg, .pdf"),
                ("dijkstra --gen path:n=4 --story s.svg --engine native", "needs the simulator"),
                ("dijkstra --gen path:n=4 --story s.svg --draw s.svg", "named twice"),
                ("dijkstra --gen path:n=4 --story-frames 3", "needs --story")]:
            done = self.pram("run " + command, status=2)
            self.assertIn(cause, done.stderr)
            self.assertEqual((done.stdout, list(self.folder.iterdir())), ("", []))


class UsersOwn(StoryCase):
    """storytellers.cpp is compiled once, together with the example of the manual."""

    @classmethod
    def setUpClass(cls):
        scratch = tempfile.TemporaryDirectory()
        cls.addClassCleanup(scratch.cleanup)
        os.environ["XDG_CACHE_HOME"] = scratch.name
        manual = (ROOT / "docs" / "stories.md").read_text()
        example = re.search(r"```cpp\n(.*?)```", manual, re.S)[1]
        with open(scratch.name + "/own.cpp", "w") as source:
            source.write(example + OWN.read_text())
        cls.run_own = f"--with {source.name} run "

    def test_the_example_of_the_manual(self):
        frames = self.told(self.run_own + f"lowest-reached {TOWN}")
        self.assertEqual(frames[0]["sentence"], "Round 1 changes 2 vertices.")
        self.assertEqual(set(frames[-1]["notes"].values()), {"station"})

    def test_only_frames_about_the_input_are_drawn(self):
        frames = self.told(self.run_own + "mixed --gen path:n=3")
        self.assertEqual([frame["sentence"] for frame in frames], ["sum 3, 2.5, 1", "copy of 3"])
        self.assertEqual(frames[1]["notes"], {"3": "first"})

    def test_a_frame_is_free_and_unchecked(self):
        done = self.pram(self.run_own + "mixed --gen path:n=3 --check --story s.html")
        self.assertNotIn("warning", done.stderr)
        first, second = frames_of(self.folder / "s.html")
        self.assertEqual((first["work"], first["depth"]), (second["work"], second["depth"]))

    def test_very_many_frames(self):
        frames = self.told(self.run_own + "endless --gen path:n=2")
        numbers = [int(frame["sentence"]) for frame in frames]
        self.assertEqual((len(numbers), numbers[:2], numbers[-1]), (200, [1, 2], 5001))
        self.assertEqual(numbers, sorted(set(numbers)))

    def test_mistakes(self):
        for name, status, cause in [("meddling", 1, "not change them"),
                                    ("beyond", 1, "names vertex 3, and the input's are 0 to 2"),
                                    ("nested", 2, "inside parallel loops")]:
            done = self.pram(self.run_own + name + " --gen path:n=3 --story s.svg", status=status)
            self.assertIn(cause, done.stderr)
            self.assertFalse((self.folder / "s.svg").exists())


@unittest.skipUnless(find_chromium(), "needs chromium")
class Page(StoryCase):
    def test_it_steps_offline_and_keeps_names_as_text(self):
        self.write_markup_graph()
        self.pram("run dijkstra g.csv --story s.html")
        with Browser() as browser:
            browser.open(self.folder / "s.html")

            def shown():
                [sentence] = browser.texts("figure:not([hidden]) .sentence")
                return MARKUP.index(sentence.split(" is the nearest")[0])

            for key, frame in [("ArrowLeft", 0), ("ArrowRight", 1), ("End", 2), ("PageDown", 2),
                               ("Home", 0)]:
                browser.press(key)
                self.assertEqual(shown(), frame)
            browser.click("button:nth-of-type(3)")
            self.assertEqual(shown(), 1)
            browser.click("button:nth-of-type(2)")
            self.assertEqual(browser.texts("button")[1], "Pause")
            fits = "document.documentElement.scrollHeight <= innerHeight"
            self.assertTrue(browser.evaluate(fits))
            browser.click("button:nth-of-type(4)")
            self.assertFalse(browser.evaluate(fits))
            self.assertEqual(browser.texts("img, b"), [])
            self.assertEqual(browser.errors + browser.remote_requests, [])


if __name__ == "__main__":
    unittest.main()
