"""The page that plays a trace, in Chromium."""

import unittest

from browser import Browser, find_chromium
from trace_case import EXAMPLES, MARKUP, TraceCase


@unittest.skipUnless(find_chromium(), "needs chromium")
class Player(TraceCase):
    @classmethod
    def setUpClass(cls):
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.close)

    def tearDown(self):
        self.assertEqual(self.browser.errors + self.browser.remote_requests, [])

    def open(self, trace):
        self.pram("trace render -o t.html", str(trace))
        self.browser.open(self.folder / "t.html")

    def counters(self):
        depth, work, active = (int(text.replace(",", "")) for text in self.browser.texts("dd"))
        return {"depth": depth, "work": work, "active": active}

    def first_array(self):
        return self.browser.texts(".array:first-child .value")

    def test_a_scan_plays_forwards_and_backwards(self):
        (self.folder / "a.txt").write_text((EXAMPLES / "numbers.txt").read_text())
        cost = self.json_of("run scan a.txt --trace t.json")["cost"]
        self.open("t.json")
        self.assertEqual(self.first_array(), "3 1 7 0 4 1 6 3".split())
        states = [self.browser.texts("main")]
        work = 0
        for time in range(1, cost["depth"] + 1):
            self.browser.press("ArrowRight")
            now = self.counters()
            work += now["active"]
            self.assertEqual((now["depth"], now["work"]), (time, work))
            states.append(self.browser.texts("main"))
        self.assertEqual(work, cost["work"])
        self.assertEqual(self.first_array(), "3 4 11 11 15 16 22 25".split())
        self.assertTrue(any("Ra[2] = 7" in state[0] for state in states))
        for state in states[-2:-8:-1]:
            self.browser.press("ArrowLeft")
            self.assertEqual(self.browser.texts("main"), state)
        self.browser.press("Home")
        self.browser.click("#forward")
        self.assertEqual(self.counters()["depth"], 1)
        self.browser.press("PageDown")
        self.assertEqual(self.counters(), {"depth": 5, "work": 17, "active": 4})

    def test_a_stopped_run_opens_at_its_conflict(self):
        self.open(EXAMPLES / "conflict.json")
        self.assertIn("EREW conflict", self.browser.texts("#message")[0])
        self.assertEqual(len(self.browser.texts("#culprits button")), 2)
        for button in ("first-child", "last-child"):
            self.browser.click("#culprits button:" + button)
            self.assertTrue(self.browser.texts("tr.conflict"))
            self.assertEqual(len(self.browser.texts(".cell.conflict")), 1)

    def test_coarser_traces_reach_the_same_totals(self):
        for options in ["n=16 --trace-detail phases", "n=100", "n=900"]:
            cost = self.json_of(f"run bellman-ford --trace t.json --gen grid:{options}")["cost"]
            self.open("t.json")
            self.assertIn("This trace", self.browser.texts("#notice")[0])
            self.browser.press("End")
            now = self.counters()
            self.assertEqual((now["work"], now["depth"]), (cost["work"], cost["depth"]))
            self.assertIn("relax", self.browser.texts("#rows")[0])

    def test_names_stay_text_and_concurrent_writes_combine(self):
        self.write_trace_with_markup("t.json")
        self.open("t.json")
        self.browser.press("ArrowRight")
        self.browser.press("ArrowRight")
        self.assertEqual(self.first_array(), ["9"])
        for name in MARKUP:
            self.assertIn(name, "".join(self.browser.texts("header, main")))
        self.assertEqual(self.browser.texts("img"), [])


if __name__ == "__main__":
    unittest.main()
