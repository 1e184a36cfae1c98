"""`pram lab` as students and teachers use it, and on submissions that misbehave."""

import json
import os
import shlex
import signal
import subprocess
import time
import unittest
import xml.etree.ElementTree as xml

from lab_case import CXX, PRAM, LabCase, quick_compiler, script, solution
from lab_case import with_body, with_edit

CAPTURED = "Int total = 0; m.foreach(a.size(), [&](Index i) { total += a[i]; }); return total;"

WORDY_SQUARING = """
  const Index w = t + 1, c = w * w;
  m.foreach(end.size() / w, [&](Index u) {
    Array<M, Int> to(m, "to", c), far(m, "far", c), dead(m, "dead", c, 0), rank(m, "rank", c, 0);
    const auto second = [&](Index k) -> Index { return end[u * w + k / w] * w + k % w; };
    m.foreach(c, [&](Index k) { to[k] = end[second(k)]; });
    m.foreach(c, [&](Index k) { far[k] = length[u * w + k / w] + length[second(k)]; });
    const auto before = [&](Index j, Index i) {
      return far[j] < far[i] || (far[j] == far[i] && (to[j] < to[i] || (to[j] == to[i] && j < i)));
    };
    m.foreach(c, [&](Index i) {
      m.foreach(c, [&](Index j) { if (to[i] == to[j] && before(j, i)) dead[i].write_common(1); });
    });
    m.foreach(c, [&](Index i) {
      m.foreach(c, [&](Index j) { if (!dead[j] && before(j, i)) rank[i].write_add(1); });
    });
    m.foreach(c, [&](Index i) {
      if (dead[i] || rank[i] >= w) return;
      new_end[u * w + rank[i]] = to[i];
      new_length[u * w + rank[i]] = far[i];
    });
  });"""


def sum_with(body):
    return with_body(solution("sum"), "sum", body)


def sum_after(statement):
    """The solution, which first runs `statement` at line 10."""
    lines = solution("sum").splitlines()
    assert lines[9].startswith("Int sum(")
    lines[9] += statement
    return "\n".join(lines)


class Start(LabCase):
    def test_it_never_overwrites_and_restores_what_is_missing(self):
        self.assertEqual(0, self.pram("lab", "start", "1", "a/b").returncode)
        work, handout, picture = (self.folder / "a/b" / f"sum.{end}" for end in ("hpp", "md", "svg"))
        work.write_text("mine")
        handout.unlink()
        picture.unlink()
        picture.symlink_to("elsewhere")
        again = self.pram("lab", "start", "sum", "a/b")
        self.assertEqual((0, "mine"), (again.returncode, work.read_text()))
        self.assertIn("Kept a/b/sum.hpp", again.stdout)
        self.assertTrue(handout.exists() and picture.is_symlink() and not picture.exists())

    def test_bad_usage_names_its_cause(self):
        for lab in "sum", "scan":
            self.pram("lab", "start", lab, "both")
        (self.folder / "empty").mkdir()
        before = (self.folder / "both/sum.hpp").read_text()
        for command, cause in [("start sums x", "the labs are sum, scan"),
                               ("start sum both/sum.hpp", "not a folder"),
                               ("check nowhere", "there is no nowhere"),
                               ("check empty", "holds no lab"),
                               ("check both", "several labs"),
                               ("check both/sum.md", "not the file of a lab"),
                               ("check both/sum.hpp --lab scan", "not the file of the lab scan"),
                               ("check both/sum.hpp --junit both/sum.hpp", "named twice"),
                               ("check both/sum.hpp --draw run.gif", ".svg"),
                               ("check both/sum.hpp --size 4", "need --draw"),
                               ("check both/sum.hpp --trace t --function f", "only sum")]:
            with self.subTest(command):
                done = self.pram("lab", *command.split())
                self.assertEqual(2, done.returncode)
                self.assertIn(cause, done.stderr)
        done = self.pram("lab", "check", "both/sum.hpp", CXX="no-such-compiler")
        self.assertEqual(2, done.returncode)
        self.assertIn("cannot start the compiler 'no-such-compiler'", done.stderr)
        self.assertEqual(before, (self.folder / "both/sum.hpp").read_text())
        self.assertFalse((self.folder / "x").exists())


