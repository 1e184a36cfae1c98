"""Holds `pram verify` to claims whose truth is known, and docs/verdicts.md to what it finds."""

import json
import unittest
from collections import Counter

from lab_case import HERE, ROOT, LabCase

VERDICTS = ("consistent", "inconclusive", "contradicted")


def rows():
    for line in (HERE / "calibration.txt").read_text().splitlines():
        if line and not line.startswith("#"):
            yield (line.split(" | ") + [""])[:6]


def group_of(truth, bound):
    if truth == "true":
        return "true"
    if float(truth) >= 0.5 and bound.startswith("Õ"):
        return "Õ, false by a power of 0.5 or more"
    return "others, false by a power of 0.1 or more"


class CalibrationTest(LabCase):
    def test_verdicts_on_claims_of_known_truth(self):
        names = []
        for number, (_, algorithm, quantity, bound, gen, settings) in enumerate(rows()):
            names.append(f"{number}.json")
            (self.folder / names[-1]).write_text(json.dumps({
                "format": "pram-claim", "version": 1, "id": str(number), "algorithm": algorithm,
                "theorem": "Calibration", "bounds": [{"of": quantity, "bound": bound}],
                "sweeps": [{"gen": gen, "set": settings.split()}]}))
        done = self.pram("verify", *names, "--json", "--budget", "0", status=1)

        counts = {}
        for row, result in zip(rows(), json.loads(done.stdout)["claims"], strict=True):
            group, verdict = group_of(row[0], row[3]), result["verdict"]
            counts.setdefault(group, Counter())[verdict] += 1
            print(f"{verdict:13}{' | '.join(row)}  {result['reason']}")
            with self.subTest(row=row):
                self.assertNotEqual(verdict, "contradicted" if group == "true" else "consistent")
                if group.startswith("Õ"):
                    self.assertEqual(verdict, "contradicted")
                if verdict == "consistent":
                    self.assertLessEqual(result["bounds"][0]["blind_spot"], 0.1)
                else:
                    self.assertTrue(result["reason"] and result["advice"])
        self.assertGreaterEqual(counts["true"]["consistent"], 0.8 * counts["true"].total())

        page = (ROOT / "docs/verdicts.md").read_text()
        for group, count in counts.items():
            line = " | ".join([group, *map(str, [count.total(), *(count[v] for v in VERDICTS)])])
            with self.subTest(line=line):
                self.assertTrue(f"| {line} |" in page, "docs/verdicts.md has other figures")


if __name__ == "__main__":
    unittest.main()
