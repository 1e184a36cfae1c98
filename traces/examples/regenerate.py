#!/usr/bin/env python3
"""Makes the example traces and pictures again: regenerate.py PATH_TO_PRAM [FOLDER]"""

import pathlib
import shutil
import subprocess
import sys
import tempfile

HERE = pathlib.Path(__file__).resolve().parent
INPUTS = ["numbers.txt", "towns.csv"]
# Each command with its exit status. Files whose names begin with "large" are not kept.
COMMANDS = [
    ("run scan numbers.txt --trace scan.json", 0),
    ("trace render scan.json -o scan.svg", 0),
    ("trace schedule scan.json -p 3 -o scan-gantt.svg", 0),
    ("run pointer-jumping numbers.txt --model EREW --trace conflict.json", 1),
    ("trace render conflict.json -o conflict.svg", 0),
    ("run bellman-ford --gen grid:n=256 --trace large.json", 0),
    ("trace schedule large.json --speedup bellman-ford-speedup.svg", 0),
    ("run bellman-ford towns.csv --trace large-towns.json", 0),
    ("trace render large-towns.json -o bellman-ford.svg", 0),
    ("run dijkstra towns.csv --target Fern --draw towns.svg", 0),
]


def regenerate(pram, folder):
    """Returns the names of the files made."""
    with tempfile.TemporaryDirectory() as scratch:
        for name in INPUTS:
            shutil.copy(HERE / name, scratch)
        for command, status in COMMANDS:
            done = subprocess.run([pathlib.Path(pram).resolve(), *command.split()], cwd=scratch,
                                  capture_output=True, text=True)
            if done.returncode != status:
                sys.exit(f"pram {command} exited with {done.returncode}:\n{done.stderr}")
        made = [path for path in pathlib.Path(scratch).iterdir()
                if path.name not in INPUTS and not path.name.startswith("large")]
        for path in made:
            shutil.copy(path, folder)
        return sorted(path.name for path in made)


if __name__ == "__main__":
    if len(sys.argv) not in (2, 3):
        sys.exit(__doc__)
    print(*regenerate(sys.argv[1], sys.argv[2] if len(sys.argv) == 3 else HERE))
