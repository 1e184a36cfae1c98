"""The guards, on programs that cheat and on programs that do not."""

import json
import re
import shutil
import unittest

from user_case import HERE, UserCase

CHEATS = HERE / "cheats.cpp"
HONEST = HERE / "honest.cpp"

CONTRADICTED = {
    "model": ["chained-sums", "shared-read", "past-the-end"],
    "answer": ["wrong-sum"],
    "engines": ["fast-when-counted"],
    "captured": ["captured-sum", "captured-push", "captured-histogram", "captured-in-tabulate",
                 "captured-in-forks", "global-sum"],
}
INCONCLUSIVE = {
    "captured": ["plain-memory"],
    "uncounted": ["library-sort", "private-sort", "plain-ranks", "private-search", "private-copy",
                  "ordered-map", "plain-recursion", "loop-over-t", "walk-of-input"],
}
SWEEPS = {"loop-over-t": {"gen": "array:n=2^12", "set": ["t=1..64"]},
          "walk-of-input": {"gen": "random:n=2^6..2^10"}}


def registered(source):
    return [name.replace("_", "-")
            for name in re.findall(r"^PRAM_ON_\w+\((\w+)", source.read_text(), re.M)]


def marked_line(name):
    [number] = [number for number, line in enumerate(CHEATS.read_text().splitlines(), 1)
                if line.endswith("// " + name)]
    return rf"cheats\.cpp:{number}\b"


class GuardsTest(UserCase):
    def claim(self, name):
        """One that every program here meets, so that only a guard can object."""
        sweep = SWEEPS.get(name, {"gen": "array:n=2^7..2^12"})
        return self.write("claim.json", json.dumps({
            "format": "pram-claim", "version": 1, "id": "mine", "algorithm": name, "theorem": "T",
            "bounds": [{"of": "work", "bound": "n^3"}],
            "sweeps": [sweep | {"seeds": 2}]}))

    def verdict(self, source, name, status=0):
        done = self.pram("--with", source, "verify", self.claim(name), "--json", status=status)
        return json.loads(done.stdout)["claims"][0]

    def test_each_cheat_is_caught_at_its_line(self):
        tried = []
        for verdict, status, table in [("contradicted", 1, CONTRADICTED),
                                       ("inconclusive", 0, INCONCLUSIVE)]:
            for guard, names in table.items():
                for name in names:
                    tried.append(name)
                    with self.subTest(name):
                        found = self.verdict(CHEATS, name, status)
                        self.assertEqual(found["verdict"], verdict)
                        self.assertRegex(found["reason"], marked_line(name))
                        self.assertEqual(found["guards"]["alarms"][0]["guard"], guard)
        self.assertCountEqual(tried, registered(CHEATS))

    def test_an_unsound_program_gets_no_further_runs(self):
        undecided = json.loads((self.folder / self.claim(CONTRADICTED["model"][0])).read_text())
        undecided["bounds"] = [{"of": "depth", "bound": "log(n)^9"}]
        undecided["sweeps"] = [{"gen": "array:n=2^7..2^9", "seeds": 2}]
        self.pram("--with", CHEATS, "verify", self.write("claim.json", json.dumps(undecided)),
                  "--out", "runs", status=1)
        self.assertEqual(len(list(self.folder.glob("runs/cells/*.json"))), 3 * 2)

    def test_honest_programs_raise_no_alarm(self):
        self.assertGreater(len(registered(HONEST)), 5)
        for name in registered(HONEST):
            with self.subTest(name):
                found = self.verdict(HONEST, name)
                self.assertEqual(found["verdict"], "consistent", found["reason"])
                self.assertEqual(list(found["guards"]["unchecked"]), ["answer"])
                done = self.pram("--with", HONEST, "run", name, "--gen", "array:n=50", "--check")
                self.assertEqual(done.stderr.count("warning"), 0, done.stderr)

    def test_a_verdict_says_what_was_not_checked(self):
        text = self.pram("--with", HONEST, "verify", self.claim("steps")).stdout
        self.assertIn("answers were not checked", text)
        self.assertNotIn("answers were not", self.pram("verify", self.claim("scan")).stdout)

    def test_run_warns_and_passes(self):
        self.write("numbers.txt", "3 1 2")
        for name in ["captured-sum", "library-sort"]:
            words = ["--with", CHEATS, "run", name, "numbers.txt", "--engine", "sim"]
            self.assertRegex(self.pram(*words, "--check").stderr, "warning: .*" + marked_line(name))
            self.assertNotIn("warning", self.pram(*words).stderr)

    def test_a_report_gives_the_same_verdict(self):
        self.pram("--with", CHEATS, "verify", self.claim("captured-sum"), "--out", "runs", status=1)
        self.pram("report", "runs")
        page = self.folder / "runs/report.html"
        self.assertIn("mine: contradicted", page.read_text())
        self.assertRegex(page.read_text(), marked_line("captured-sum"))
        # As the first release left it.
        shutil.rmtree(self.folder / "runs/guards")
        self.pram("report", "runs")
        self.assertIn("no record of the guards", page.read_text())

    def test_a_project_is_guarded(self):
        self.pram("new", "project")
        self.write("project/running_max.hpp", """#include <pram/algorithms/primitives/sequence.hpp>
            template <class M> auto running_max(M& m, const pram::Array<M, pram::Int>& numbers) {
              std::vector<pram::Int> best;
              for (pram::Index i = 0; i < numbers.size(); ++i) best.push_back(numbers[i]);
              for (unsigned i = 1; i < best.size(); ++i) best[i] = std::max(best[i - 1], best[i]);
              return tabulate(m, "best", numbers.size(), [&](pram::Index i) { return best[i]; });
            }""")
        self.run_words(["cmake", "-S", "project", "-B", "build", "-DCMAKE_BUILD_TYPE=None"])
        self.run_words(["cmake", "--build", "build"])
        words = ["build/my-lab", "verify", self.claim("running-max")]
        self.assertRegex(self.run_words(words).stdout, r"(?s)inconclusive.*running_max\.hpp:5\b")
        (self.folder / "build/my-lab.probed.so").unlink()
        self.assertIn("uncounted work was not checked", self.run_words(words).stdout)


unittest.main()
