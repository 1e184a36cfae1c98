"""The three ways to get pram, each used as its manual says."""

import json
import os
import re
import shutil
import sys
import unittest

from outside import BUILD, SOURCE, Outside


class Installed(Outside):
    def setUp(self):
        super().setUp()
        self.checked(["cmake", "--install", BUILD, "--prefix", self.folder / "first"])
        self.prefix = (self.folder / "first").rename(self.folder / "moved prefix")
        self.put_on_path(self.prefix / "bin")

    def test_main_job_and_a_lab(self):
        self.check_main_job()
        self.check_lab()

    def test_one_file(self):
        blocks = re.findall(r"```\w+\n(.*?)```", (SOURCE / "docs/one-file.md").read_text(), re.S)
        (self.folder / "mine.cpp").write_text(blocks[0])
        printed = self.shell('export XDG_CACHE_HOME="$PWD/cache"\n' + blocks[1])
        self.assertIn("answer      3 3 4 4 5 9 9 9\n", printed)
        self.assertIn("free work   none found\n", printed)

    def test_files(self):
        self.assertTrue((self.prefix / "share/pram/claims/scan.json").exists())
        self.assertEqual(list(self.prefix.rglob("solutions")), [])
        for file in (self.prefix / "include").rglob("*.hpp"):
            for header in re.findall(r"^#include <(pram/[^>]+)>", file.read_text(), re.M):
                self.assertTrue((self.prefix / "include" / header).exists(), f"{file}: {header}")
        for file in self.prefix.rglob("*.cmake"):
            for tree in (SOURCE, BUILD):
                self.assertNotIn(str(tree), file.read_text(), file)

    def test_the_manual_has_what_it_links_to(self):
        self.checked([sys.executable, "-B", SOURCE / "tests/rules/links.py",
                      self.prefix / "share/doc/pram"])

    def test_manual_page_and_completion(self):
        page = self.shell("groff -k -ww -man -Tutf8 -P-cbou 'moved prefix/share/man/man1/pram.1' 2>&1")
        self.assertNotIn("warning", page)
        for shown in ["pram trace render", "--queries FILE", "tradeoff-dense"]:
            self.assertIn(shown, page)
        for line, wanted in [("pram tr", "trace"), ("pram run bellm", "bellman-ford"),
                             ("pram run scan --que", "--queries"), ("pram run scan --gen arr", "array"),
                             ("pram trace ren", "render"), ("pram lab start su", "sum"),
                             ("pram lab start sum su", ""), ("pram lab check --lab su", "sum")]:
            words = line.split()
            self.assertEqual(self.shell(
                "source 'moved prefix/share/bash-completion/completions/pram'\n"
                f"COMP_WORDS=({line}); COMP_CWORD={len(words) - 1}\n"
                f"_pram pram {words[-1]} {words[-2]} || true; echo \"${{COMPREPLY[@]}}\"").strip(), wanted)

    def test_new_keeps_what_is_there(self):
        self.shell("mkdir mine; echo precious > mine/entry.cpp; pram new mine", status=2)
        self.assertEqual((self.folder / "mine/entry.cpp").read_text(), "precious\n")

    def build_program(self, commands):
        shutil.copytree(SOURCE / "tests/package/programs", self.folder, dirs_exist_ok=True)
        (self.folder / "CMakeLists.txt").write_text(
            "cmake_minimum_required(VERSION 3.25)\nproject(mine CXX)\nfind_package(pram REQUIRED)\n"
            + commands)
        self.shell("cmake -B build && cmake --build build")

    def test_a_program_for_version_0_1(self):
        self.build_program("add_executable(old version_0_1.cpp)\n"
                           "target_link_libraries(old pram::catalog)\n")
        self.assertEqual(self.shell("build/old"), "3.5 3.5 6\n")

    def test_a_new_problem_with_a_new_kind_of_answer(self):
        self.build_program("pram_add_program(lab SOURCES sinks.cpp CLAIMS sinks.json)\n")
        self.assertIn("Algorithms: dead ends\n  sinks", self.shell("build/lab list"))
        (self.folder / "roads.txt").write_text("a b\na c\nc d\n")
        run = json.loads(self.shell("build/lab run sinks roads.txt --check --json"))
        self.assertEqual(run["answer"], {"sinks": ["b", "d"]})
        self.assertTrue(run["agreement"] and run["verified"])
        self.assertIn("2 sinks", self.shell("build/lab run sinks roads.txt --out a.csv --draw a.dot"))
        self.assertEqual((self.folder / "a.csv").read_text(), "sink\nb\nd\n")
        self.assertEqual((self.folder / "a.dot").read_text().count("dead end"), 2)
        self.assertRegex(self.shell("build/lab verify"), r"sinks +consistent")

    def test_tutorial(self):
        blocks = re.findall(r"^(?:<!-- (\w+): (\S+) -->\n)?```\w+\n(.*?)^```",
                            (SOURCE / "docs/tutorial.md").read_text(), re.M | re.S)
        printed = []
        for mark, value, text in blocks:
            if mark == "file":
                (self.folder / value).write_text(text)
            elif mark == "last":
                kept = (self.folder / value).read_text().splitlines(keepends=True)[:-1]
                (self.folder / value).write_text("".join(kept) + text)
            elif mark == "prints":
                # Fitted exponents move a little whenever the coins do.
                shown, seen = (set(re.sub(r"(?<=\d\.\d)\d", "", lines).splitlines())
                               for lines in (text, printed[-1]))
                self.assertLessEqual(shown, seen)
            else:
                printed.append(self.shell(text, int(value or 0)))
        self.assertEqual(re.findall(r"^[a-z-]+ +((?:in)?con[a-z]+) ", "".join(printed), re.M),
                         ["consistent", "contradicted", "inconclusive", "consistent"])
        self.assertEqual("".join(printed).count("reference   agrees"), 2)
        self.assertIn("Dee", (self.folder / "friends.svg").read_text())
        self.assertTrue(list((self.folder / "runs/figures").glob("*.svg")))

    def test_the_examples_of_the_registry(self):
        product, _, family = re.findall(r"^```cpp\n(.*?)^```",
                                        (SOURCE / "docs/registry.md").read_text(), re.M | re.S)
        (self.folder / "both.cpp").write_text(product + family)
        run = self.shell("echo 1.5,2 > a.csv; printf '3\\n4\\n' > b.csv\n"
                         "pram run both.cpp a.csv b.csv --json")
        self.assertEqual(json.loads(run)["answer"], {"matrix": [["12.5"]]})
        values = self.shell("pram --with both.cpp gen runs:n=5,length=2").split()
        self.assertEqual([int(value) // 100 for value in values], [0, 1, 0, 1, 0])


class Debian(Outside):
    def test_package(self):
        self.checked(["cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder])
        [package] = self.folder.glob("pram_*.deb")
        depends = self.checked(["dpkg-deb", "--field", package, "Depends"])
        for needed in ["libtbb12", "libmuparser2", "libfmt", "g++", "libtbb-dev"]:
            self.assertIn(needed, depends)
        # Each is a real package, in a version that this system has.
        (self.folder / "control").write_text(f"Source: pram\nBuild-Depends: {depends}")
        self.checked(["dpkg-checkbuilddeps", "-I", self.folder / "control"])

        self.checked(["dpkg-deb", "--extract", package, self.folder / "root"])
        self.put_on_path(self.folder / "root/usr/bin")
        self.check_main_job()
        self.check_lab()


class Fetched(Outside):
    def test_fetch_content(self):
        # The working tree, not its last commit, is what is being tested.
        shutil.copytree(SOURCE, self.folder / "origin",
                        ignore=shutil.ignore_patterns(".git", "build", "build-*", "runs"))
        self.shell("git init -q -b main . && git add -A\n"
                   "git -c user.name=test -c user.email=test@invalid commit -qm snapshot", inside="origin")
        shutil.copytree(SOURCE / "lab/templates/algorithm", self.folder / "mine")
        recipe = re.search(r"```cmake\n(include\(FetchContent\).*?)```",
                           (SOURCE / "docs/install.md").read_text(), re.S)[1]
        lists = self.folder / "mine/CMakeLists.txt"
        lists.write_text(re.sub(r"find_package\(pram.*\n",
                                recipe.replace("/path/to/pram", str(self.folder / "origin")),
                                lists.read_text()))
        self.shell("cmake -B build -G Ninja -DCMAKE_BUILD_TYPE=None -DPRAM_SMALL_CATALOG=ON\n"
                   f"cmake --build build --parallel {len(os.sched_getaffinity(0))}", inside="mine")

        self.put_on_path(self.folder / "mine/build/_deps/pram-build")
        self.check_main_job("mine/build/my-lab")
        run = json.loads(self.shell("mine/build/my-lab run running-max --gen array:n=99 --json"))
        self.assertTrue(run["verified"])
        self.check_lab()


unittest.main()
