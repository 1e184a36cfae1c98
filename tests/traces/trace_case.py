"""What the tests of the trace commands share: the program, and a folder to run it in."""

import json
import os
import pathlib
import subprocess
import tempfile
import unittest
import xml.etree.ElementTree as xml

PRAM = os.environ["PRAM"]
ROOT = pathlib.Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "traces" / "examples"
TOWN = str(ROOT / "examples" / "town.txt")
SVG = "{http://www.w3.org/2000/svg}"
MARKUP = ["</script><b>", '"&lt;\\N\\', "<img src=x>"]


def svg_texts(path):
    return [text.text or "" for text in xml.parse(path).iter(SVG + "text")]


def sample_recipe(algorithm, numbers, vertices):
    """An input that an entry of `pram list --json` accepts."""
    family = algorithm["family"]
    if family == "array":
        return f"array:n={numbers}"
    return f"{'grid' if family == 'random' else family}:n={vertices}"


class TraceCase(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = pathlib.Path(scratch.name)

    def pram(self, command, *more, status=0):
        done = subprocess.run([PRAM, *command.split(), *more], cwd=self.folder,
                              capture_output=True, text=True)
        self.assertEqual(done.returncode, status, f"pram {command}\n{done.stderr}")
        return done

    def json_of(self, command):
        return json.loads(self.pram(command + " --json").stdout)

    def stored(self, name):
        return json.loads((self.folder / name).read_text())

    def write_trace_with_markup(self, name):
        trace = json.loads((ROOT / "tests" / "traces" / "version1.json").read_text())
        trace["title"], trace["arrays"][0]["name"], trace["phases"][0]["name"] = MARKUP
        (self.folder / name).write_text(json.dumps(trace))
