#!/usr/bin/env python3
"""Draws the handouts' pictures again: draw_pictures.py PATH_TO_PRAM"""

import pathlib
import re
import subprocess
import sys
import tempfile

EXERCISES = pathlib.Path(__file__).resolve().parents[1]
RUNS = {"pack": "--size 6", "pointer-jumping": "--size 5", "brent": "--size 12",
        "merge-sort": "--function merge_sort --size 4", "bfs": "--function bellman_ford --size 3",
        "nearest": "--function discover --size 4"}
DRAWINGS = {"brent": "schedule -p 3", "bfs": "render --data-edges hide",
            "pack": "render --open-kernels"}


def options_for(lab):
    """For the `pram lab check` that records the run. That of `race` is the starter's."""
    return ["--trace", "run.json", *RUNS.get(lab, "").split()]


def picture_of(pram, lab, folder):
    """Of the run that was recorded in the folder."""
    command = DRAWINGS.get(lab, "render").split()
    subprocess.run([pram, "trace", *command, "run.json", "-o", "run.svg"], cwd=folder, check=True,
                   capture_output=True)
    return pathlib.Path(folder, "run.svg").read_text()


def words_in(picture):
    """What does not depend on the version of Graphviz."""
    return sorted(re.findall(r">([^<>]+)</text>", picture))


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    program = pathlib.Path(sys.argv[1]).resolve()
    for starter in EXERCISES.glob("*/*.hpp"):
        name = starter.parent.name
        source = starter if name == "race" else starter.parent / "solutions" / starter.name
        with tempfile.TemporaryDirectory() as scratch:
            subprocess.run([program, "lab", "check", source, *options_for(name)], cwd=scratch,
                           capture_output=True)
            starter.with_suffix(".svg").write_text(picture_of(program, name, scratch))
