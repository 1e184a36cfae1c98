#!/usr/bin/env python3
"""Draws the manual's stories again: regenerate.py PATH_TO_PRAM [ALGORITHM]..."""

import pathlib
import subprocess
import sys

HERE = pathlib.Path(__file__).resolve().parent
# Each algorithm, with what follows its name in `pram run`.
RUNS = {
    "bellman-ford": "examples/town.txt",
    "bmssp": "examples/valley.dot --set k=2",
}


def draw(pram: pathlib.Path, algorithm: str) -> None:
    subprocess.run([str(pram), "run", algorithm, *RUNS[algorithm].split(),
                    "--story", str(HERE / f"{algorithm}.svg")],
                   cwd=HERE.parents[1], stdout=subprocess.DEVNULL, check=True)


if __name__ == "__main__":
    if len(sys.argv) < 2 or not set(sys.argv[2:]) <= set(RUNS):
        sys.exit(__doc__)
    for name in sys.argv[2:] or list(RUNS):
        draw(pathlib.Path(sys.argv[1]).resolve(), name)
