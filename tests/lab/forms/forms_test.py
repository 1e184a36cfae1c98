"""Each kind of input and answer, through users' files, against references in Python."""

import csv
import functools
import json
import os
import pathlib
import unittest
from fractions import Fraction

from user_case import UserCase

HERE = pathlib.Path(__file__).resolve().parent
os.environ["CXXFLAGS"] = "-O0"  # the files compile in half the time


class FormCase(UserCase):
    def lab(self, *words, status=0):
        return self.pram("--with", HERE / self.source, *words, status=status)

    def files(self, inputs):
        """Words that start with -- stay; text and bytes become files."""
        for place, content in enumerate(inputs):
            if isinstance(content, str) and content.startswith("--"):
                yield content
                continue
            data = content if isinstance(content, bytes) else content.encode()
            (self.folder / f"in{place}").write_bytes(data)
            yield f"in{place}"

    def answer(self, algorithm, *inputs):
        done = self.lab("run", algorithm, *self.files(inputs), "--json")
        return json.loads(done.stdout)["answer"]

    def refusal(self, algorithm, *inputs, status=2):
        return self.lab("run", algorithm, *self.files(inputs), status=status).stderr

    def shown(self, algorithm, *inputs):
        """The summary, and the rows of --out."""
        done = self.lab("run", algorithm, *self.files(inputs), "--out", "answer.csv")
        with open(self.folder / "answer.csv", newline="", encoding="utf-8") as table:
            return done.stdout, list(csv.reader(table))


def edit_distance(a, b):
    @functools.cache
    def rest(i, j):
        if i == len(a) or j == len(b):
            return len(a) - i + len(b) - j
        return min(rest(i + 1, j) + 1, rest(i, j + 1) + 1, rest(i + 1, j + 1) + (a[i] != b[j]))
    return rest(0, 0)


class Strings(FormCase):
    source = "strings.cpp"

    def test_the_forms_of_a_pair(self):
        for inputs in (["kitten\n", "sitting"], ["kitten\nsitting\n\n"], ["kitten\r\n\r\nsitting"],
                       [">a\nkit\nten\n\n>b\nsitting\n"], [">a\nkit\nten\n", "sitting\n"],
                       ["kittén\nsitting".encode("utf-16")], ["kittén\nsitting".encode("cp1252")],
                       ["abc\n\n"], ["", "a\nb\n"]):
            self.assertEqual(self.answer("edit-distance", *inputs), {"values": [3]}, inputs)

    def test_generated_pairs_read_back(self):
        for recipe in ("string:n=30,m=17", "similar-strings:n=40", "text-and-pattern:n=50,m=2"):
            written = self.lab("gen", recipe).stdout
            a, b = written.split()
            for given in (written, "--gen=" + recipe):
                self.assertEqual(self.answer("edit-distance", given)["values"],
                                 [edit_distance(a, b)])
                self.assertEqual(self.answer("matches", given)["values"],
                                 [i for i in range(len(a)) if a.startswith(b, i)])
        self.assertGreater(self.answer("edit-distance", "--gen=string:n=30")["values"][0], 0)

    def test_a_count_on_decimals(self):
        for inputs in (["1.5 2 3", "1.50 2.25"], ["1.5 2 3\n1.5 2.25\n"],
                       ["a,b\n1,1\n2.5,2\n3,0.25\n", "--columns=a,b"]):
            self.assertEqual(self.answer("number-edits", *inputs), {"values": [2]})

    def test_text_stays_text(self):
        text = '=1,"é€😀"\x1b[2J\n<b>'
        self.assertEqual(self.answer("backwards", text[::-1]), {"string": text})
        summary, rows = self.shown("backwards", text[::-1])
        self.assertNotIn("\x1b", summary)
        self.assertEqual(rows, [["string"], ["'" + text]])

    def test_refusals(self):
        self.assertIn("in0:1: the file ends after one input", self.refusal("edit-distance", "a\n"))
        self.assertIn("in0:5: a third", self.refusal("edit-distance", ">a\nA\n>b\nC\n>c\nG\n"))
        self.assertIn("in0:3: a second FASTA", self.refusal("backwards", ">a\nA\n>b\nC\n"))
        self.assertIn("in0:4: the value 'x'", self.refusal("number-edits", "1\n\n2\n3 x\n"))
        self.assertIn("one too many", self.refusal("backwards", "a", "b"))
        self.assertIn("try string:n=", self.refusal("backwards", "--gen=array:n=4"))
        self.assertIn("takes one input", self.refusal("backwards", "--gen=string:n=4,m=2"))
        self.lab("run", "matches", self.write("a", "a"), self.write("b.csv", "b"), "--out", "b.csv",
                 status=2)

    def test_a_claim_on_a_pair(self):
        self.write("claim.json", json.dumps({
            "format": "pram-claim", "version": 1, "id": "edits", "algorithm": "edit-distance",
            "theorem": "Edit distance", "bounds": [{"of": "work", "bound": "n * m"}],
            "lemmas": [{"name": "Sizes", "of": "m", "at_least": "2 * n"}],
            "sweeps": [{"gen": "string:n=2^4..2^8,m=2*n", "seeds": 2}]}))
        [claim] = json.loads(self.lab("verify", "claim.json", "--json").stdout)["claims"]
        self.assertEqual(claim["verdict"], "consistent")
        self.assertGreater(claim["guards"]["inputs"], 2)


