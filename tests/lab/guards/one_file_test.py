"""`pram run FILE.cpp` and `pram --with FILE.cpp`."""

import json
import os
import re
import shlex
import shutil
import unittest

from user_case import HERE, PRAM, UserCase

HEAD = "#include <pram/lab/one_file.hpp>\nusing namespace pram;\n"


class OneFileTest(UserCase):
    def answer(self, *words, program=PRAM):
        done = self.run_words([program, *words, "--json"])
        return json.loads(done.stdout)["answer"]["values"]

    def test_the_manual(self):
        page = (HERE.parents[2] / "docs/one-file.md").read_text()
        self.write("mine.cpp", re.search(r"```cpp\n(.*?)```", page, re.S)[1])
        script = re.search(r"```sh\n(.*?)```", page, re.S)[1]
        done = self.run_words(["sh", "-ec", f'pram() {{ {shlex.quote(PRAM)} "$@"; }}\n{script}'])
        self.assertIn("3 3 4 4 5 9 9 9", done.stdout)
        self.assertIn("the answer was not checked", done.stdout)
        self.assertNotIn("warning", done.stderr)
        self.assertIn("--with mine.cpp", (self.folder / "runs/experiment.json").read_text())

        self.write("total.cpp", HEAD + """
            Int total(auto& m, auto& a) { return reduce(m, a, 0, plus); }
            PRAM_ON_NUMBERS(total);""")
        both = ["--with", "mine.cpp", "--with=total.cpp"]
        self.assertEqual(self.answer(*both, "run", "total", "numbers.txt"), [31])
        self.assertEqual(self.answer(*both, "run", "mine.cpp", "numbers.txt")[-1], 9)

    def test_compiles_only_after_a_change(self):
        compiler = self.folder / self.write(
            "counting", f'#!/bin/sh\necho >> calls\nexec {shlex.quote(os.environ["CXX"])} "$@"\n')
        compiler.chmod(0o755)
        self.environment["CXX"] = str(compiler)
        header = self.folder / self.write("odd $name #1/the value.hpp", "constexpr int value = 1;")
        # Its names are also those of the catalog, of the library and of the C library.
        source = self.write("odd $name #1/a.cpp", HEAD + """#include "the value.hpp"
            int step = 0;
            Int scan(auto&, auto&) { return value + step; }
            PRAM_ON_NUMBERS(scan);""")
        program = shutil.copy(PRAM, self.folder)

        def answer_and_calls():
            return (self.answer("run", source, "--gen", "array:n=3", program=program),
                    len((self.folder / "calls").read_text()))

        self.assertEqual(answer_and_calls(), ([1], 1))
        header.touch()
        self.assertEqual(answer_and_calls(), ([1], 1))
        before = header.stat()
        header.write_text("constexpr int value = 2;")
        os.utime(header, ns=(before.st_atime_ns, before.st_mtime_ns))
        self.assertEqual(answer_and_calls(), ([2], 2))
        os.utime(program)
        self.assertEqual(answer_and_calls(), ([2], 3))

    def test_an_error_inside_the_library_starts_at_the_users_line(self):
        self.write("bad.cpp", HEAD + """Int f(auto&, const auto& a) {
              a[0] = 1;
              return 0;
            }
            PRAM_ON_NUMBERS(f);""")
        errors = self.pram("run", "bad.cpp", "--gen", "array:n=3", status=2).stderr
        self.assertRegex(errors, r"\Abad\.cpp:4:\d+: error: .*const.*\n +4 \| +a\[0\] = 1;\n")
        self.assertLess(len(errors.splitlines()), 6)

    def test_files_that_cannot_run(self):
        self.write("empty.cpp", "")
        self.write("undefined.cpp", "int missing(int);\nint x = missing(1);\n")
        for name, words in [("absent.cpp", "cannot read the source file absent.cpp"),
                            ("empty.cpp", "registers no algorithm"),
                            ("undefined.cpp", "missing(int) is used but not defined")]:
            self.assertIn(words, self.pram("run", name, "--gen", "array:n=3", status=2).stderr)
        self.environment["CXX"] = "no-such-compiler"
        self.assertIn("g++", self.pram("--with", "empty.cpp", "list", status=2).stderr)


unittest.main()
