"""The page that plays a trace, in Chromium."""

import json
import shutil
import unittest

from browser import Browser, find_chromium
from trace_case import EXAMPLES, MARKUP, ROOT, TOWN, TraceCase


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

    def cells_of_first_array(self):
        return dict(zip(self.browser.texts(".array:first-child .index"), self.first_array()))

    def test_steps_by_round_and_by_phase(self):
        run = self.json_of(f"run bellman-ford {shutil.copy(TOWN, self.folder)} --trace t.json")
        self.open("t.json")
        self.browser.press("p")
        self.assertEqual(self.browser.texts("#place"), ["reverse"])
        self.assertEqual(self.counters()["work"], run["phases"][0]["work"])
        self.browser.press("r")
        for number, library in enumerate(["unreached", "distance 9\nparent museum",
                                          "distance 8\nparent park"], 1):
            self.browser.press("PageDown" if number == 2 else "r")
            self.assertEqual(self.browser.texts("#place"), [f"round {number} of 5 › relax"])
            self.assertEqual(self.cells_of_first_array()["library"], library)
        self.browser.click("#round-back")
        self.assertEqual(self.browser.texts("#place"), ["round 2 of 5 › relax"])
        self.browser.click("#round-strip span:last-child")
        self.assertEqual(self.counters()["depth"], run["cost"]["depth"])

    def test_steps_over_a_kernel_or_into_it_and_keeps_what_it_touches_in_view(self):
        self.pram("run bellman-ford --trace t.json", TOWN)
        self.open("t.json")
        self.browser.press("p")
        end_of_sort = self.counters()["depth"]
        self.assertIn("sort 15 arcs", self.browser.texts("#rows")[0])
        self.assertIn("group_by_index(", self.browser.texts("#rows code")[0])
        self.browser.press("ArrowLeft")
        start = self.counters()["depth"]
        self.assertLess(start, end_of_sort - 20)
        self.browser.press("k")
        self.browser.press("ArrowRight")
        self.assertEqual(self.counters()["depth"], start + 1)
        self.assertNotIn("sort 15 arcs", self.browser.texts("#rows")[0])
        for _ in range(2):
            hidden = self.browser.evaluate("""(() => {
                const hidden = [];
                KEYS.Home();
                while (now < trace.rounds[0].to) {
                    KEYS.ArrowRight();
                    const arrays = [...document.querySelectorAll(".array")];
                    const touched = arrays.filter((array) => array.querySelector(".cell b"));
                    if (touched.some((array, i) => array !== arrays[i]) ||
                        touched[0]?.getBoundingClientRect().bottom > innerHeight) hidden.push(now);
                }
                return hidden;
            })()""")
            self.assertEqual(hidden, [])
            self.browser.click("#over")

    def test_renumbered_vertices_get_no_wrong_labels(self):
        self.pram("run tradeoff-basic --set t=4 --trace t.json", TOWN)
        self.open("t.json")
        # The second round works on the source and the last three vertices, numbered 0 to 3.
        ends = self.browser.evaluate("""operations
            .filter((one) => one.time > trace.rounds[1].from && writes(one) &&
                             /^(lists|found)/.test(trace.arrays[one.array].name))
            .map((one) => one.value.split("end ")[1])""")
        self.assertLessEqual({"school", "bridge", "harbour"}, set(ends))
        self.assertFalse({"market", "park", "museum", "library"} & set(ends))

    def test_labels_and_code_stay_text(self):
        trace = json.loads((ROOT / "tests/traces/version1-kernels.json").read_text())
        trace["labels"][0], trace["kernels"][0]["does"], trace["code"][0] = MARKUP
        (self.folder / "t.json").write_text(json.dumps(trace))
        self.open("t.json")
        self.browser.press("ArrowRight")
        for name in MARKUP:
            self.assertIn(name, self.browser.texts("main")[0])
        self.assertEqual(self.browser.texts("img"), [])

    def test_a_stopped_run_opens_at_its_conflict(self):
        self.open(EXAMPLES / "conflict.json")
        self.assertIn("EREW conflict", self.browser.texts("#message")[0])
        self.assertEqual(len(self.browser.texts("#culprits button")), 2)
        for button in ("first-child", "last-child"):
            self.browser.click("#culprits button:" + button)
            self.assertTrue(self.browser.texts("tr.conflict"))
            self.assertEqual(len(self.browser.texts(".cell.conflict")), 1)

    def test_coarser_traces_reach_the_same_totals(self):
        for options in ["n=16 --trace-detail phases", "n=121", "n=900"]:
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
