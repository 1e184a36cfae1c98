"""In every lab the solution passes, and the starter and typical mistakes fail for their reasons."""

import json
import runpy
import unittest

from lab_case import EXERCISES, PRAM, LabCase, file_of, solution, with_body, with_edit
from wrong import WRONG

PICTURES = runpy.run_path(str(EXERCISES / "solutions" / "draw_pictures.py"))

# One iteration's long walk is both much work and much depth; so are n rounds where few would do.
WASTE_DEPTH_TOO = {"find_depths", "merge_sort"}


class EveryLab(LabCase):
    def labs(self):
        labs = json.loads(self.pram("lab", "list", "--json").stdout)["labs"]
        self.assertEqual(list(WRONG), [lab["name"] for lab in labs])
        return labs

    def for_each_mistake(self, mistake, check):
        """Without ThreadSanitizer, so that the verdicts are shown not to need it."""
        for lab in self.labs():
            with self.subTest(lab["name"]):
                text = solution(lab["name"])
                for change in WRONG[lab["name"]][mistake]:
                    text = (with_body if isinstance(change, tuple) else with_edit)(text, *change)
                grade = self.grade(lab["name"], text, "--no-sanitizer")
                self.assertNotIn("compile", grade.failed(), grade.check("compile")["detail"])
                self.assertEqual(1, grade.status)
                self.assertLess(grade.json["score"], 100)
                for function in lab["functions"]:
                    check(grade, function["name"])

    def test_the_solution_passes(self):
        for lab in self.labs():
            with self.subTest(name := lab["name"]):
                grade = self.grade(name, solution(name), *PICTURES["options_for"](name))
                self.assertEqual((0, set(), 100), (grade.status, grade.failed(), grade.json["score"]))
                self.assertEqual("no warnings", grade.check("compile")["summary"])
                self.assertLessEqual({check["check"] for check in grade.json["checks"]
                                      if check["status"] == "skipped"}, {"sanitizer"})
                if name != "race":
                    self.assert_picture_is_current(name)

    def test_the_starter_compiles_and_fails(self):
        for lab in self.labs():
            with self.subTest(name := lab["name"]):
                self.assertEqual(0, self.pram("lab", "start", name, name).returncode)
                self.assertEqual({file_of(name, ending) for ending in (".hpp", ".md", ".svg")},
                                 {path.name for path in (self.folder / name).iterdir()})
                options = PICTURES["options_for"](name) if name == "race" else ["--no-sanitizer"]
                grade = self.grade_at(name, *options)
                self.assertEqual((1, 0), (grade.status, grade.json["score"]))
                self.assertEqual("passed", grade.check("compile")["status"])
                if name == "race":
                    self.assertEqual({"rules", "model", "threads"}, grade.failed() - {"sanitizer"})
                    self.assert_picture_is_current(name)
                    continue
                for function in lab["functions"]:
                    self.assertEqual({"answer"}, grade.failed(function["name"]))

    def assert_picture_is_current(self, name):
        self.assertEqual(PICTURES["words_in"]((EXERCISES / name / file_of(name, ".svg")).read_text()),
                         PICTURES["words_in"](PICTURES["picture_of"](PRAM, name, self.folder)),
                         "run lab/exercises/solutions/draw_pictures.py")

    def test_the_handout_states_what_the_grader_checks(self):
        for lab in self.labs():
            with self.subTest(name := lab["name"]):
                handout = (EXERCISES / name / file_of(name, ".md")).read_text()
                self.assertTrue(handout.startswith(f"# Lab {lab['number']}: {lab['title']}\n"))
                for part in ["## Goal", f"]({file_of(name, '.svg')})", "## Task", "## Hints"]:
                    self.assertIn(part, handout)
                for function in lab["functions"]:
                    self.assertIn("| `{name}` | {model} | {work} | {depth} |".format(**function),
                                  handout)

    def test_sequential_code_fails_on_depth_alone(self):
        def check(grade, function):
            self.assertEqual({"depth"}, grade.failed(function))

        self.for_each_mistake("sequential", check)

    def test_racy_code_breaks_the_model(self):
        def check(grade, function):
            self.assertIn("conflict on", grade.check("model", function)["detail"])
            self.assertFalse({"rules", "work", "depth"} & grade.failed(function))
            self.assertRegex(grade.json["next"], r"^Next \(\w+: model\)")
            self.assertLessEqual(grade.json["score"], 20)

        self.for_each_mistake("racy", check)

    def test_wasteful_code_fails_on_work(self):
        def check(grade, function):
            self.assertEqual({"work", "depth"} if function in WASTE_DEPTH_TOO else {"work"},
                             grade.failed(function))

        self.for_each_mistake("wasteful", check)

    def test_a_captured_variable_breaks_the_rules_though_the_simulator_sees_nothing(self):
        def check(grade, function):
            self.assertRegex(grade.check("rules")["detail"],
                             r"the (foreach|step) at \w+\.hpp:\d+ changes a variable from outside")
            self.assertEqual({"rules"}, grade.failed(function) - {"threads"})
            self.assertEqual(0, grade.json["score"])

        self.for_each_mistake("outside", check)

    def test_the_ready_made_primitive_is_refused(self):
        def check(grade, _):
            self.assertEqual({"rules"}, grade.failed())
            self.assertIn("ready-made", grade.check("rules")["summary"])
            self.assertEqual(0, grade.json["score"])

        self.for_each_mistake("ready-made", check)


if __name__ == "__main__":
    unittest.main()
