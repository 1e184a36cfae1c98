"""pram report: its files, and its page in a browser."""

import shlex
import shutil
import unittest
import xml.etree.ElementTree

from browser import Browser, find_chromium
from lab_case import LabCase, bound, claim, sweep

ODD = "../'\"<b>&amp;`echo x`@a\\ $_{x}%s"
ODD_FORMULA = "growing_part.work"


class ReportTest(LabCase):
    def report_on_claims(self):
        odd = claim(id=ODD, theorem=ODD, statement="</p><script>alert(1)</script>",
                    bounds=[bound("n^1.5", of=ODD_FORMULA, why=ODD)],
                    lemmas=[{"name": ODD, "of": "rounds", "at_most": "1", "why": ODD}],
                    sweeps=[sweep(baselines=[{"algorithm": "sort"}, {"algorithm": "scan"}])])
        false = claim(bounds=[bound("n^0.5")], algorithm="sort",
                      sweeps=[sweep(set=[], controls=[bound("1")])])
        self.pram("verify", self.write(odd, "it's.json"), self.write(false), "--out", "out", status=1)
        self.pram("report", "out")

    def figure_texts(self, pattern):
        (file,) = self.folder.glob("out/figures/" + pattern + ".svg")
        self.assertEqual(file.with_suffix(".pdf").read_bytes()[:5], b"%PDF-")
        texts = xml.etree.ElementTree.parse(file).iter("{http://www.w3.org/2000/svg}text")
        return {"".join(text.itertext()).strip() for text in texts}

    def test_the_figures_and_tables_of_claims(self):
        self.report_on_claims()
        self.assertLess({ODD_FORMULA, ODD_FORMULA + " = O(n^1.5)", "real count: n^1.50"},
                        self.figure_texts("*growing-part-work"))
        self.assertLess({"known", "sort", "scan"}, self.figure_texts("*s-1-tradeoff-n"))
        self.assertIn("soft count: n^1.00", self.figure_texts("mine-1-work"))
        self.assertIn("control: work = O(1)", self.figure_texts("mine-1-ratio"))
        self.assertLess({"fixed part", "growing part"}, self.figure_texts("*phases-work"))
        self.assertIn("| mine | Theorem 1 | contradicted | work = O(n^0.5) |",
                      (self.folder / "out/table.md").read_text())
        self.assertIn(r"\$\_\{x\}\%s", (self.folder / "out/table.tex").read_text())
        self.assertEqual({path.name for path in self.folder.iterdir()},
                         {"out", "it's.json", "claim.json"})

    def test_a_plain_sweep_gets_plots_along_each_key(self):
        self.pram("sweep", "tradeoff-basic", "dijkstra", "--gen", "random:n=16..64,m=3*n",
                  "--set", "t=1..4", "--out", "out")
        self.pram("report", "out")
        self.assertLess({"tradeoff-basic t=2", "dijkstra"}, self.figure_texts("work-n"))
        self.assertLess({"tradeoff-basic n=64", "dijkstra n=64"}, self.figure_texts("tradeoff-t"))
        self.assertEqual(list(self.folder.glob("out/figures/*-m.svg")), [])

    def test_a_phase_name_stays_text_in_gnuplot(self):
        self.pram("sweep", "known", "--gen", "array:n=4,8", "--out", "out")
        for file in self.folder.glob("out/cells/*"):
            file.write_text(file.read_text().replace("fixed part", r"'`echo x`@a\"<b>&_{x}\\"))
        self.pram("report", "out")
        self.assertIn("’`echo x`@a\"<b>&_{x}\\", self.figure_texts("phases-work-known"))

    def test_what_is_missing_is_named(self):
        self.assertIn("experiment.json", self.pram("report", ".", status=2).stderr)
        self.pram("sweep", "sort", "--gen", "array:n=8", "--out", "out")
        self.assertIn("gnuplot-nox", self.pram("report", "out", status=2, env={"PATH": "/none"}).stderr)

    @unittest.skipUnless(find_chromium(), "needs chromium")
    def test_the_page_stands_alone(self):
        self.report_on_claims()
        figures = len(list(self.folder.glob("out/figures/*.svg")))
        page = shutil.move(self.folder / "out/report.html", self.folder / "alone.html")
        with Browser() as browser:
            browser.open(page)
            self.assertEqual(browser.texts("h2"), [ODD + ": consistent", "mine: contradicted"])
            self.assertEqual(browser.texts("script, b"), [])
            self.assertEqual(browser.evaluate("[...document.images].map(i => i.naturalWidth > 0)"),
                             [True] * figures)
            browser.click("a[href='#claim-2']")
            self.assertEqual(browser.texts(":target"), ["mine: contradicted"])
            browser.resize(400, 800)
            self.assertLessEqual(browser.evaluate("document.documentElement.scrollWidth"), 400)
            self.assertEqual(browser.errors + browser.remote_requests, [])
            command = shlex.split(browser.texts("pre")[0].splitlines()[0])
        self.pram(*command[1:], status=1)
        self.assertEqual(self.rows("DIR"), self.rows("out"))


if __name__ == "__main__":
    unittest.main()
