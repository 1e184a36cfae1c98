#!/usr/bin/env python3
"""Draws docs/crossover.svg: the real depth of each tradeoff against t, beside both Dijkstras.

usage: draw_crossover.py FOLDER, which keeps the runs, so that a second call only draws
"""

import csv
import os
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[3]
PRAM = os.environ.get("PRAM", str(ROOT / "build/pram"))
TRADEOFFS = {"tradeoff-basic": "lc '#009e73' lw 2 pt 9 ps 0.7",
             "tradeoff-sparse": "lc '#0072b2' lw 4 pt 7 ps 0.8",
             "tradeoff-dense": "lc '#e69f00' lw 1.5 pt 5 ps 0.4"}
DIJKSTRAS = {"dijkstra": 1, "parallel-dijkstra": 2}  # kind of dash
SETUP = """set terminal svg size 960,440 font 'sans-serif,13' background 'white' noenhanced
set multiplot layout 1,2 margins 0.08,0.98,0.13,0.9 spacing 0.07
set logscale xy 2
set xrange [0.8:80]
set xlabel 't'
set ylabel 'real depth for each vertex'
set grid lc '#dde2e7' dt 1
set key left bottom Left reverse
"""


class Panel(NamedTuple):
    name: str
    recipe: str
    depth_range: str
    largest_t: tuple[int, int, int]  # in the order of TRADEOFFS


PANELS = (Panel("sparse", "random:n=1024", "8:512", (64, 32, 32)),
          Panel("dense", "complete:n=128,max_weight=1e9", "32:16384", (32, 16, 32)))


def depths(folder: Path, algorithm: str, panel: Panel) -> dict[int, float]:
    """Depth for each vertex, by t."""
    largest = dict(zip(TRADEOFFS, panel.largest_t))
    settings = [f"t=1..{largest[algorithm]}"] if algorithm in largest else []
    if algorithm in ("tradeoff-sparse", "tradeoff-dense"):
        settings += ["l=16", "p=16*t"]
    out = folder / f"{panel.name}-{algorithm}"
    subprocess.run([PRAM, "sweep", algorithm, "--gen", panel.recipe, "--seeds", "1", "--jobs", "1",
                    "--out", str(out), *(f"--set={setting}" for setting in settings)], check=True)
    with open(out / "cells.csv", newline="", encoding="utf-8") as cells:
        return {int(row.get("t", 1)): int(row["depth"]) / int(row["n"])
                for row in csv.DictReader(cells)}


def plot(folder: Path, panel: Panel) -> str:
    curves = []
    data = []

    def add(title: str, style: str, points: list[tuple[int, float]]) -> None:
        curves.append(f"'-' title '{title}' with {style}")
        data.append("".join(f"{t} {depth}\n" for t, depth in points) + "e\n")

    levels = {name: depths(folder, name, panel)[1] for name in DIJKSTRAS}
    overtaking = []
    for name, style in TRADEOFFS.items():
        points = sorted(depths(folder, name, panel).items())
        add(name, f"linespoints {style}", points)
        overtaking += [(t, depth) for t, depth in points if depth < min(levels.values())][:1]
    for name, dash in DIJKSTRAS.items():
        curves.append(f"{levels[name]} title '{name}' with lines lw 1.5 lc '#1f2933' dt {dash}")
    add("first t below both", "points pt 6 ps 1.7 lc '#1f2933'", overtaking)
    return (f"set title '{panel.name}: {panel.recipe}'\nset yrange [{panel.depth_range}]\n"
            f"plot {', '.join(curves)}\n{''.join(data)}unset key\nunset ylabel\n")


def main() -> None:
    if len(sys.argv) != 2 or sys.argv[1].startswith("-"):
        sys.exit(__doc__)
    script = SETUP + "".join(plot(Path(sys.argv[1]), panel) for panel in PANELS)
    drawn = subprocess.run(["gnuplot"], input=(script + "unset multiplot\n").encode(),
                           stdout=subprocess.PIPE, check=True)
    (ROOT / "docs/crossover.svg").write_bytes(drawn.stdout)


if __name__ == "__main__":
    main()