class FirstEvening(LabCase):
    def test_from_the_starter_to_a_pass(self):
        folder = "my \"first\" lab = é"
        advice = self.pram("lab", "start", "sum", folder).stdout.split("then run: ")[1]
        self.assertEqual(["pram", "lab", "check", folder], shlex.split(advice))
        first = self.pram("lab", "check", folder, "--draw", "run.html", "--trace", "run.json")
        self.assertEqual(1, first.returncode)
        self.assertRegex(first.stdout, r"FAIL +answer +wrong for n = 2\n +input +a = \[\d, \d\]\n"
                                       r" +expected +result = \d+\n +got +result = \d\n")
        self.assertIn("Next (sum: answer)", first.stdout)
        self.assertIn("sum for n = 2", (self.folder / "run.html").read_text())
        self.assertEqual(8, json.loads(self.pram("trace", "stats", "run.json", "--json").stdout)["work"])

        (self.folder / folder / "sum.hpp").write_text(solution("sum"))
        self.folder /= folder
        second = self.pram("lab", "check")
        self.assertEqual(0, second.returncode)
        self.assertIn("Passed: 100 of 100 points.\nNext: pram lab start scan", second.stdout)

    def test_a_constant_depth_has_room_for_cells_that_are_read_again(self):
        text = with_body(solution("nearest"), "square_lists", WORDY_SQUARING)
        self.assertEqual(set(), self.grade("nearest", text, "--no-sanitizer").failed())

    def test_a_later_lab_may_use_the_students_own_scan(self):
        self.pram("lab", "start", "pack", "pack")
        (self.folder / "scan.hpp").write_text(solution("scan"))
        text = with_edit(solution("pack"), "<pram/algorithms/primitives/scan.hpp>", '"../scan.hpp"')
        (self.folder / "pack/pack.hpp").write_text(
            with_edit(text, "scan(m, keep, 0, plus, place.slice());", "prefix_sums(m, keep, place);"))
        self.assertEqual(0, self.pram("lab", "check", "pack", CXX=quick_compiler(True)).returncode)
        (self.folder / "scan.hpp").write_text("#include <pram/algorithms/primitives/pack.hpp>")
        self.assertIn("scan.hpp:1: pram/algorithms/primitives/pack.hpp is not allowed",
                      self.pram("lab", "check", "pack").stdout)


