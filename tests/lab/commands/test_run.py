"""`pram run` and `pram list`, as a script uses them.

usage: test_run.py PROGRAM DATA_FOLDER
"""

import json
import pathlib
import signal
import subprocess
import sys
import tempfile
import time
import unittest

PROGRAM, DATA = sys.argv[1], pathlib.Path(sys.argv[2])
HERE = pathlib.Path(__file__).resolve().parent
TOWN = str(HERE.parents[2] / "examples" / "town.txt")


def pram(*arguments, text=None):
    return subprocess.run([PROGRAM, *map(str, arguments)], input=text, capture_output=True,
                          text=True)


def run(*arguments, text=None):
    done = pram("run", *arguments, "--json", text=text)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


class Json(unittest.TestCase):
    def test_version_1_keeps_every_field(self):
        def assert_keeps(old, new, path):
            self.assertIs(type(new), type(old), path)
            if isinstance(old, dict):
                for key in old:
                    assert_keeps(old[key], new[key], f"{path}.{key}")
            elif isinstance(old, list) and old:
                assert_keeps(old[0], new[0], path + "[0]")

        old = json.loads((HERE / "run-version-1.json").read_text())
        new = run("tradeoff-basic", TOWN, "--set", "t=2", "--check")
        assert_keeps(old, new, "")
        self.assertEqual(old["answer"], new["answer"])
        self.assertEqual((new["format"], new["agreement"], new["verified"]), ("pram-run", True, True))

    def test_weights_are_integers_only_where_exact(self):
        answer = run("bellman-ford", "-", text="s a 9007199254740992\na b 1\ns c -0.5\nd s 1\n")["answer"]
        self.assertEqual(answer["distances"],
                         {"s": 0, "a": 2**53, "b": "9007199254740993", "c": "-0.5", "d": None})
        self.assertEqual(answer["parents"], {"s": None, "a": "s", "b": "a", "c": "s", "d": None})

    def test_a_negative_cycle_is_an_answer(self):
        for algorithm in "bellman-ford", "repeated-squaring":
            cycle = run(algorithm, "-", text="s a 1\na b 2\nb c 2\nc a -5\n")["answer"]["negative_cycle"]
            self.assertIn(cycle, [list("abc"), list("bca"), list("cab")])
        summary = pram("run", "bellman-ford", "-", "--target", "1", text="1 1 -1\n1 2 3\n")
        self.assertIn("negative cycle 1 -> 1", summary.stdout)

    def test_all_pairs_and_sequences(self):
        self.assertEqual(run("repeated-squaring", "-", text="x y 2\ny z 3\n")["answer"],
                         {"vertices": ["x", "y", "z"], "matrix": [[0, 2, 5], [None, 0, 3], [None, None, 0]]})
        self.assertEqual(run("scan", "-", text="0.5\n1.5\n-3\n")["answer"], {"values": ["0.5", 2, -1]})
        self.assertEqual(run("list-ranking", "-", text="0.5\n1.5\n-3\n")["answer"], {"values": [1, 0, 2]})

    def test_what_was_not_run_is_null(self):
        native = run("dijkstra", TOWN, "--engine", "native", "--threads", 3, "--no-verify")
        self.assertEqual([native[key] for key in ("cost", "sim", "agreement", "verified")], [None] * 4)
        self.assertEqual(native["native"]["threads"], 3)
        self.assertIsNone(run("dijkstra", TOWN, "--engine", "sim")["native"])

    def test_instruments_do_not_change_the_counts(self):
        costs = [run("tradeoff-basic", "--gen", "random:n=60", *flags)["cost"]
                 for flags in ([], ["--check"], ["--shuffle", 4])]
        self.assertEqual(costs, costs[:1] * 3)

    def test_the_summary_leaves_deep_phases_to_json(self):
        arguments = "planar-ratio-cycle", "--gen", "winding:n=100", "--engine", "sim"
        names = [phase["name"] for phase in run(*arguments)["phases"]]
        summary = pram("run", *arguments).stdout
        shown = [line[12:].split()[0] for line in summary.splitlines() if "% of work" in line]
        deepest = max(name.count("/") for name in shown)
        self.assertEqual(shown, [name for name in names if name.count("/") <= deepest])
        self.assertTrue(len(shown) <= 24 < len(names))
        self.assertIn(f"and {len(names) - len(shown)} more inside these", summary)

    def test_the_planar_ratio_cycle_takes_the_plain_step(self):
        monge, plain = (run("planar-ratio-cycle", "--gen", "winding:n=100", "--set", "step=" + step)
                        for step in ("monge", "plain"))
        self.assertEqual(monge["answer"], plain["answer"])
        self.assertEqual(["bad cells per vertex" in one["observed"] for one in (monge, plain)],
                         [True, False])

    def test_list(self):
        listed = json.loads(pram("list", "--json").stdout)
        self.assertLessEqual({"sort", "dijkstra", "tradeoff-basic"}, {a["name"] for a in listed["algorithms"]})
        self.assertLessEqual({"array", "random", "grid", "path", "complete"}, {f["name"] for f in listed["families"]})


