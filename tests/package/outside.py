"""A test that works in a folder of its own, where the checkout and the build tree cannot be seen."""

import json
import os
import pathlib
import shlex
import shutil
import subprocess
import sys
import tempfile
import unittest

SOURCE = pathlib.Path(os.environ["PRAM_SOURCE"]).resolve()
BUILD = pathlib.Path(os.environ["PRAM_BUILD"]).resolve()
CAN_HIDE = subprocess.run("unshare -rm mount -t tmpfs none /mnt", shell=True,
                          capture_output=True).returncode == 0
if not CAN_HIDE:
    print("There are no user namespaces here, so the build tree stays visible.", file=sys.stderr)


class Outside(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)
        self.path = os.environ["PATH"]

    def checked(self, command, status=0, **options):
        done = subprocess.run(command, capture_output=True, text=True, **options)
        self.assertEqual(done.returncode, status, f"{command}\n{done.stdout}\n{done.stderr}")
        return done.stdout

    def shell(self, script, status=0, inside="."):
        command = ["bash", "-ec", script]
        if CAN_HIDE:
            hide = "".join(f"mount -t tmpfs none {shlex.quote(str(tree))}\n"
                           for tree in dict.fromkeys([BUILD, SOURCE]))
            command = ["unshare", "-rm", "bash", "-ec", hide + script]
        return self.checked(command, status, cwd=self.folder / inside,
                            env=os.environ | {"PATH": self.path})

    def put_on_path(self, folder):
        self.path = f"{folder}{os.pathsep}{self.path}"

    def check_main_job(self, program="pram"):
        (self.folder / "roads.csv").write_text("from,to,km\na,b,1.5\nb,c,2\na,c,4\n")
        run = json.loads(self.shell(f"{program} run dijkstra roads.csv --check --json"))
        self.assertEqual(run["answer"]["distances"], {"a": 0, "b": "1.5", "c": "3.5"})
        self.assertTrue(run["agreement"] and run["verified"])
        self.shell(f"{program} run scan --gen array:n=8 --trace t.json\n"
                   f"{program} trace render t.json -o t.svg")
        self.assertIn("<svg", (self.folder / "t.svg").read_text())
        verdicts = json.loads(self.shell(f"{program} verify scan --quick --json"))["claims"]
        self.assertEqual([claim["verdict"] for claim in verdicts], ["consistent"])

    def check_lab(self):
        self.shell("pram lab start sum homework")
        shutil.copy(SOURCE / "lab/exercises/sum/solutions/sum.hpp", self.folder / "homework")
        self.shell("pram lab check homework")
