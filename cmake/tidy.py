"""Runs clang-tidy on every file that the build compiles, or on those named.

usage: tidy.py BUILD_FOLDER [FILE]...
"""

import concurrent.futures
import json
import os
import pathlib
import re
import subprocess
import sys

CONFIG = pathlib.Path(__file__).resolve().parents[1] / ".clang-tidy"
GCC_ONLY = re.compile(r" (-fvect-cost-model=\S+|-Wno-restrict|-fno-tree-slp-vectorize|-Werror"
                      r"|-Winvalid-pch -include \S+)\b")


def command_for_tidy(entry):
    """An algorithm's text is the same on every engine, so one of them is enough."""
    one_engine = " -DPRAM_THREADS_ONLY" if "pram_entries.dir" in entry["command"] else ""
    return GCC_ONLY.sub("", entry["command"]) + one_engine


build = pathlib.Path(sys.argv[1])
entries = {entry["file"]: entry | {"command": command_for_tidy(entry)}
           for entry in json.loads((build / "compile_commands.json").read_text())
           if "cmake_pch" not in entry["file"]}
(build / "tidy").mkdir(exist_ok=True)
(build / "tidy" / "compile_commands.json").write_text(json.dumps(list(entries.values())))


def passes(file):
    done = subprocess.run(["clang-tidy-16", "-p", build / "tidy", "--quiet",
                           f"--config-file={CONFIG}", file],
                          capture_output=True, text=True)
    if done.returncode != 0:
        print(done.stdout, done.stderr, flush=True)
    return done.returncode == 0


with concurrent.futures.ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
    verdicts = list(pool.map(passes, sys.argv[2:] or entries))
print(f"clang-tidy: {verdicts.count(False)} of {len(verdicts)} files have findings")
sys.exit(0 if verdicts and all(verdicts) else 1)
