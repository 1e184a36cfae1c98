"""What the tests of sweep, verify and report share. The variable PRAM names the program."""

import csv
import json
import os
import pathlib
import subprocess
import tempfile
import unittest

PRAM = os.environ["PRAM"]
HERE = pathlib.Path(__file__).resolve().parent
ROOT = HERE.parents[2]


def bound(formula, of="work", **more):
    return {"of": of, "bound": formula, "why": "Known.", **more}


def sweep(**changes):
    return {"gen": "array:n=2^4..2^9", "set": ["power=150"], "seeds": 2,
            "controls": [bound("n")], **changes}


def claim(**changes):
    """A true claim on a program of work n^1.5."""
    return {"format": "pram-claim", "version": 1, "id": "mine", "algorithm": "known",
            "theorem": "Theorem 1", "bounds": [bound("n^1.5")], "sweeps": [sweep()], **changes}


class LabCase(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)

    def pram(self, *words, status=0, **options):
        done = subprocess.run([PRAM, *words], cwd=self.folder, capture_output=True, text=True,
                              **options)
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done

    def write(self, content, name="claim.json"):
        (self.folder / name).write_text(json.dumps(content))
        return name

    def rows(self, out):
        with open(self.folder / out / "cells.csv", newline="") as file:
            return list(csv.DictReader(file))

    def cells(self, out):
        """Each stored cell's file with its inode, which storing the cell again would change."""
        return {file.name: file.stat().st_ino for file in self.folder.glob(out + "/cells/*.json")}
