#!/usr/bin/env python3
"""Audits "no free work": machine instructions per counted unit must not grow as n grows 16 times.

Callgrind counts only what runs inside m.run, so loading the input and reading the answer are left
out, as in the cost model. Exits with 1 if an algorithm fails.
"""

import argparse
import concurrent.futures
import json
import os
import pathlib
import re
import shutil
import subprocess
import sys
import tempfile

# Hidden work of n^0.1 a unit would show as 1.32.
MOST_GROWTH = 1.25
MOST_WORK = 60_000_000
# With heavier weights the larger size would need 128 bits, and so run on the slower Inspector.
PERTURBING = {"dso-a", "all-second-paths"}


def command(pram, algorithm, n):
    family = algorithm["family"]
    heaviest = "1000" if algorithm["name"] in PERTURBING else "10^6"
    sparse = ",degree=4" if family == "bipartite" else ""
    return [pram, "run", algorithm["name"], "--gen", f"{family}:n={n},max_weight={heaviest}{sparse}",
            "--engine", "sim", "--no-verify", "--json", "--max-work", str(MOST_WORK)]


def larger_size(pram, algorithm):
    """The largest power of two up to 2^17 at which the work stays within MOST_WORK."""
    for power in range(17, 4, -1):
        if subprocess.run(command(pram, algorithm, 2**power), capture_output=True).returncode == 0:
            return 2**power
    sys.exit(f"{algorithm['name']} runs at no size")


def instructions_per_unit(pram, algorithm, n):
    with tempfile.TemporaryDirectory() as folder:
        profile = pathlib.Path(folder) / "profile"
        run = subprocess.run(["valgrind", "--tool=callgrind", f"--callgrind-out-file={profile}",
                              "--toggle-collect=pram::detail::Counting::run_counted(*)",
                              *command(pram, algorithm, n)],
                             capture_output=True, text=True, check=True,
                             # Looking up a library's function at its first call is no work of ours.
                             env={**os.environ, "LD_BIND_NOW": "1"})
        instructions = int(re.search(r"^totals: (\d+)", profile.read_text(), re.MULTILINE)[1])
    if instructions == 0:
        sys.exit("callgrind never saw run_counted; is the program stripped?")
    return instructions / json.loads(run.stdout)["cost"]["work"]


def audit(pram, algorithm):
    n = larger_size(pram, algorithm)
    small, large = (instructions_per_unit(pram, algorithm, size) for size in (n // 16, n))
    row = f"{algorithm['name']:26}{n // 16:>7}{n:>8}{small:>9.1f}{large:>9.1f}{large / small:>8.2f}"
    return row, large / small <= MOST_GROWTH


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pram")
    parser.add_argument("names", nargs="*", help="algorithms (all)")
    parser.add_argument("--control", help="a program whose algorithm free-work must fail")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    options = parser.parse_args()
    if not shutil.which("valgrind"):
        sys.exit("install the Debian package valgrind")
    listing = json.loads(subprocess.check_output([options.pram, "list", "--json"]))["algorithms"]
    by_name = {algorithm["name"]: algorithm for algorithm in listing}
    if unknown := set(options.names) - set(by_name):
        sys.exit("unknown algorithms: " + ", ".join(unknown))

    print(f"{'algorithm':26}{'n':>7}{'16 n':>8}{'at n':>9}{'at 16 n':>9}{'growth':>8}")
    passed = True
    with concurrent.futures.ThreadPoolExecutor(options.jobs) as pool:
        for row, flat in pool.map(lambda name: audit(options.pram, by_name[name]),
                                  options.names or by_name):
            print(row + ("" if flat else "  FREE WORK"), flush=True)
            passed &= flat
    if options.control:
        row, flat = audit(options.control, {"name": "free-work", "family": "array"})
        print(row + ("  the control was MISSED" if flat else "  the control, caught"))
        passed &= not flat
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
