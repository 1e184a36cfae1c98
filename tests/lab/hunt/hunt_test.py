"""`pram hunt` and `pram verify --all-families`. No result here depends on a time."""

import json
import os
import pathlib
import pty
import signal
import subprocess
import sys
import unittest

from user_case import PRAM, UserCase

HERE = pathlib.Path(__file__).resolve().parent
PLANTED = ["--with", HERE / "planted.cpp"]
UNRULY = ["--with", HERE / "unruly.cpp"]
FAMILIES = ["--with", HERE / "families.cpp"]
# By algorithm: each fault, and an n to which it must shrink.
FAULTS = {"merge-sort": {1: 3}, "block-scan": {2: 3, 3: 201}, "jump-to-root": {4: 16},
          "rounds-of-relaxing": {5: 5, 6: 2, 7: 3}, "heap-search": {8: 6, 9: 7, 10: 6},
          "squaring": {11: 4, 12: 1}}


class HuntCase(UserCase):
    def hunt(self, files, name, *words, goal="wrong", tries=20000, status=1, out="found"):
        return json.loads(self.pram(*files, "hunt", name, "--for", goal, "--tries", tries, *words,
                                    "-o", out, "--json", status=status).stdout)

    def show(self, found, status, more=""):
        return self.run_words(["sh", "-c", found["command"] + more], status)

    def claim(self, **fields):
        return self.write("claim.json", json.dumps({
            "format": "pram-claim", "version": 1, "id": "mine", "algorithm": "quicksort",
            "theorem": "Quicksort", "bounds": [{"of": "work", "bound": "n * log(n)"}],
            "sweeps": [{"gen": "array:n=2^4..2^9,max_weight=10^6"}]} | fields))


class WrongAnswers(HuntCase):
    def test_each_planted_fault_is_found_and_shrunk(self):
        for name, faults in FAULTS.items():
            for fault, n in faults.items():
                with self.subTest(fault=fault):
                    found = self.hunt(PLANTED, name, "--set", f"fault={fault}")
                    self.assertTrue(found["found"] and found["minimal"])
                    self.assertLessEqual(found["n"], n)
                    self.show(found, 1)

    def test_nothing_is_found_without_a_fault(self):
        for name in FAULTS:
            found = self.hunt(PLANTED, name, "--set", "fault=0", tries=150, status=0)
            self.assertEqual((found["found"], found["tries"]), (False, 150))
            self.assertEqual(list(self.folder.iterdir()), [])

    def test_the_printed_oracle_fails_on_a_graph_that_can_lose_no_arc(self):
        found = self.hunt([], "dso-b", "--set", "variant=printed", out="a graph.gr")
        self.assertLessEqual(found["n"], 8)
        self.assertIn("<svg", (self.folder / found["picture"]).read_text())
        self.assertIn("but the answer has", self.show(found, 1).stderr)
        _, *arcs = (self.folder / "a graph.gr").read_text().splitlines()
        for i in range(len(arcs)):
            self.write("a graph.gr", "\n".join(
                [f"p sp {found['n']} {len(arcs) - 1}", *arcs[:i], *arcs[i + 1:]]))
            self.show(found, 0)

    def test_pairs_of_strings_and_of_matrices(self):
        for name, text in ("count-matches", "aaaaa\naaa\n"), ("product", "0 1\n\n0\n1\n"):
            self.show(self.hunt(UNRULY, name), 1)
            self.assertEqual((self.folder / "found").read_text(), text)

    def test_a_graph_is_saved_in_the_format_of_its_name(self):
        found = self.hunt(PLANTED, "rounds-of-relaxing", "--set", "fault=6", out="found.graphml")
        self.assertIn("<graphml", (self.folder / "found.graphml").read_text())
        self.show(found, 1)

    def test_bad_luck_at_a_value_that_the_hunt_chose_is_excused(self):
        result = self.hunt(UNRULY, "spot-odd", tries=1000, status=0)
        self.assertFalse(result["found"])
        self.assertIn("--set looks=", result["excused"][0]["command"])
        seeds = self.hunt(UNRULY, "spot-odd", "--set", "looks=1")["other_seeds"]
        self.assertTrue(0 < seeds["failed"] < seeds["tried"])

    def test_the_catalog_survives_a_short_hunt(self):
        done = self.run_words([sys.executable, HERE.parents[2] / "lab/hunt/hunt_catalog.py",
                               "--for=wrong", "--tries=40", "--size=6", "--out=."])
        self.assertRegex(done.stdout, r"dijkstra +wrong +40 tries .* nothing found")


class MendedFinds(HuntCase):
    def test_the_incremental_ratio_is_that_of_its_own_cycle_when_two_tie(self):
        graph = self.write("tie.gr", "p sp 3 4\na 2 1 0\na 2 3 0\na 3 1 0\na 1 2 0\n")
        result = json.loads(self.pram("run", "incremental-ratio-cycle", graph, "--json").stdout)
        self.assertEqual((result["verified"], result["answer"]["ratio"]), (True, 0))


