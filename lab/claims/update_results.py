#!/usr/bin/env python3
"""Runs every claim at full size, and rewrites docs/results.md and the figures beside it.

usage: update_results.py [DIR]

The cells and the report stay in DIR, by default build/results. The same command resumes, so remove
DIR to start afresh. The variable PRAM names the program.
"""

import json
import os
import re
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path
from typing import Any

Json = dict[str, Any]

ROOT = Path(__file__).resolve().parents[2]
PRAM = os.environ.get("PRAM", str(ROOT / "build/pram"))
FIGURES = {"tradeoffs-thm-1-2-2-tradeoff-t.svg": "work-and-depth.svg",
           "tradeoffs-thm-3-4-2-depth.svg": "depth-against-t.svg"}
PAPERS = ("Karczmarz, Nadara", "Duan, Mao", 'Cao, Fineman and Russell, "Parallel Shortest',
          "Karczmarz and Sankowski", "Manoharan and Ramachandran")
OTHERS = "Primitives, classic algorithms, and the papers' subroutines"
CAUSES = {"": "grows too fast",
          "unmeasured": "is not measured",
          "few-sizes": "has too few sizes",
          "grows": "grows faster, by what logarithms could explain",
          "grows-by-logs": "grows faster, by logarithms",
          "soft-grows": "grows faster in soft counts",
          "noise": "varies too much with the seed",
          "steps": "moves in steps",
          "logs-in-bound": "could hide a power in its logarithms",
          "still-rising": "is still steepening"}
INTRODUCTION = """# Results

Of {total} claims, {consistent} are `consistent`, {inconclusive} `inconclusive` and {contradicted} \
`contradicted`; [verdicts.md](verdicts.md) says what that means.
`lab/claims/update_results.py` writes this page from the full `pram verify`, whose counts are the
same on every machine. `pram report` has each claim's statement, inputs and fits.

Each bound is followed by how the cost was measured to grow and, in brackets, how the bound grows
over the same sizes. Under Õ the cost is the [soft count](cost-model.md#soft-counts). W is work and
D depth; W′ and D′ are those of a part of the run. A family's key `for_t` is the t that it is
built for. A † marks a claim that was changed after a run had been seen; the claim says how.
"""


def short_name(quantity: str) -> str:
    """W or D for a work or a depth, with a mark if it is that of a part of the run."""
    for word, letter in (("work", "W"), ("depth", "D")):
        if word in quantity:
            return letter if quantity == word else letter + "′"
    return quantity.replace("_", " ").removesuffix(".max")


def exponents(check: Json) -> str:
    def text(field: str) -> str:
        return f"{round(check[field]['value'], 2) + 0.0:g}".replace("-", "−")

    if check["exponent"] is None:
        return "none"
    return f"{check['along']}^{text('exponent')} [{text('bound_exponent')}]"


def excess(check: Json) -> float:
    return float(check["ratio_exponent"]["value"]) if check["exponent"] else 0.0


def bounds_of(claim: Json) -> str:
    """Of several sweeps along one key, the one that comes closest to the bound speaks."""
    worst: dict[str, dict[str, Json]] = {}
    for check in sorted(claim["bounds"], key=excess):
        worst.setdefault(check["statement"], {})[check["along"]] = check
    parts = []
    for statement in dict.fromkeys(check["statement"] for check in claim["bounds"]):
        checks = sorted(worst[statement].values(), key=lambda check: bool(check["along"] != "n"))
        formula = statement.split(" = ")[-1].replace(" · ", " ")
        measured = ", ".join(map(exponents, checks))
        parts.append(f"{short_name(checks[0]['of'])} {formula}: {measured}")
    return "; ".join(parts)


def verdict_of(claim: Json) -> str:
    if claim["verdict"] == "consistent":
        loose = dict.fromkeys(short_name(c["of"]) for c in claim["bounds"] if c["loose"])
        return "consistent" + (f"; {', '.join(loose)} loose" if loose else "")
    wanted = "exceeded" if claim["verdict"] == "contradicted" else "undecided"
    check = next((check for check in claim["bounds"] if check["finding"] == wanted), None)
    reason = claim["remark"] or (
        f"{short_name(check['of'])} {CAUSES[check['cause']]}" if check else claim["reason"])
    return f"**{claim['verdict']}**: {reason}"


def table(claims: list[Json]) -> str:
    def order(claim: Json) -> list[Any]:
        parts = re.split(r"(\d+)", claim["id"])
        return [len(parts) == 1, *(part.zfill(3) if part.isdigit() else part for part in parts)]

    rows = [f"| `{claim['id']}`{' †' if claim['amended'] else ''} | {bounds_of(claim)} | "
            f"{verdict_of(claim)} |\n"
            for claim in sorted(claims, key=order)]
    return "| claim | bounds | verdict |\n|---|---|---|\n" + "".join(rows)


def page(claims: list[Json]) -> str:
    counts = Counter(claim["verdict"] for claim in claims)
    text = INTRODUCTION.format_map(counts | Counter(total=len(claims)))
    for paper in PAPERS:
        own = [claim for claim in claims if claim["source"].startswith(paper)]
        sources: list[str] = [claim["source"] for claim in own]
        text += f"\n## {min(sources, key=len)}\n\n{table(own)}"
    others = [claim for claim in claims if not claim["source"].startswith(PAPERS)]
    return text + f"\n## {OTHERS}\n\n{table(others)}"


def main() -> int:
    out = Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "build/results"
    done = subprocess.run([PRAM, "verify", "--out", out, "--json"], stdout=subprocess.PIPE)
    if done.returncode > 1:  # a contradiction belongs in the table too
        return done.returncode
    subprocess.run([PRAM, "report", out], check=True)
    (ROOT / "docs/results.md").write_text(page(json.loads(done.stdout)["claims"]))
    for figure, name in FIGURES.items():
        shutil.copyfile(out / "figures" / figure, ROOT / "docs" / name)
    return done.returncode


if __name__ == "__main__":
    sys.exit(main())
