#!/usr/bin/env python3
"""Hunts every algorithm for wrong answers and every claim for broken lemmas, a line for each.

The variable PRAM names the program. The exit status is 1 if anything is broken.
"""

import argparse
import json
import os
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
PRAM = os.environ.get("PRAM", str(ROOT / "build/pram"))


def hunts(goals: list[str]) -> Iterator[tuple[str, str]]:
    listed = json.loads(subprocess.run([PRAM, "list", "--json"], capture_output=True,
                                       check=True).stdout)
    for goal in goals:
        if goal == "wrong":
            yield from ((algorithm["name"], goal) for algorithm in listed["algorithms"])
        else:
            yield from ((claim["id"], goal) for claim in listed["claims"])


def summary(result: dict[str, Any]) -> str:
    line = f"{result['tries']:>8,} tries to n = {result['largest_n']:<5}"
    if result["broken"]:
        line += "BROKEN"
    elif result["found"]:
        worst = result["sizes"][-1]
        line += result["message"]
        if worst["family_value"]:
            times = worst["value"] / worst["family_value"]
            times *= (worst["family_limit"] or 1) / (worst["limit"] or 1)
            line += f"; {times:.2f} times as bad as the family"
            if worst["median"]:
                line += f", {times * worst['median'] / worst['value']:.2f} with other seeds"
    else:
        line += "nothing found"
    broken = [result, *(other for other in result["others"] if other["kind"] == "lemma")]
    for mark, finds in (("", broken if result["broken"] else []), ("excused: ", result["excused"])):
        for find in finds:
            line += f" | {mark}{find['message'].splitlines()[0]}: {find['command']}"
    return line


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="only these algorithms and claims")
    parser.add_argument("--for", dest="goals", default="wrong,lemma", help="also work and depth")
    budget = parser.add_mutually_exclusive_group()
    budget.add_argument("--tries", default="1000", help="for each hunt (1000)")
    budget.add_argument("--seconds", help="for each hunt, instead")
    parser.add_argument("--seed", default="1")
    parser.add_argument("--size")
    parser.add_argument("--jobs")
    parser.add_argument("--out", type=Path, default=ROOT / "build/hunt", help="for the inputs")
    options = parser.parse_args()
    options.out.mkdir(parents=True, exist_ok=True)
    passed = [f"--{key}={getattr(options, key)}"
              for key in ("seconds" if options.seconds else "tries", "seed", "size", "jobs")
              if getattr(options, key)]

    status = 0
    for name, goal in hunts(options.goals.split(",")):
        if options.names and name not in options.names:
            continue
        done = subprocess.run([PRAM, "hunt", name, "--for", goal, "--json", *passed,
                               "-o", str(options.out / f"{name}-{goal}"),
                               *([] if goal == "wrong" else ["--claim"])],
                              capture_output=True, text=True)
        if "has no lemma to hunt" in done.stderr:
            continue
        line = summary(json.loads(done.stdout)) if done.stdout else done.stderr.splitlines()[-1]
        print(f"{name:<28}{goal:<6}{line}", flush=True)
        status = max(status, min(abs(done.returncode), 1))
    return status


if __name__ == "__main__":
    sys.exit(main())