class Misbehaviour(LabCase):
    def assert_answer_fails(self, grade, summary, detail=""):
        self.assertEqual((1, {"answer"}), (grade.status, grade.failed()))
        self.assertRegex(grade.check("answer")["summary"], summary)
        self.assertIn(detail, grade.check("answer")["detail"])

    def test_a_compile_error_is_short_and_explained(self):
        for text, error, advice in [
                (sum_after("return std::max(a[0], Int{0});"), "sum.hpp:10:", "Int x = a[i]"),
                (sum_after("auto x = a[0]; return x;"), "sum.hpp:10:", "Int x = a[i]"),
                (sum_after("a[0] = 1;"), "sum.hpp:10:", "is const"),
                (sum_after("m.foreach(1, [](Index i) { a[i].read(); });"), "sum.hpp:10:", "[&]"),
                (sum_after("return std::max(0, a.size());"), "sum.hpp:10:", "std::max<Int>"),
                (solution("sum").replace(" sum(", " add("), "sum", "names and parameters")]:
            with self.subTest(advice):
                grade = self.grade("sum", text)
                self.assertEqual((1, {"compile"}), (grade.status, grade.failed()))
                self.assertIn(error, grade.check("compile")["detail"])
                self.assertLess(len(grade.check("compile")["detail"]), 1000)
                self.assertNotIn("pram/sim", grade.check("compile")["detail"])
                self.assertIn(advice, grade.json["next"])
        grade = self.grade("merge-sort", with_edit(solution("merge-sort"), "merged.slice()", "merged"))
        self.assertIn("b.slice()", grade.json["next"])

    def test_a_crash_names_the_smallest_input(self):
        for statement, summary in [("if (a.size() == 3) return sum(m, a) + 1;", "crashes .* n = 3"),
                                   ("if (a.size() == 4) exit(0);", "ends the program .* n = 4")]:
            with self.subTest(summary):
                self.assert_answer_fails(self.grade("sum", sum_after(statement)), summary)

    def test_an_index_out_of_range_names_its_line(self):
        self.assert_answer_fails(self.grade("sum", sum_after("if (a.size() > 4) return a[5];")),
                                 "stops for n = 5", "read at sum.hpp:10")

    def test_endless_loops_are_stopped(self):
        for statement, detail in [('while (a.size() == 2) puts("again");', "printed   again"),
                                  ("if (a.size() == 2) pause();", "")]:
            with self.subTest(statement):
                text = "#include <cstdio>\n#include <unistd.h>\n" + sum_after(statement)
                self.assert_answer_fails(self.grade("sum", text, "--time-limit", 1),
                                         "does not end within .* n = 2", detail)
        self.assert_answer_fails(self.grade("sum", sum_after("while (a[0] != 0) {}")),
                                 "does not end for n = 1", "passed the limit")

    def test_a_huge_array_is_refused(self):
        grade = self.grade("sum", sum_after('Array<M, Int> big(m, "big", a.size() * a.size());'))
        self.assertEqual({"work"}, grade.failed())
        self.assertIn("the array 'big'", grade.check("work")["detail"])

    def test_a_fault_that_only_large_inputs_reach_is_found(self):
        grade = self.grade("sum", sum_after("if (a.size() > 1000) {" + CAPTURED + "}"))
        self.assertEqual({"rules"}, grade.failed())

    def test_a_tree_is_not_of_constant_depth_though_it_fits_the_constant(self):
        text = solution("maximum")
        tree = text[text.index("  const auto winner"):text.rindex("}")]
        grade = self.grade("maximum", with_body(text, "maximum_crcw", tree))
        self.assertEqual({"depth"}, grade.failed())
        self.assertIn("must be constant", grade.check("depth", "maximum_crcw")["summary"])

    def test_an_interrupt_leaves_nothing_behind(self):
        scratch = self.folder / "scratch"
        scratch.mkdir()
        (self.folder / "sum.hpp").write_text("#include <unistd.h>\n" + sum_after("pause();"))
        with subprocess.Popen([PRAM, "lab", "check", self.folder, "--time-limit", "600"],
                              env=os.environ | {"TMPDIR": scratch, "CXX": quick_compiler(True)}) as run:
            while run.poll() is None and not list(scratch.glob("*/attempt")):
                time.sleep(0.02)
            run.send_signal(signal.SIGINT)
        self.assertEqual((130, []), (run.returncode, list(scratch.iterdir())))