class Queries(unittest.TestCase):
    GRAPH = 'from,to,weight\n"Ulm, Bf",b,1\nb,"the ""Inn""",2\n"Ulm, Bf","the ""Inn""",7\n'

    def asked(self, queries):
        with tempfile.NamedTemporaryFile("w") as file:
            file.write(queries)
            file.flush()
            return pram("run", "dso-a", "-", "--format", "csv", "--queries", file.name, "--json",
                        text=self.GRAPH)

    def test_labels_with_commas_and_quotes_in_each_spelling(self):
        done = self.asked('# a comment\n\n'
                          '"Ulm, Bf","the ""Inn""","Ulm, Bf",b\n'
                          '"Ulm, Bf" "the \\"Inn\\"" "Ulm, Bf" b\n'
                          'Ulm, Bf\tthe "Inn"\tUlm, Bf\tb\n')
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertEqual(json.loads(done.stdout)["answer"]["answers"], [7, 7, 7])

    def test_a_bad_line_is_named(self):
        for line, cause in [("b b b", "four labels"), ("b b b c", "no vertex 'c'")]:
            done = self.asked("\n" + line + "\n")
            self.assertEqual(done.returncode, 2)
            self.assertRegex(done.stderr, ":2: .*" + cause)


class Statuses(unittest.TestCase):
    def assert_stops(self, status, part, *arguments, text=None):
        done = pram("run", *arguments, text=text)
        self.assertEqual((done.returncode, done.stdout), (status, ""), done.stderr)
        self.assertRegex(done.stderr, part)

    def test_a_failed_model_check_is_1(self):
        self.assert_stops(1, r"EREW conflict on \w+.*\n.*\.hpp:\d+\n.*\.hpp:\d+", "sort", "--gen",
                          "array:n=50", "--model", "erew")

    def test_bad_usage_is_2(self):
        self.assert_stops(2, "unknown algorithm 'dikstra'.*dijkstra", "dikstra", TOWN)
        self.assert_stops(2, "no vertex 'moon'.*'station'", "dijkstra", TOWN, "--source", "moon")
        self.assert_stops(2, "no vertex 'moon'", "dijkstra", TOWN, "--target", "moon")
        self.assert_stops(2, "no parameter 'd'; it takes t", "tradeoff-basic", TOWN, "--set", "d=1")
        self.assert_stops(2, "t must be at least 1", "tradeoff-basic", TOWN, "--set", "t=0")
        self.assert_stops(2, "t must be a whole number", "tradeoff-basic", TOWN, "--set", "t=two")
        self.assert_stops(2, "unknown memory model", "dijkstra", TOWN, "--model", "CRAW")
        self.assert_stops(2, "need the simulator", "dijkstra", TOWN, "--check", "--engine", "native")
        self.assert_stops(2, "would need about .* GiB", "repeated-squaring", "--gen", "path:n=2e6")

    def test_jobs_that_take_remainders_refuse_fractions(self):
        for job in "pack", "flatten", "segmented-reduce", "segmented-scan":
            self.assert_stops(2, "whole numbers", job, "-", text="1\n2\n4.5\n")
        self.assertEqual(run("pack", "-", text="1.0\n2.0\n3\n")["answer"], {"values": [2]})
        self.assertEqual(run("pack", "-", "--round", 0, text="1\n2\n4.2\n")["answer"], {"values": [2, 4]})

    def test_two_outputs_cannot_share_a_file(self):
        with tempfile.TemporaryDirectory() as folder:
            both = pathlib.Path(folder, "x.json")
            self.assert_stops(2, "named twice", "dijkstra", TOWN, "--trace", both, "--out", both)

    def test_a_negative_weight_is_refused_with_its_line(self):
        with tempfile.TemporaryDirectory() as folder:
            path = pathlib.Path(folder, "roads.gr")
            path.write_text("p sp 2 2\nc fine so far\na 1 2 4\na 2 1 -1\n")
            self.assert_stops(2, r"roads.gr:4: a negative weight.*bellman-ford", "stepping", path)

    def test_the_work_limit_is_3(self):
        self.assert_stops(3, "limit of 1000", "sort", "--gen", "array:n=500", "--max-work", 1000)

    def test_an_interrupt_is_130(self):
        child = subprocess.Popen([PROGRAM, "run", "tradeoff-basic", "--gen", "random:n=1e5"],
                                 stderr=subprocess.DEVNULL)
        # A second thread means that the command has begun, and its handlers are in place.
        while child.poll() is None and len(list(pathlib.Path(f"/proc/{child.pid}/task").iterdir())) < 2:
            time.sleep(0.01)
        child.send_signal(signal.SIGINT)
        self.assertEqual(child.wait(), 130)


@unittest.skipUnless((DATA / "expected.json").exists(), "no public graphs")
class RoadNetworks(unittest.TestCase):
    def check(self, name, *algorithm):
        expected = json.loads((DATA / "expected.json").read_text())["files"][name]["sssp"]
        result = run(algorithm[0], DATA / name, *algorithm[1:])
        distances = [d for d in result["answer"]["distances"].values() if d is not None]
        self.assertEqual((len(distances), sum(distances), max(distances)),
                         (expected["reached"], expected["sum"], expected["max"]))
        self.assertEqual((result["agreement"], result["verified"]), (True, True))

    def test_rome_and_delaware(self):
        for name in "rome99.gr", "DE.gr":
            for algorithm in "dijkstra", "parallel-dijkstra", "bellman-ford", "stepping":
                with self.subTest(name=name, algorithm=algorithm):
                    self.check(name, algorithm)

    def test_the_tradeoffs_on_rome(self):
        self.check("rome99.gr", "tradeoff-basic", "--set", "t=8")
        self.check("rome99.gr", "tradeoff-sparse")
        self.check("rome99.gr", "tradeoff-dense")


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1], verbosity=2)
