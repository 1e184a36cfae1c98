"""Runs pram on users' files in a scratch folder. PRAM and CXX come from the environment."""

import os
import pathlib
import subprocess
import tempfile
import unittest

PRAM = os.environ["PRAM"]
HERE = pathlib.Path(__file__).resolve().parent
CACHE = tempfile.TemporaryDirectory()


class UserCase(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = pathlib.Path(scratch.name)
        self.environment = os.environ | {"XDG_CACHE_HOME": CACHE.name}

    def run_words(self, words, status=0):
        done = subprocess.run(list(map(str, words)), cwd=self.folder, env=self.environment,
                              capture_output=True, text=True, timeout=600)
        self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done

    def pram(self, *words, status=0):
        return self.run_words([PRAM, *words], status)

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(exist_ok=True)
        path.write_text(text)
        return name