class Rules(LabCase):
    def test_uncounted_work_is_refused_by_name(self):
        for statement, name in [("std::vector<Int> v;", "std::vector"),
                                ("std :: atomic<Int> total;", "std::atomic"),
                                ("using namespace std;", "using namespace std"),
                                ("Int k = 1'000; Int* p = new Int[k];", "`new`")]:
            with self.subTest(statement):
                rules = self.grade("sum", sum_after(statement)).check("rules")
                self.assertRegex(rules["detail"], "^sum.hpp:10: .*" + name)

    def test_global_and_static_variables_are_refused(self):
        text = "long calls;\n" + sum_after("static Int total; total = ++calls;")
        self.assertEqual(["`calls` is a global or static variable",
                          "`total` is a global or static variable"],
                         sorted(self.grade("sum", text).check("rules")["detail"].splitlines()))

    def test_branches_may_not_share_a_variable(self):
        grade = self.grade("sum", sum_with("""
  Int total = 0;
  const auto add = [&](const auto& self, Index begin, Index end) -> void {
    if (end - begin == 1) { total += a[begin]; return; }
    const Index middle = (begin + end) / 2;
    m.fork([&] { self(self, begin, middle); }, [&] { self(self, middle, end); });
  };
  add(add, 0, a.size());
  return total;"""))
        self.assertIn("the fork at", grade.check("rules")["detail"])

    def test_a_plain_loop_that_grows_is_refused(self):
        rules = self.grade("sum", sum_after("""
  m.foreach(a.size(), [&](Index i) {
    Int x = i;
    for (Index j = 0; j < a.size(); ++j) x = x * x % 7;
  });""")).check("rules")
        self.assertEqual("failed", rules["status"])
        self.assertRegex(rules["detail"], r"sum\.hpp:\d+ repeats while the counted work")

    def test_harmless_code_passes(self):
        text = "#include <iostream>\nconst long table[] = {1, 2};\n" + sum_after(r"""
  static const char* const note = "new std::vector";  /* std::sort */  // malloc
  if (a.size() < 4) std::cout << note << '"' << table[a.size() % 2] << std::endl;
  Int left = 0, right = 0;
  m.phase("aside", [&] { m.fork([&] { left = m.random(9); }, [&] { right = 2; }); });
  m.observe("both", left + right);""")
        grade = self.grade("sum", text)
        self.assertEqual((0, set()), (grade.status, grade.failed()), grade.json)

    def test_a_combining_write_on_a_wide_cell_is_no_race(self):
        grade = self.grade("race", with_edit(solution("race"), "return empty[0];", """
  Array<M, Int128> wide(m, "wide", 1, 0);
  m.foreach(n, [&](Index) { wide[0].write_add(1); });
  return empty[0];"""))
        self.assertEqual(set(), grade.failed())


class Sanitizer(LabCase):
    def test_it_names_both_accesses(self):
        check = self.grade("sum", sum_with(CAPTURED)).check("sanitizer")
        if "not available" in check["summary"]:
            self.skipTest(check["summary"])
        self.assertEqual("data race for n = 2", check["summary"])
        self.assertRegex(check["detail"], r"(?s)(a (read|write) at sum.hpp:11\n.*){2}")

    def test_without_it_the_marks_are_the_same(self):
        compiler = script("plain", 'case "$*" in *=thread*) echo "cannot find -ltsan"; exit 1;; esac\n'
                                   f'exec {shlex.quote(CXX)} "$@"')
        grade = self.grade("sum", solution("sum"), compiler=compiler)
        self.assertEqual((0, 100), (grade.status, grade.json["score"]))
        self.assertIn("not available", grade.check("sanitizer")["summary"])


class Reports(LabCase):
    def read_reports(self):
        return (xml.parse(self.folder / "junit.xml").find("testsuite"),
                json.loads((self.folder / "results.json").read_text()))

    def test_junit_and_gradescope_agree_and_keep_text_as_text(self):
        text = "#include <cstdio>\n" + with_body(solution("maximum"), "maximum_crew",
                                                 r'puts("</failure>&\"\x1b\xff"); return a[0];')
        grade = self.grade("maximum", text, "--junit", "junit.xml", "--gradescope", "results.json")
        suite, results = self.read_reports()
        self.assertEqual([50, 50, 100], [grade.json["score"], results["score"],
                                         sum(test["max_score"] for test in results["tests"])])
        self.assertEqual(50, sum(test["score"] for test in results["tests"]))
        self.assertEqual([14, 1, len(suite.findall("*/skipped"))],
                         [int(suite.get(count)) for count in ("tests", "failures", "skipped")])
        (case,) = suite.findall("testcase[failure]")
        self.assertEqual({"classname": "maximum.maximum_crew", "name": "answer"}, case.attrib)
        (test,) = (test for test in results["tests"] if test["name"] == "maximum_crew: answer")
        for output in case.find("failure").text, test["output"]:
            self.assertIn('</failure>&"\ufffd\ufffd', output)

    def test_a_missing_file_still_gets_its_reports(self):
        grade = self.grade_at(".", "--lab", "sum", "--junit", "junit.xml", "--gradescope",
                              "results.json")
        suite, results = self.read_reports()
        self.assertEqual((1, "1", 0), (grade.status, suite.get("failures"), results["score"]))
        self.assertIn("called sum.hpp", results["output"])


if __name__ == "__main__":
    unittest.main()