class OtherFailures(HuntCase):
    def test_each_is_named_and_shrunk(self):
        # With the status of its command, where that is quick.
        for how, kind, status in [("crash", "crash", None), ("conflict", "conflict", 1),
                                  ("index", "error", 1), ("captured", "conflict", None),
                                  ("threads", "engines", None), ("memory", "memory", 3),
                                  ("loop", "endless", None), ("sleep", "endless", None)]:
            with self.subTest(how=how):
                found = self.hunt(UNRULY, "unruly", "--set", f"how={how}")
                self.assertEqual(found["kind"], kind)
                self.assertEqual((self.folder / "found").read_text().split(), ["-1"] * 3)
                if status is not None:
                    self.show(found, status)

    def test_a_refusal_and_a_slow_run_are_no_failures(self):
        refusing = self.hunt(UNRULY, "unruly", "--set", "how=refuse", tries=1000, status=0)
        self.assertGreater(refusing["refused"], 0)
        self.assertGreater(self.hunt(UNRULY, "count-up", tries=1000, status=0)["stopped"], 0)


class Costs(HuntCase):
    def test_quicksort_is_driven_far_above_its_usual_work(self):
        found = self.hunt(UNRULY, "quicksort", "--size", 64, goal="work", tries=10000, status=0)
        work = json.loads(self.show(found, 0, " --json").stdout)["cost"]["work"]
        usual = self.pram(*UNRULY, "run", "quicksort", "--gen", "array:n=64", "--json").stdout
        self.assertEqual((found["n"], found["value"]), (64, work))
        self.assertGreater(work, 2.5 * json.loads(usual)["cost"]["work"])
        self.assertEqual([size["n"] for size in found["sizes"]], [8, 16, 32, 64])

    def test_the_result_does_not_depend_on_the_cores(self):
        def result(*words):
            found = self.hunt([], "dijkstra", "--size=16", "--arcs=40", *words, goal="depth",
                              tries=600, status=0)
            self.assertLessEqual(found["m"], 40)
            return found, (self.folder / "found").read_text()

        first = result("--jobs=1")
        self.assertEqual(first, result("--jobs=5"))
        self.assertNotEqual(first[1], result("--seed=2")[1])

    def test_a_claim_is_hunted_against_its_bound(self):
        found = self.hunt(UNRULY, self.claim(), "--size=32", goal="work", tries=500, status=0)
        self.assertEqual(found["limit"], 32 * 5)
        plot = (self.folder / found["plot"]).read_text()
        for label in "the worst found", "the family array", "log n":
            self.assertIn(label, plot)

    def test_ctrl_c_keeps_the_best_so_far(self):
        # A terminal gets a line of progress after a second.
        screen, terminal = pty.openpty()
        with subprocess.Popen([PRAM, "hunt", "sort", "--for=work", "--seconds=600", "--jobs=1",
                               "-o", "found", "--json"], cwd=self.folder, text=True,
                              stdout=subprocess.PIPE, stderr=terminal) as hunt:
            os.close(terminal)
            self.addCleanup(os.close, screen)
            while b"tries, work" not in os.read(screen, 4096):
                pass
            hunt.send_signal(signal.SIGINT)
            found = json.loads(hunt.communicate()[0])
        self.assertEqual((hunt.returncode, found["interrupted"], found["n"]), (130, True, 64))
        self.show(found, 0)


class Claims(HuntCase):
    def test_a_false_lemma_is_broken_and_a_true_one_approached(self):
        true = {"name": "Quadratic", "of": "work", "at_most": "40 * n^2"}
        false = {"name": "Almost linear", "of": "work", "at_most": "50 * n * log(n)"}
        found = self.hunt(UNRULY, self.claim(lemmas=[true, false]), "--size=32", goal="lemma",
                          tries=5000)
        self.assertEqual([lemma["broken"] for lemma in found["lemmas"]], [False, True])
        work = json.loads(self.show(found, 0, " --json").stdout)["cost"]["work"]
        self.assertGreater(work, found["limit"])
        aside = {"name": "Aside", "of": "work", "at_most": "1", "only_for": "empty lists"}
        closest = self.hunt(UNRULY, self.claim(lemmas=[true, aside]), goal="lemma", tries=300,
                            status=0)
        self.assertIn("only for empty lists", closest["notes"][0])
        self.assertFalse(closest["found"])
        self.assertLess(closest["value"], closest["limit"])

    def test_all_families_names_the_worst(self):
        done = self.pram(*UNRULY, *FAMILIES, "verify", self.claim(), "--all-families", "--json",
                         status=1)
        claim = json.loads(done.stdout)["claims"][0]
        self.assertEqual((claim["verdict"], claim["worst_family"]), ("contradicted", "bad-pivots"))
        verdicts = {family["family"]: family["verdict"] for family in claim["families"]}
        self.assertEqual(verdicts["equal"], "consistent")
        self.assertNotEqual(verdicts["array"], "contradicted")

    def test_mistakes_are_named(self):
        typo = self.claim(algorithm="sort", lemmas=[{"name": "A", "of": "wrok", "at_most": "n"}])
        for words, message in [("nothing --for=wrong", "no algorithm or claim"),
                               ("sort --for=speed", "--for is wrong, work"),
                               ("sort --for=work --seconds=1", "not both"),
                               ("sort --for=work --arcs=5", "--arcs is for graphs"),
                               ("sort --for=work --set=t=1", "no parameter 't'"),
                               ("bfs --for=work --size=4 --set=sources=9", "took none"),
                               (f"{typo} --for=lemma", "'wrok'")]:
            done = self.pram("hunt", *words.split(), "--tries=50", "-o", "found", status=2)
            self.assertIn(message, done.stderr)
        for out in typo, "no/folder":
            self.pram("hunt", typo, "--for=work", "-o", out, status=2)


if __name__ == "__main__":
    unittest.main()
