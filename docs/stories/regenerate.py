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
    "dso-a": "examples/valley.dot --seed 4",
    "goldberg": "examples/slopes.dot",
    "hub-apsp": "examples/valley.dot --set d=8",
    "min-cost-flow": "examples/depots.min",
    "planar-sssp": "examples/valley.dot",
    "tradeoff-basic": "examples/valley.dot --set t=4",
    "tradeoff-sparse": "examples/valley.dot --set t=2 --set l=3 --set p=4",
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