def exact(rows):
    return [[Fraction(entry) for entry in row] for row in rows]


class Numbers(FormCase):
    source = "numbers.cpp"

    def test_the_forms_of_a_matrix(self):
        market = "%%MatrixMarket matrix "
        for text in ("1 0 2.5\n0 -4 0\n", "a,b,c\n1,0,2.5\n0,-4,0\n", "1;0;2,5\r\n0;-4;0\r\n",
                     ",0,1,2\n0,1,0,2.5\n1,0,-4,0\n", "name,a,b,c\np,1,0,2.5\nq,0,-4,0\n",
                     "[[1, 0, 2.5],\n [0, -4, 0]]", "# saved\n1.0e+00 0 2.5e+00\n0 -4.0e+00 0\n",
                     market + "coordinate real general\n2 3 3\n1 1 1\n2 2 -4\n1 3 2.5\n",
                     market + "array real general\n2 3\n1\n0\n0\n-4\n2.5\n0\n"):
            self.assertEqual(self.answer("copy", text), {"matrix": [[1, 0, "2.5"], [0, -4, 0]]})
        self.assertEqual(self.answer("copy", market + "coordinate real symmetric\n2 2 1\n2 1 7\n"),
                         {"matrix": [[0, 7], [7, 0]]})

    def test_products(self):
        generated = self.lab("gen", "matrix:n=5,m=5,min_weight=-9").stdout
        for text in (generated, "1.5 2\n0 1\n3 4\n\n0.25\n-1\n"):
            a, b = (exact(map(str.split, part.splitlines())) for part in text.split("\n\n"))
            wanted = [[sum(x * y for x, y in zip(row, column)) for column in zip(*b)] for row in a]
            self.assertEqual(exact(self.answer("product", text)["matrix"]), wanted)
            self.assertEqual(exact(self.shown("product", *text.split("\n\n"))[1]), wanted)

    def test_points(self):
        for text in ("1 2.5\n3 1\n", "id,y,x\n7,2.5,1\n8,1,3\n", "[(1, 2.5), (3, 1)]",
                     "city,east,north\nA,1,2.5\nB,3,1\n", "pbbs_sequencePoint2d\n1 2.5\n3 1\n",
                     "NAME: t\nNODE_COORD_SECTION\n1 1 2.5\n2 3 1\nEOF\n"):
            self.assertEqual(self.answer("above", text), {"points": [[1, "2.5"]]}, text)
        for recipe in ("points:n=20", "circle:n=20"):
            written = self.pram("gen", recipe).stdout
            points = [list(map(int, line.split())) for line in written.splitlines()]
            self.assertEqual(self.answer("above", written)["points"],
                             [[x, y] for x, y in points if y > x])

    def test_a_kind_of_ones_own(self):
        self.assertEqual(self.answer("nonzero-digits", "10203\r\n"), {"values": [3]})
        self.assertIn("in0:2: this is no digit", self.refusal("nonzero-digits", "1\nx"))

    def test_a_count(self):
        self.assertEqual(self.answer("positives", "0.5 -1 2"), {"values": [2]})

    def test_refusals(self):
        market = "%%MatrixMarket matrix coordinate real general\n"
        for algorithm, text, message in (
                ("copy", "1 2\n3 4\n5\n", "in0:3: this row has 1"),
                ("copy", "1 2\n3 x\n", "in0:2: the entry 'x'"),
                ("copy", "1,2\n3,4\n5,\n", "in0:3: the entry is missing"),
                ("copy", "1 2\nx 4\n5 6\n", "in0:2: the entry 'x'"),
                ("copy", "[[1, 2],\n[3]]", "in0:2: this row has 1"),
                ("copy", market + "2 3 1\n3 1 5\n", "in0:3: this entry lies outside"),
                ("copy", "", "in0:1: the file holds no numbers"),
                ("unitless", "0.5", ".answer = as_count"),
                ("product", "1 2\n\n3 4\n5 x\n", "in0:4: the entry 'x'"),
                ("product", "4e9\n\n4e9\n", "64 bits"),
                ("above", "1 2 3\n", "in0:1: a point has 2 coordinates"),
                ("above", "1 0.1234567890123\n", "--round")):
            self.assertIn(message, self.refusal(algorithm, text))

    def test_n_is_the_one_typed(self):
        self.write("claim.json", json.dumps({
            "format": "pram-claim", "version": 1, "id": "c", "algorithm": "scan", "theorem": "t",
            "bounds": [{"of": "work", "bound": "n"}],
            "lemmas": [{"name": "Size", "of": "input.n", "at_least": "n^2"}],
            "sweeps": [{"gen": "square:n=2^3..2^8", "seeds": 2}]}))
        [claim] = json.loads(self.lab("verify", "claim.json", "--json", status=1).stdout)["claims"]
        self.assertAlmostEqual(claim["bounds"][0]["exponent"]["value"], 2, delta=0.1)
        for algorithm, recipe, sizes in (("scan", "square:n=3,m=7", ("3", "7")),
                                         ("dijkstra", "grid:n=10", ("9", "24"))):
            self.lab("sweep", algorithm, "--gen", recipe, "--seeds", "1", "--out", algorithm)
            with open(self.folder / algorithm / "cells.csv") as table:
                self.assertEqual([(row["n"], row["m"]) for row in csv.DictReader(table)], [sizes])

    def test_a_family_of_ones_own_comes_first(self):
        self.assertEqual(self.lab("gen", "circle:n=2").stdout, "1\n" * 4)

    def test_mistakes_in_a_family(self):
        for recipe, message in (("kindless:n=2", "makes a sequence, but its .kind says a graph"),
                                ("square:n=2,k=1", ".keys"), ("empty:n=2", "makes nothing"),
                                ("early:n=2", "before it calls start_graph"),
                                ("beyond:n=2", "from 1 to 2, and its vertices are 0 to 1")):
            self.assertIn(message, self.lab("gen", recipe, status=2).stderr)
        self.assertIn(".kind", self.refusal("scan", "--gen=kindless:n=2"))


