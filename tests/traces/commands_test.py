"""run --trace, trace stats and trace schedule, against figures worked out here from the file."""

import collections
import json
import re
import sys
import unittest

from trace_case import EXAMPLES, PRAM, ROOT, TOWN, TraceCase, svg_texts, sample_recipe

sys.path.append(str(EXAMPLES))
from regenerate import regenerate

try:
    import jsonschema
except ImportError:
    jsonschema = None

DETAILS = ["operations", "strands", "phases"]


def heaviest_path(trace):
    before = collections.defaultdict(list)
    for edge in trace["edges"]:
        if edge["kind"] == "control":
            before[edge["to"]].append(edge["from"])
    finish = {}
    for node in trace["nodes"]:
        start = max((finish[other] for other in before[node["id"]]), default=0)
        finish[node["id"]] = start + node.get("depth", node["work"])
    return max(finish.values())


def without_lines(value):
    """A trace, less all that changes when code moves to another line."""
    if isinstance(value, dict):
        return {key: without_lines(inner) for key, inner in value.items()
                if key not in ("source", "sources", "lines", "code", "callers")}
    if isinstance(value, list):
        return [without_lines(inner) for inner in value]
    return re.sub(r"\S+\.[ch]pp:\d+", "LINE", value) if isinstance(value, str) else value


