"""Where `--draw` puts vertices and arcs, as read from the SVG that Graphviz paints."""

import html
import json
import random
import re
import unittest
import xml.etree.ElementTree as xml

from trace_case import SVG, TraceCase


def points_of(path):
    return [complex(float(x), float(y))
            for x, y in re.findall(r"(-?[\d.]+),(-?[\d.]+)", path.get("d"))]


def along(points):
    for i in range(0, len(points) - 1, 3):
        a, b, c, d = points[i:i + 4]
        for t in (step / 200 for step in range(201)):
            yield (1 - t)**3 * a + 3 * (1 - t)**2 * t * b + 3 * (1 - t) * t**2 * c + t**3 * d


class Layout(TraceCase):
    def draw(self, command):
        """Fills in each vertex's name and corners, and each arc's ends and points."""
        self.pram(command + " --draw g.svg")
        self.names, self.boxes, self.arcs = {}, {}, []
        for group in xml.parse(self.folder / "g.svg").iter(SVG + "g"):
            title = group.findtext(SVG + "title", "")
            if group.get("class") == "edge":
                self.arcs.append((title.split("->"), points_of(group.find(SVG + "path"))))
            elif group.get("class") == "node" and title.startswith("v"):
                outline = [p for path in group.iter(SVG + "path") for p in points_of(path)]
                xs, ys = [p.real for p in outline], [p.imag for p in outline]
                self.boxes[title] = (min(xs), min(ys), max(xs), max(ys))
                self.names[title] = group.findtext(SVG + "text")

    def assert_arcs_clear(self):
        self.assertTrue(self.arcs)
        for ends, points in self.arcs:
            curve = list(along(points))
            for vertex, (left, top, right, bottom) in self.boxes.items():
                self.assertTrue(vertex in ends or not any(
                    left - 2 < p.real < right + 2 and top - 2 < p.imag < bottom + 2 for p in curve),
                    f"{ends} passes behind {vertex}")

    def centre(self, name):
        [(left, top, right, bottom)] = [self.boxes[v] for v in self.boxes if self.names[v] == name]
        return (left + right) / 2, (top + bottom) / 2

    def test_no_arc_passes_behind_a_vertex(self):
        for recipe in ["random:n=8,m=30", "random:n=30,m=120", "grid:n=36"]:
            self.draw("run dijkstra --gen " + recipe)
            self.assert_arcs_clear()

    def test_nor_when_the_file_puts_vertices_in_line_or_on_each_other(self):
        chance = random.Random(1)
        for place in [lambda v: [v, 0], lambda v: [v % 3, v // 6], lambda v: [0, 0]]:
            (self.folder / "g.json").write_text(json.dumps({
                "directed": True, "nodes": [{"id": v, "pos": place(v)} for v in range(12)],
                "links": [{"source": chance.randrange(12), "target": chance.randrange(12)}
                          for _ in range(30)]}))
            self.draw("run dijkstra g.json")
            self.assert_arcs_clear()

    def test_names_and_coordinates_of_each_format(self):
        nodes = [("n0", "<b>West", 0, 0), ("n1", "North", 5, 5), ("n2", "East", 10, 0)]
        files = {
            "g.json": json.dumps({
                "links": [{"source": "n2", "target": "n1"}, {"source": "n1", "target": "n0"}],
                "nodes": [{"id": v, "name": name, "pos": [x, y]} for v, name, x, y in nodes]}),
            "g.dot": "graph { n2 -- n1 -- n0; " + "".join(
                f'{v} [label="{name}", pos="{x},{y}!"];' for v, name, x, y in nodes) + "}",
            "g.graphml": '<graphml><key id="a" for="node" attr.name="label"/>'
                         '<key id="b" for="node" attr.name="lon"/>'
                         '<key id="c" for="node" attr.name="lat"/><graph edgedefault="undirected">'
                         + "".join(f'<node id="{v}"><data key="a">{html.escape(name)}</data>'
                                   f'<data key="b">{x}</data><data key="c">{y}</data></node>'
                                   for v, name, x, y in nodes)
                         + '<edge source="n2" target="n1"/><edge source="n1" target="n0"/>'
                           '</graph></graphml>'}
        for file, text in files.items():
            with self.subTest(file=file):
                (self.folder / file).write_text(text)
                self.draw(f"run dijkstra {file} --source n0")
                west, north, east = (self.centre(name) for _, name, _, _ in nodes)
                self.assertAlmostEqual(west[1], east[1], delta=8)
                self.assertAlmostEqual(north[0] - west[0], east[0] - north[0], delta=8)
                self.assertAlmostEqual(north[0] - west[0], west[1] - north[1], delta=8)
                self.assertGreater(north[0], west[0] + 50)

    def test_a_shared_or_missing_name_shows_the_label(self):
        (self.folder / "g.dot").write_text(
            'digraph { a [label=Mill, pos="0,x"]; b [label=Mill]; c [label="\\N"]; a -> b -> c }')
        self.draw("run dijkstra g.dot")
        self.assertEqual(sorted(self.names.values()), ["Mill (a)", "Mill (b)", "c"])


if __name__ == "__main__":
    unittest.main()
