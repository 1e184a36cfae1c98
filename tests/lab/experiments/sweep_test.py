"""pram sweep: counts, resuming, limits and shards."""

import json
import os
import pathlib
import pty
import resource
import shutil
import signal
import subprocess
import time
import unittest

from lab_case import HERE, PRAM, LabCase

SMALL = ["sweep", "tradeoff-basic", "dijkstra", "--gen", "random:n=8..32,m=3*n", "--set", "t=1,2",
         "--seeds", "2"]


def faulty(fault):
    return ["sweep", "faulty", "--gen", "array:n=16..128", "--set", f"fault={fault}", "--seeds", "1",
            "--out", "out"]


def is_running(process):
    try:
        return pathlib.Path(f"/proc/{process}/stat").read_text().split()[2] != "Z"
    except OSError:
        return False


class SweepTest(LabCase):
    def statuses(self):
        return [row["status"] for row in self.rows("out")]

    def wait_until(self, condition):
        deadline = time.monotonic() + 60
        while not condition():
            self.assertLess(time.monotonic(), deadline)
            time.sleep(0.02)

    def test_words_and_decimals(self):
        self.pram("sweep", "scc", "approx-sssp", "--gen", "random:n=8", "--seeds", "1", "--out", "out",
                  "--set", "reachability=plain,shortcut", "--set", "eps=0.5,0.1")
        self.assertEqual({(row["reachability"], row["eps"]) for row in self.rows("out")},
                         {("plain", ""), ("shortcut", ""), ("", "0.5"), ("", "0.1")})
        self.assertEqual(self.statuses(), ["done"] * 4)

    def test_a_number_may_share_its_name_with_a_word_of_the_catalog(self):
        self.pram("sweep", "faulty", "--gen", "array:n=8", "--set", "step=1..4", "--seeds", "1",
                  "--out", "out")
        self.assertEqual([row["step"] for row in self.rows("out")], ["1", "2", "4"])

    def test_each_row_is_what_run_counts(self):
        self.pram(*SMALL, "--out", "out")
        rows = self.rows("out")
        self.assertEqual(len(rows), 3 * (2 + 1) * 2)
        for row in rows:
            settings = ["--set", "t=" + row["t"]] if row["t"] else []
            run = json.loads(self.pram("run", row["algorithm"], "--gen", row["recipe"], *settings,
                                       "--seed", row["seed"], "--engine", "sim", "--json").stdout)
            self.assertEqual({name: int(row[name]) for name in run["cost"]}, run["cost"])
            self.assertEqual(int(row["m"]), 3 * int(row["n"]))

    def test_shards_share_a_folder_and_give_the_same_counts(self):
        self.pram(*SMALL, "--out", "whole")
        shards = [subprocess.Popen([PRAM, *SMALL, "--out", "out", "--shard", f"{i}/3"],
                                   cwd=self.folder, stdout=subprocess.DEVNULL) for i in (0, 2)]
        self.assertEqual([shard.wait() for shard in shards], [0, 0])
        report = self.pram("report", "out").stdout
        self.assertIn("6 of 18 cells are missing", report)
        self.assertIn("missing: tradeoff-basic --gen random:n=8,m=24 --set t=1 --seed 2", report)
        self.pram(*SMALL, "--out", "out", "--shard", "1/3")
        self.assertEqual(self.rows("out"), self.rows("whole"))

    def test_a_stopped_sweep_keeps_its_cells_and_leaves_no_process(self):
        for stop, status in ((signal.SIGINT, 130), (signal.SIGKILL, -9)):
            shutil.rmtree(self.folder / "out", ignore_errors=True)
            process = subprocess.Popen([PRAM, *faulty(3), "--jobs", "1"], cwd=self.folder)
            self.addCleanup(process.kill)
            children = pathlib.Path(f"/proc/{process.pid}/task/{process.pid}/children")
            self.wait_until(lambda: len(self.cells("out")) == 2)
            workers = []
            if children.exists():
                self.wait_until(children.read_text)
                workers = children.read_text().split()
            process.send_signal(stop)
            self.assertEqual(process.wait(), status)
            self.wait_until(lambda: not any(map(is_running, workers)))
            before = self.cells("out")
            self.pram(*faulty(3), "--max-work", "1e5")
            self.assertLess(before.items(), self.cells("out").items())
            self.assertEqual(self.statuses(), ["done", "done", "work-limit", "work-limit"])

    def test_a_failed_write_loses_nothing(self):
        self.pram(*SMALL, "--out", "out", "--shard", "0/2")
        before = self.cells("out")
        no_room = lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))
        failure = self.pram(*SMALL, "--out", "out", status=2, preexec_fn=no_room)
        self.assertIn("cannot write", failure.stderr)
        self.assertEqual(sorted(os.listdir(self.folder / "out/cells")), sorted(before))
        self.pram(*SMALL, "--out", "out")
        self.assertLess(before.items(), self.cells("out").items())

    def test_a_damaged_cell_runs_again(self):
        self.pram(*SMALL, "--out", "out")
        rows = self.rows("out")
        next(self.folder.glob("out/cells/*")).write_text('{"format": "pram-ce')
        self.assertIn("running 1\n", self.pram(*SMALL, "--out", "out").stderr)
        self.assertEqual(self.rows("out"), rows)

    def test_another_sweeps_folder_is_refused(self):
        self.pram(*SMALL, "--out", "out")
        before = self.cells("out")
        self.assertIn("different experiment", self.pram(*faulty(0), status=2).stderr)
        self.assertEqual(self.cells("out"), before)
        (self.folder / "report.html").write_text("mine")
        self.assertIn("overwrite", self.pram(*SMALL, "--out", ".", status=2).stderr)

    def test_another_build_resumes_only_with_the_same_counts(self):
        def edit_cells(extra_work):
            for file in self.folder.glob("out/cells/*"):
                cell = json.loads(file.read_text())
                cell["build"] = "another"
                cell["cost"]["work"] += extra_work
                file.write_text(json.dumps(cell))

        self.pram(*SMALL, "--out", "out")
        edit_cells(0)
        self.pram(*SMALL, "--out", "out")
        edit_cells(1)
        self.assertIn("other counts", self.pram(*SMALL, "--out", "out", status=2).stderr)

    def test_a_cell_at_a_limit_runs_again_only_under_a_higher_one(self):
        self.pram(*faulty(3), "--max-work", "1e5")
        self.assertIn("running 0", self.pram(*faulty(3), "--max-work", "1e5").stderr)
        self.pram(*faulty(3), "--max-seconds", "1")
        self.assertEqual(self.statuses(), ["done", "done", "time-limit", "time-limit"])

    @unittest.skipIf(os.environ.get("PRAM_SANITIZE"), "sanitizers need unlimited address space")
    def test_memory_limit(self):
        self.pram(*faulty(4), "--max-memory", "500")
        self.assertEqual(self.statuses(), ["done", "done", "memory-limit", "memory-limit"])

    def test_wrong_answers_and_crashes_fail_the_sweep_after_it_ends(self):
        for fault, status in ((1, "wrong"), (2, "failed")):
            shutil.rmtree(self.folder / "out", ignore_errors=True)
            self.pram(*faulty(fault), status=1)
            self.assertEqual(self.statuses(), ["done", "done", status, status])

    def test_a_terminal_gets_a_bar_with_an_estimate(self):
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        subprocess.run([PRAM, *faulty(3), "--max-seconds", "1"], cwd=self.folder, check=True,
                       stdout=subprocess.DEVNULL, stderr=theirs)
        self.assertRegex(os.read(ours, 4096).decode(), r"\[[# ]+\] \d of 4 cells, about .* left")
        os.close(theirs)

    def test_bad_usage_makes_no_folder(self):
        for words, message in (("sort --gen random:n=8", "takes a sequence"),
                               ("sort --gen array:n=8,k=1", "no key"),
                               ("sort --gen array:n=8 --set t=1", "parameter 't'"),
                               ("tradeoff-basic --gen path:n=8 --set t=0,1", "at least 1"),
                               ("sort --gen array:n=8 --shard 2/2", "from 0"),
                               ("sorting --gen array:n=8", "unknown algorithm")):
            self.assertIn(message, self.pram("sweep", *words.split(), "--out", "out", status=2).stderr)
            self.assertFalse((self.folder / "out").exists())

    def test_a_folder_of_version_1_is_still_read(self):
        shutil.copytree(HERE / "samples/sweep-1", self.folder / "out")
        self.pram("report", "out")
        self.assertEqual([(row["n"], row["growing_part.work"]) for row in self.rows("out")],
                         [("4", "32"), ("8", "128")])


if __name__ == "__main__":
    unittest.main()
