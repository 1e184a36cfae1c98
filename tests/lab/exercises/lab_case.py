"""Runs `pram lab` in a scratch folder. PRAM, CXX and PRAM_INCLUDE come from the environment."""

import functools
import json
import os
import pathlib
import re
import shlex
import shutil
import subprocess
import tempfile
import unittest

PRAM = os.environ["PRAM"]
CXX = os.environ["CXX"]
EXERCISES = pathlib.Path(__file__).resolve().parents[3] / "lab" / "exercises"
SHARED = tempfile.TemporaryDirectory()


def script(name, text):
    path = pathlib.Path(SHARED.name, name)
    path.write_text("#!/bin/sh\n" + text + "\n")
    path.chmod(0o755)
    return str(path)


@functools.cache
def quick_compiler(sanitizer):
    """The compiler, with the harness's header precompiled. One that cannot use it ignores it."""
    header = "pram/lab/grader/harness/call.hpp"
    folder = pathlib.Path(SHARED.name, f"headers-{sanitizer}")
    compiled = folder / (header + ".gch")
    compiled.parent.mkdir(parents=True)
    include = os.environ["PRAM_INCLUDE"]
    subprocess.run([CXX, *["-fsanitize=thread"] * sanitizer, "-std=gnu++20", "-O0", "-g1", "-I",
                    include, "-x", "c++-header", f"{include}/{header}", "-o", compiled],
                   capture_output=True)
    linker = ["-fuse-ld=gold"] if shutil.which("ld.gold") else []
    return script(f"quick-{sanitizer}", f'exec {shlex.join([CXX, "-I", str(folder), *linker])} "$@"')


def file_of(lab, ending=".hpp"):
    return lab.replace("-", "_") + ending


def solution(lab):
    return (EXERCISES / lab / "solutions" / file_of(lab)).read_text()


def with_body(text, function, body):
    text, count = re.subn(rf"^(\S[^\n]* {function}\(M& m,[^{{]*\{{\n).*?^\}}$",
                          lambda match: match[1] + body + "\n}", text, 1, re.M | re.S)
    assert count == 1, function
    return text


def with_edit(text, old, new):
    text, count = re.subn(r"\s+".join(map(re.escape, old.split())), lambda _: new, text)
    assert count == 1, old
    return text


class Grade:
    def __init__(self, done):
        assert done.stdout, done.stderr
        self.status = done.returncode
        self.errors = done.stderr
        self.json = json.loads(done.stdout)

    def check(self, name, function=None):
        return next(check for check in self.json["checks"]
                    if check["check"] == name and function in (None, check["function"]))

    def failed(self, function=None):
        """The checks that failed, of the file and of this function or all."""
        return {check["check"] for check in self.json["checks"] if check["status"] == "failed"
                and (function is None or check["function"] in (None, function))}


class LabCase(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = pathlib.Path(scratch.name)

    def pram(self, *arguments, **environment):
        return subprocess.run([PRAM, *map(str, arguments)], cwd=self.folder, capture_output=True,
                              text=True, env=os.environ | environment, timeout=600)

    def grade(self, lab, text, *options, compiler=None):
        (self.folder / file_of(lab)).write_text(text)
        return self.grade_at(file_of(lab), *options, compiler=compiler)

    def grade_at(self, path, *options, compiler=None):
        compiler = compiler or quick_compiler("--no-sanitizer" not in options)
        return Grade(self.pram("lab", "check", path, "--json", *options, CXX=compiler))
