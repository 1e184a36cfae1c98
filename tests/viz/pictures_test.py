"""What the pictures of traces, schedules and answers show."""

import re
import unittest
import xml.etree.ElementTree as xml

from trace_case import EXAMPLES, MARKUP, SVG, TOWN, TraceCase, svg_texts, sample_recipe

BLUE = "#0072b2"
SOFT_BLUE = "#8fbfdc"
ORANGE = "#d55e00"


def arcs_by_colour(dot, colour):
    """The (tail, head, label) of the arcs in a drawing of a graph."""
    return {(int(tail), int(head), label.strip()) for tail, head, label in
            re.findall(rf'v(\d+) -> v(\d+) \[label="([^"]*)",color="{colour}"', dot)}


class Pictures(TraceCase):
    def drawn(self, table, options=""):
        (self.folder / "g.csv").write_text(table)
        self.pram("run bellman-ford g.csv --draw g.dot " + options)
        return (self.folder / "g.dot").read_text()

    def test_scan_of_eight_is_a_tree_up_and_a_tree_down(self):
        self.pram("run scan --trace t.json", str(EXAMPLES / "numbers.txt"))
        self.pram("trace render t.json -o t.svg")
        rows = {}
        for text in xml.parse(self.folder / "t.svg").iter(SVG + "text"):
            if written := re.fullmatch(r"\S+\[\d\] = (\d+)", text.text):
                rows.setdefault(float(text.get("y")), []).append(int(written[1]))
        rows = [rows[y] for y in sorted(rows)]
        self.assertEqual(rows[:2], [[4, 7, 5, 9], [11, 14]])
        self.assertEqual(rows[-2:], [[3, 11, 15, 22], [4, 11, 16, 25]])

    def test_data_edges_are_optional(self):
        self.pram("run scan --gen array:n=8 --trace t.json")
        self.assertIn(BLUE, self.pram("trace render t.json").stdout)
        self.assertNotIn(BLUE, self.pram("trace render t.json --data-edges hide").stdout)

    def test_each_format(self):
        self.pram("run scan --gen array:n=8 --trace t.json")
        for ending, start in [("png", b"\x89PNG"), ("pdf", b"%PDF"), ("dot", b"digraph")]:
            self.pram(f"trace render t.json -o t.{ending}")
            self.assertTrue((self.folder / f"t.{ending}").read_bytes().startswith(start))

    def test_every_algorithm_folds_to_one_page(self):
        for algorithm in self.json_of("list")["algorithms"]:
            recipe = sample_recipe(algorithm, numbers=300, vertices=16)
            with self.subTest(algorithm=algorithm["name"]):
                self.pram(f"run {algorithm['name']} --gen {recipe} --engine sim --trace t.json")
                dot = self.pram("trace render t.json").stdout
                height, width = re.search(r'bb="0.0,-([\d.]+),([\d.]+)', dot).groups()
                self.assertLess(float(width), 2100)
                self.assertLess(float(height), 1600)

    def test_wide_loops_rounds_and_phases(self):
        self.pram("run bellman-ford --gen path:n=64 --trace t.json")
        dot = self.pram("trace render t.json").stdout
        for shown in ["subgraph cluster", "relax", "× 64", " of 64", ORANGE]:
            self.assertIn(shown, dot)

    def picture_of(self, run, *more, options=""):
        self.pram(f"run {run} --trace t.json", *more)
        self.pram("trace render t.json -o t.svg " + options)
        return svg_texts(self.folder / "t.svg")

    def test_bellman_ford_shows_what_each_round_improves(self):
        texts = self.picture_of("bellman-ford", TOWN)
        self.assertIn("sort 15 arcs", texts)
        self.assertNotIn("merge.hpp", str(texts))
        shown = re.findall(r"tree\[(\w+)\] = distance (\d+)|(round \d) of 5", " ".join(texts))
        self.assertEqual(" ".join(" ".join(filter(None, groups)) for groups in shown),
                         "station 0 round 1 market 4 park 9 museum 7 "
                         "round 2 park 7 library 9 school 13 bridge 14 "
                         "round 3 library 8 school 12 bridge 12 harbour 18 "
                         "round 4 school 11 harbour 16 round 5")
        opened = self.picture_of("bellman-ford --trace-phase reverse", TOWN, options="--open-kernels")
        self.assertIn("merge.hpp", str(opened))

    def test_rounds_without_phases(self):
        for algorithm, last in [("dijkstra", "round 8 of 8"), ("parallel-dijkstra", "round 7 of 7")]:
            texts = self.picture_of(algorithm, TOWN)
            self.assertIn(last, texts)
            self.assertNotIn("#", str(texts))

    def test_values_keep_their_decimals_and_labels_stay_text(self):
        a, b, c = ('"' + name.replace('"', '""') + '"' for name in MARKUP)
        (self.folder / "g.csv").write_text(f"from,to,weight\n{a},{b},0.25\n{b},{c},-1\n")
        words = " ".join(self.picture_of("bellman-ford g.csv"))
        self.assertIn(f"distance 0.25, parent {MARKUP[0]}", words)
        self.assertIn(f"distance -0.75, parent {MARKUP[1]}", words)

    def test_no_arrow_of_a_sort_crosses_a_label(self):
        self.pram("run sort --trace t.json", str(EXAMPLES / "numbers.txt"))
        self.pram("trace render t.json -o t.svg")
        picture = xml.parse(self.folder / "t.svg")
        points = []
        for path in picture.iter(SVG + "path"):
            if path.get("stroke") not in (BLUE, SOFT_BLUE):
                continue
            curve = [complex(float(x), float(y))
                     for x, y in re.findall(r"([-\d.]+),([-\d.]+)", path.get("d"))]
            for a, b, c, d in zip(curve[::3], curve[1::3], curve[2::3], curve[3::3]):
                points += [a * (1 - t)**3 + 3 * t * (1 - t) * (b * (1 - t) + c * t) + d * t**3
                           for t in (step / 40 for step in range(41))]
        self.assertGreater(len(points), 1000)
        for text in picture.iter(SVG + "text"):
            size = float(text.get("font-size"))
            width = 0.5 * size * len(text.text)
            shift = {"start": 0, "middle": 0.5, "end": 1}[text.get("text-anchor")]
            left, base = float(text.get("x")) - shift * width, float(text.get("y"))
            self.assertFalse(any(0 < point.real - left < width and 0 < base - point.imag < 0.7 * size
                                 for point in points), text.text)

    def test_schedule_charts(self):
        self.pram("run scan --gen array:n=64 --trace t.json")
        result = self.json_of("trace schedule t.json -p 5 -o gantt.svg --speedup curve.svg")
        texts = svg_texts(self.folder / "gantt.svg")
        self.assertEqual(texts.count("P5"), 2)
        for schedule in result["schedules"]:
            self.assertTrue(any(text.startswith(f"time {schedule['time']} ") for text in texts))
        self.assertIn("work stealing", svg_texts(self.folder / "curve.svg"))

    def test_names_in_a_trace_stay_text(self):
        self.write_trace_with_markup("t.json")
        self.pram("trace render t.json -o t.svg")
        for name in MARKUP:
            self.assertIn(name, "\n".join(svg_texts(self.folder / "t.svg")))

    def test_names_in_a_graph_stay_text(self):
        a, b, c = ('"' + name.replace('"', '""') + '"' for name in MARKUP)
        (self.folder / "g.csv").write_text(f"from,to,weight\n{a},{b},1\n{b},{c},2\n")
        self.pram("run dijkstra g.csv --draw g.svg")
        self.assertLessEqual(set(MARKUP), set(svg_texts(self.folder / "g.svg")))

    def test_tree_and_path_use_the_lightest_parallel_arc(self):
        dot = self.drawn("from,to,weight\na,b,5\na,b,2\nb,c,1\na,c,9\na,d,0.5\ne,a,1\n", "--target c")
        self.assertEqual(arcs_by_colour(dot, ORANGE), {(0, 1, "2"), (1, 2, "1")})
        self.assertEqual(arcs_by_colour(dot, BLUE), {(0, 3, "0.5")})
        self.assertEqual(re.findall(r"#\d · d = [\d.]+|unreached", dot),
                         ["#1 · d = 0", "#3 · d = 2", "#4 · d = 3", "#2 · d = 0.5", "unreached"])

    def test_negative_cycle(self):
        dot = self.drawn("from,to,weight\na,b,1\nb,c,1\nc,b,-3\nc,a,7\n")
        self.assertEqual(arcs_by_colour(dot, ORANGE), {(1, 2, "1"), (2, 1, "-3")})
        self.assertIn("of weight -2", dot)

    def test_an_undirected_cycle_of_two_edges_shows_both(self):
        (self.folder / "g.csv").write_text("from,to,weight\na,b,4\na,b,2\nb,a,1\nb,c,1\n")
        for form, weights in [("undirected", ["1", "2"]), ("directed", ["1", "1"])]:
            self.pram(f"run min-weight-cycle g.csv --undirected --set form={form} --draw g.dot")
            marked = arcs_by_colour((self.folder / "g.dot").read_text(), ORANGE)
            self.assertEqual(sorted(label for _, _, label in marked), weights)

    def test_a_large_graph_is_cut_and_says_so(self):
        self.pram("run dijkstra --gen path:n=5000 --draw g.dot")
        self.assertIn("4,000 of 5,000 vertices", (self.folder / "g.dot").read_text())


if __name__ == "__main__":
    unittest.main()