class Graphs(FormCase):
    source = "graphs.cpp"

    def test_the_forms_of_a_tree(self):
        for text in ("r a 1.5\nr b 2\nb c 1\n", "a r 1.5\nc b 1\nb r 2\n",
                     "r a 1.5\nr b 2\nc b 1\n", "child,parent,length\na,r,1.5\nb,r,2\nc,b,1\n",
                     "(a:1.5,\n('c'[note])b:2)r;\n", "r a 1.5\na r 1.5\nr b 2\nb r 2\nb c 1\nc b 1",
                     "graph { r -- a [weight=1.5]; r -- b [weight=2]; c -- b [weight=1] }"):
            self.assertEqual(self.answer("depths", text),
                             {"values": {"r": 0, "a": "1.5", "b": 2, "c": 3}}, text)
        for text in ("1\n-1\n1\n2\n", "[1, 1, 1, 2]"):
            self.assertEqual(self.answer("parents", text),
                             {"labels": {"0": "1", "1": "1", "2": "1", "3": "2"}})
        self.assertEqual(self.answer("leaves", "0 1 1 3"), {"vertices": ["2", "4"]})
        self.assertEqual(self.answer("leaves", "((a,b),a);"), {"vertices": ["a", "b", "a#5"]})

    def test_generated_trees(self):
        for recipe in ("tree:n=40", "tree:n=40,reach=1", "balanced-tree:n=40,degree=3"):
            written = self.lab("gen", recipe, "--format", "edgelist").stdout
            above = {v: (u, int(w)) for u, v, w in map(str.split, written.splitlines())}

            def depth(v):
                return depth(above[v][0]) + above[v][1] if v in above else 0
            for given in (written, "--gen=" + recipe):
                self.assertEqual(self.answer("depths", given)["values"],
                                 {str(v): depth(str(v)) for v in range(1, 41)})

    def test_answers_by_label(self):
        roads = 'from,to,km\n=x,"b,c",1.5\n=x,d\x1b,2\n'
        for algorithm, words, table in (
                ("leaves", "2 vertices", [["vertex"], ["b,c"], ["d\x1b"]]),
                ("parents", "b,c: =x", [["vertex", "label"], ["'=x", "'=x"], ["b,c", "'=x"],
                                        ["d\x1b", "'=x"]]),
                ("proper", "2 edges of total weight 3.5",
                 [["from", "to", "weight"], ["'=x", "b,c", "1.5"], ["'=x", "d\x1b", "2"]])):
            summary, rows = self.shown(algorithm, roads)
            self.assertIn(words, summary)
            self.assertNotIn("\x1b", summary)
            self.assertEqual(rows, table)
        self.assertEqual(self.answer("proper", "a b 3", "--undirected"),
                         {"weight": 3, "edges": [["a", "b", 3]]})

    def test_drawings(self):
        for algorithm, legend in (("leaves", "the vertices of"), ("proper", "the edges of"),
                                  ("parents", "Equal labels"), ("depths", "Below each")):
            self.lab("run", algorithm, "--gen", "tree:n=6", "--draw", "tree.dot")
            self.assertIn(legend, (self.folder / "tree.dot").read_text())

    def test_a_predicate_can_fail(self):
        self.assertRegex(self.refusal("proper", "a b\nb b\n", status=1), r"graphs.cpp:\d+")

    def test_refusals(self):
        for text, message in (("a b\nb c\nc a\nc d\n", "in0:3: the edge between 'c' and 'a'"),
                              ("a b\nc d\n", "no path joins 'a' and 'c'"),
                              ("-1\n0\n7\n", "in0:3: the parent 7"),
                              ("((a,b),\nc;", "in0:2: a parenthesis"),
                              ("((a:x,b));", "in0:1: the weight 'x'")):
            self.assertIn(message, self.refusal("leaves", text))


unittest.main()