class Commands(TraceCase):
    def test_every_algorithm_at_every_detail(self):
        for algorithm in self.json_of("list")["algorithms"]:
            recipe = sample_recipe(algorithm, numbers=21, vertices=4)
            for detail in DETAILS:
                with self.subTest(algorithm=algorithm["name"], detail=detail):
                    run = self.json_of(f"run {algorithm['name']} --gen {recipe} --engine sim "
                                       f"--trace t.json --trace-detail {detail}")
                    trace, stats = self.stored("t.json"), self.json_of("trace stats t.json")
                    work, depth = run["cost"]["work"], run["cost"]["depth"]
                    self.assertEqual(trace["cost"], run["cost"])
                    self.assertEqual(sum(node["work"] for node in trace["nodes"]), work)
                    self.assertEqual(heaviest_path(trace), depth)
                    self.assertEqual((stats["work"], stats["depth"]), (work, depth))
                    path = stats["critical_path"]
                    self.assertEqual(sum(line["depth"] for line in path["lines"]), depth)
                    self.assertEqual({phase["name"]: phase["depth"] for phase in path["phases"]},
                                     {phase["name"]: phase["depth"] for phase in run["phases"]})
                    self.assertLessEqual(stats["dataflow_depth"] or 0, depth)

    def test_each_data_edge_carries_the_value_that_was_read(self):
        self.pram("run bellman-ford --gen random:n=9 --trace t.json --trace-detail operations")
        trace = self.stored("t.json")
        edges = [edge for edge in trace["edges"] if edge["kind"] == "data"]
        self.assertGreater(len(edges), 100)
        for edge in edges:
            write, read = (trace["nodes"][edge[end]]["operations"][0] for end in ("from", "to"))
            self.assertEqual((write["kind"], read["kind"]), ("write", "read"))
            for field in ("array", "index", "value"):
                self.assertEqual(write[field], read[field])
            self.assertEqual(trace["arrays"][read["array"]]["name"], edge["array"])

    @unittest.skipUnless(jsonschema, "needs python3-jsonschema")
    def test_schema(self):
        schema = json.loads((ROOT / "traces" / "trace.schema.json").read_text())
        jsonschema.Draft202012Validator.check_schema(schema)
        validator = jsonschema.Draft202012Validator(schema)
        for detail in DETAILS:
            self.pram(f"run stepping --gen path:n=2 --trace t.json --trace-detail {detail}")
            validator.validate(self.stored("t.json"))
        validator.validate(json.loads((ROOT / "tests/traces/version1-kernels.json").read_text()))
        stopped = json.loads((EXAMPLES / "conflict.json").read_text())
        validator.validate(stopped)
        stopped["edges"][0]["kind"] = "other"
        self.assertFalse(validator.is_valid(stopped))

    def test_one_phase(self):
        run = self.json_of("run bellman-ford --gen grid:n=9 --trace t.json --trace-phase relax")
        relax = next(phase for phase in run["phases"] if phase["name"] == "relax")
        stats = self.json_of("trace stats t.json")
        self.assertEqual((stats["work"], stats["depth"]), (relax["work"], relax["depth"]))

    def test_stats_charge_a_kernel_to_the_line_that_calls_it(self):
        for detail in DETAILS:
            self.pram(f"run bellman-ford --trace t.json --trace-detail {detail}", TOWN)
            closed, opened = (self.json_of("trace stats t.json" + option)["critical_path"]["lines"]
                              for option in ("", " --open-kernels"))
            self.assertEqual(sum(line["depth"] for line in closed),
                             sum(line["depth"] for line in opened))
            for lines in closed, opened:
                places = [(line["source"], line["kernel"], line["phase"]) for line in lines]
                self.assertEqual(len(places), len(set(places)))
            calls = {line["kernel"]: line["source"].split(":") for line in closed if line["kernel"]}
            self.assertEqual(set(calls), {"sort", "least", "any"})
            for kernel, text in [("sort", "group_by_index("), ("least", "least("), ("any", "any(")]:
                path, number = calls[kernel]
                self.assertIn(text, (ROOT / path).read_text().splitlines()[int(number) - 1])
            self.assertNotIn("merge.hpp", str(closed))
            self.assertIn("merge.hpp", str(opened))
            self.pram(f"run sort --gen array:n=20 --trace t.json --trace-detail {detail}")
            self.assertIn("merge.hpp", self.pram("trace stats t.json").stdout)

    def test_stats_trust_the_nodes_and_not_the_stated_cost(self):
        nodes = [{"id": 10 * i, "work": work} for i, work in enumerate([1, 5, 2, 1])]
        edges = [{"from": a, "to": b, "kind": "control"}
                 for a, b in [(20, 30), (0, 10), (0, 20), (10, 30)]]
        (self.folder / "t.json").write_text(json.dumps(
            {"format": "pram-trace", "version": 1, "cost": {"work": 9, "depth": 4},
             "nodes": nodes, "edges": edges}))
        done = self.pram("trace stats t.json --json", status=1)
        self.assertEqual(json.loads(done.stdout)["depth"], 7)
        self.assertIn("states work 9 and depth 4", done.stderr)
        self.pram("trace render t.json -o t.svg")
        self.assertIn("work 5", svg_texts(self.folder / "t.svg"))

    def test_chrome_trace_holds_each_schedule(self):
        cost = self.json_of("run sort --gen array:n=40 --trace t.json")["cost"]
        result = self.json_of("trace schedule t.json -p 3 -o chrome.json")
        events = self.stored("chrome.json")["traceEvents"]
        for process, schedule in enumerate(result["schedules"], 1):
            slices = [event for event in events if event["ph"] == "X" and event["pid"] == process]
            self.assertEqual(sum(event["dur"] for event in slices), cost["work"])
            self.assertEqual(max(event["ts"] + event["dur"] for event in slices), schedule["time"])
            self.assertEqual({event["tid"] for event in slices}, {1, 2, 3})
            self.assertLessEqual(schedule["time"], cost["work"] / 3 + cost["depth"])

    def test_refusals_name_the_cause_and_lose_nothing(self):
        self.pram("run scan --gen array:n=8 --trace t.json --trace-detail phases")
        before = (self.folder / "t.json").read_text()
        scan = "run scan --gen array:n=8 "
        for command, status, cause in [
            (scan + "--trace t.json --trace-phase x", 2, "it has no phases"),
            (scan + "--trace t.json --trace-detail all", 2, "operations, strands or phases"),
            (scan + "--trace t.json --engine native", 2, "needs the simulator"),
            (scan + "--trace t.json --max-work 5", 3, "limit"),
            (scan + "--trace-phase x", 2, "need --trace"),
            (scan + "--trace t.svg", 2, "trace render"),
            (scan + "--draw t.svg", 2, "needs a graph"),
            ("run scan t.json --trace ./t.json", 2, "named twice"),
            ("trace schedule t.json -o t.json", 2, "named twice"),
            ("trace schedule t.json", 2, "--trace-detail strands"),
            ("trace render t.json -o t.gif", 2, ".html"),
            ("trace stats absent.json", 2, "No such file"),
        ]:
            self.assertIn(cause, self.pram(command, status=status).stderr)
        self.assertEqual([path.name for path in self.folder.iterdir()], ["t.json"])
        self.assertEqual((self.folder / "t.json").read_text(), before)

    def test_examples_are_up_to_date(self):
        def content(path):
            return without_lines(
                json.loads(path.read_text()) if path.suffix == ".json" else svg_texts(path))

        made = regenerate(PRAM, self.folder)
        kept = [path.name for path in EXAMPLES.iterdir() if path.suffix in (".json", ".svg")]
        self.assertEqual(made, sorted(kept))
        for name in made:
            self.assertTrue(content(self.folder / name) == content(EXAMPLES / name),
                            f"{name} differs; run traces/examples/regenerate.py build/pram")


if __name__ == "__main__":
    unittest.main()
