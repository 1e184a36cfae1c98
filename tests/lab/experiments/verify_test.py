"""pram verify: verdicts, exit statuses and the claim format."""

import json
import unittest

import jsonschema

from lab_case import HERE, ROOT, LabCase, bound, claim, sweep

SCHEMA = jsonschema.Draft202012Validator(
    json.loads((ROOT / "lab/claims/claim.schema.json").read_text()))
TEST_PROGRAMS = {"known", "faulty", "free-work"}


def lemma(**limit):
    return {"name": "Lemma 2", "of": "growing_part.work", "why": "Known.", **limit}


def on_faulty(fault, **changes):
    return claim(algorithm="faulty", bounds=[bound("n")],
                 sweeps=[sweep(set=[f"fault={fault}"], controls=[bound("1")])], **changes)


class VerifyTest(LabCase):
    def verify(self, content, *words, status=0):
        SCHEMA.validate(content)
        done = self.pram("verify", self.write(content), "--json", *words, status=status)
        return json.loads(done.stdout)["claims"][0]

    def test_every_algorithm_has_a_claim_that_fits_the_schema(self):
        listing = json.loads(self.pram("list", "--json").stdout)
        self.assertEqual({entry["algorithm"] for entry in listing["claims"]},
                         {entry["name"] for entry in listing["algorithms"]} - TEST_PROGRAMS)
        for entry in listing["claims"]:
            [file] = ROOT.glob(f"lab/topics/*/claims/{entry['id']}.json")
            SCHEMA.validate(json.loads(file.read_text()))

    def test_the_block_for_a_claim_of_version_1(self):
        self.assertEqual(self.pram("verify", HERE / "samples/claim-1.json").stdout.splitlines()[:8], [
            "sample  consistent  Theorem 1",
            "  This file",
            "  known on array:n=2^4..2^9 power=200, 2 seeds",
            "    bound                                     measured  allowed  blind spot  finding",
            "    work = O(n²)                              n^2.00    n^2.00   n^0.05      holds",
            "    control: work = O(n)                      n^2.00    n^1.00               rejected",
            "    control: work of known power=220 = O(n²)  n^2.20    n^2.00               rejected",
            "  lemmas: 1 of 1 hold on all 12 runs"])

    def test_every_spelling_of_a_soft_bound(self):
        marked = [{"gen": "array:n=2^4..2^9", "set": ["power=100", "logs=1", "marked=1"]}]
        for text in ("Õ(n)", "O~(n)", " O\u0303 (n) "):
            result = self.verify(claim(bounds=[{"of": "work", "bound": text}], sweeps=marked))
            check = result["bounds"][0]
            self.assertEqual((result["verdict"], check["statement"]), ("consistent", "work = Õ(n)"))
            self.assertAlmostEqual(check["exponent"]["value"], 1)
            self.assertGreater(check["real_exponent"]["value"], 1.1)
        for text in ("n + Õ(n)", "Õ(n) + (n)", "Õ n"):
            error = self.pram("verify", self.write(claim(bounds=[bound(text)])), status=2).stderr
            self.assertIn("Õ must enclose the whole bound", error)

    def test_a_verdict_says_why_and_what_to_try(self):
        for settings, text, why, advice in (
                (["logs=1"], "Õ(1)", "a logarithm", "m.doubling"),
                (["logs=1", "marked=1"], "1", "only by logarithms", "Õ"),
                (["power=50"], "log(n)^5", "could hide a power", "only near n = 2^")):
            content = claim(bounds=[bound(text)], sweeps=[sweep(set=settings, controls=[])])
            shown = self.pram("verify", self.write(content), "--budget", "0").stdout
            self.assertRegex(shown, r"\Amine  inconclusive")
            self.assertIn(why, shown.split("  why: ")[1].splitlines()[0])
            self.assertIn(advice, shown.split("  try: ")[1])

    def test_a_loop_over_a_parameter_is_not_logarithmic(self):
        along = sweep(gen="array:n=1024", set=["marked=1", "extra_rounds=1..16"], controls=[])
        result = self.verify(claim(bounds=[bound("Õ(1)")], sweeps=[along]))
        self.assertEqual((result["verdict"], result["bounds"][0]["finding"]), ("inconclusive", "holds"))
        self.assertRegex(result["reason"], r"loop at \S*known\.cpp:\d+ .* faster than log extra_rounds")

    def test_seeds_and_sizes_are_added_until_a_claim_is_decided(self):
        noisy = claim(sweeps=[sweep(set=["power=150", "noise=15"], controls=[])])
        short = claim(sweeps=[sweep(gen="array:n=2^4..2^6")])
        for content, added in ((noisy, r"noise=15, (4|8|16|32|64|128|256) seeds"),
                               (short, "and n = 128..256, 2 seeds")):
            self.assertEqual(self.verify(content, "--budget", "0")["verdict"], "inconclusive")
            out = f"out{len(added)}"
            shown = self.pram("verify", "claim.json", "--budget", "1000", "--out", out).stdout
            self.assertRegex(shown, r"\Amine  consistent")
            self.assertRegex(shown, added)
            stored = self.cells(out)
            self.assertEqual(self.pram("verify", "claim.json", "--budget", "1000", "--out", out).stdout,
                             shown)
            self.assertEqual(self.cells(out), stored)
            self.pram("report", out)
            self.assertIn("| consistent |", (self.folder / out / "table.md").read_text())

    def test_a_noisy_logarithm_is_told_from_a_power(self):
        for cost, verdict in (("power=100,logs=1", "consistent"), ("power=110", "inconclusive")):
            along = sweep(gen="array:n=2^4..2^14", set=[cost, "noise=10"], controls=[])
            content = claim(bounds=[bound("n * log(n)")], sweeps=[along])
            self.assertEqual(self.verify(content, "--budget", "60")["verdict"], verdict)

    def test_a_released_id_resolves_to_its_successor(self):
        listed = json.loads(self.pram("list", "--json").stdout)["claims"]
        known = [name for entry in listed for name in [entry["id"], *entry["replaces"]]]
        self.assertEqual(len(known), len(set(known)))
        self.assertLessEqual(set((HERE / "samples/claim-ids-1.txt").read_text().split()), set(known))
        done = self.pram("verify", "tradeoff-basic", "summed-depth", "--json", "--max-work", "1")
        self.assertEqual([entry["id"] for entry in json.loads(done.stdout)["claims"]],
                         ["tradeoffs-thm-3-4"])

    def test_exit_statuses(self):
        false = {"bounds": [bound("n^1.4")]}
        powerless = {"sweeps": [sweep(controls=[bound("n^2")])]}
        for changes, verdict, statuses in (({}, "consistent", (0, 1)),
                                           (false, "contradicted", (1, 0)),
                                           (powerless, "inconclusive", (0, 1))):
            for expect, status in zip(("consistent", "contradicted"), statuses):
                result = self.verify(claim(expect=expect, **changes), status=status)
                self.assertEqual(result["verdict"], verdict)

    def test_a_contradiction_that_only_the_full_size_is_to_show(self):
        false = claim(expect="contradicted-in-full", bounds=[bound("n")])
        true = claim(expect="contradicted-in-full")
        for content, in_full, in_quick in [(false, 0, 1), (true, 1, 0)]:
            self.verify(content, status=in_full)
            self.verify(content, "--quick", status=in_quick)

    def test_an_amended_claim_says_so(self):
        amended = claim(amended="The bound was n.")
        self.assertEqual(self.verify(amended)["amended"], "The bound was n.")
        self.assertIn("(claim amended after a run)", self.pram("verify", self.write(amended)).stdout)

    def test_a_lemma_is_checked_on_every_run(self):
        true = [lemma(at_most="2 * n^1.5 + 1"), lemma(at_least="2 * n^1.5 - 1")]
        self.assertEqual(self.verify(claim(lemmas=true))["verdict"], "consistent")
        result = self.verify(claim(lemmas=[lemma(at_least="129")]), status=1)
        self.assertEqual((result["lemmas"][0]["runs"], result["lemmas"][0]["violations"]), (12, 2))
        self.assertIn("128 against 129 at known --gen array:n=16", result["reason"])

    def test_a_wrong_answer_contradicts_but_a_crash_or_a_limit_does_not(self):
        self.assertIn("wrong", self.verify(on_faulty(1, expect="contradicted"))["reason"])
        self.assertEqual(self.verify(on_faulty(2), status=1)["verdict"], "inconclusive")
        self.assertEqual(self.verify(claim(), "--max-work", "2e4")["verdict"], "inconclusive")

    def test_a_parameter_at_fixed_n_with_another_algorithm_as_control(self):
        control = bound("linear * n", algorithm="known", set=["linear=linear^2"])
        result = self.verify(claim(
            bounds=[bound("linear * n", of="fixed_part.work")],
            sweeps=[sweep(gen="array:n=100", set=["linear=1..32"], controls=[control])]))
        self.assertEqual((result["verdict"], result["bounds"][0]["along"]), ("consistent", "linear"))
        self.assertAlmostEqual(result["controls"][0]["ratio_exponent"]["value"], 1, places=2)

    def test_quick_sizes_and_shards(self):
        content = claim(expect="contradicted", bounds=[bound("n")],
                        sweeps=[sweep(quick={"gen": "array:n=4..64"})])
        first = self.verify(content, "--quick", "--out", "out", "--shard", "0/2")
        self.assertEqual(first["reason"], "5 cells are missing")
        last = self.verify(content, "--quick", "--out", "out", "--shard", "1/2")
        self.assertEqual(last, self.verify(content, "--quick"))
        self.pram("verify", "claim.json", "--out", "out", status=2)

    def test_a_wrong_formula_is_pointed_at_before_the_long_runs(self):
        content = on_faulty(3) | {"bounds": [bound("n"), bound("n * log(k)")]}
        error = self.pram("verify", self.write(content), status=2, timeout=60).stderr
        self.assertIn("claim.json: bounds[1].bound: unknown name 'k'", error)
        self.assertTrue(error.endswith("\n  n * log(k)\n          ^\n"), error)

    def test_the_schema_and_the_program_refuse_the_same_files(self):
        for changes, message in (({"bound": []}, "unknown key"),
                                 ({"version": 2}, "version"),
                                 ({"expect": "proved"}, "expect"),
                                 ({"bounds": []}, "bounds"),
                                 ({"bounds": [{"of": "work"}]}, '"bound" is missing'),
                                 ({"bounds": [bound(5)]}, "bounds[0].bound: expected text"),
                                 ({"lemmas": [lemma()]}, "at_most"),
                                 ({"sweeps": []}, "sweeps"),
                                 ({"sweeps": [sweep(seeds=1)]}, "sweeps[0].seeds")):
            self.assertFalse(SCHEMA.is_valid(claim(**changes)), changes)
            self.assertIn(message, self.pram("verify", self.write(claim(**changes)), status=2).stderr)

    def test_other_mistakes(self):
        for content, message in ((claim(algorithm="unknown"), "claim.json: unknown algorithm"),
                                 (claim(sweeps=[sweep(set=["power=1,2"])]), "exactly one key"),
                                 (claim(bounds=[bound("n - 100")]), "must be positive"),
                                 ([], '"format" is missing')):
            self.assertIn(message, self.pram("verify", self.write(content), status=2).stderr)
        self.assertIn("an earlier claim", self.pram("verify", "scan", "scan", status=2).stderr)
        (self.folder / "claim.json").write_text('{\n"id": }')
        self.assertIn("line 2", self.pram("verify", "claim.json", status=2).stderr)
        self.assertIn("tradeoffs-thm-3-4", self.pram("verify", "no-such-claim", status=2).stderr)


if __name__ == "__main__":
    unittest.main()
