import pathlib
import unittest

import lab_layout
import rules

ROOT = pathlib.Path(__file__).resolve().parents[2]


def sources(folder):
    paths = sorted((ROOT / folder).rglob("*.[ch]pp"))
    assert paths, f"no sources in {folder}"
    return [(path.relative_to(ROOT).as_posix(), path.read_text()) for path in paths]


class TheProject(unittest.TestCase):
    maxDiff = None

    def test_includes_follow_the_layout(self):
        self.assertEqual([], [fault for folder in rules.MAY_INCLUDE for source in sources(folder)
                              for fault in rules.layout_faults(*source)])

    def test_includes_inside_the_lab_go_one_way(self):
        self.assertEqual([], list(lab_layout.faults(sources("lab"))))

    def test_forwarding_headers_are_for_users_only(self):
        self.assertEqual([], [(path, header) for folder in rules.MAY_INCLUDE
                              for path, header in lab_layout.includes(sources(folder))
                              if not ROOT.joinpath(*header).exists()])

    def test_a_topic_has_one_name_everywhere(self):
        topics = {path.name for path in (ROOT / "lab/topics").iterdir()}
        topics.remove("forms")  # its algorithms are the users'
        for folder, other in [("algorithms", "graph"), ("tests/algorithms", "opaque")]:
            self.assertEqual(topics | {other},
                             {path.name for path in (ROOT / folder).iterdir() if path.is_dir()})

    def test_algorithms_do_no_free_work(self):
        self.assertEqual([], [fault for source in sources("algorithms")
                              for fault in rules.free_work_faults(*source)])

    def test_catalog_entries_include_no_slow_library(self):
        self.assertEqual([], [fault for path, _ in sources("lab/topics") if "/entries/" in path
                              for fault in rules.heavy_includes(ROOT, path)])


class TheRules(unittest.TestCase):
    def test_free_work_is_caught(self):
        for line in ["#include <vector>", "#include <pram/sim/load.hpp>", "std::vector<int> v;",
                     "std::ranges::sort(v);", "std :: push_heap(a, b);", "using namespace std;",
                     "auto* p = new int[n];", "M::on_addition();", "detail::strand.work -= 5;",
                     "if constexpr (M::counts) return;"]:
            with self.subTest(line):
                self.assertTrue(list(rules.free_work_faults("algorithms/a.hpp", line)))

    def test_comments_and_strings_are_not_code(self):
        text = 'Array<M, Int> a(m, "new", n);  // no std::vector here'
        self.assertEqual([], list(rules.free_work_faults("algorithms/a.hpp", text)))

    def test_includes_against_the_layout_are_caught(self):
        for path, header in [("sim/a.hpp", "<pram/algorithms/graph/ids.hpp>"),
                             ("traces/a.cpp", "<pram/viz/escape.hpp>"),
                             ("viz/a.cpp", "<pram/algorithms/sssp/dijkstra.hpp>"),
                             ("lab/a.cpp", "<pram/tests/support/engines.hpp>"),
                             ("algorithms/a.hpp", '"../lab/catalog/job.hpp"')]:
            with self.subTest(path):
                self.assertTrue(list(rules.layout_faults(path, "#include " + header)))

    def test_includes_against_the_lab_s_direction_are_caught(self):
        def faults(*pairs):
            return list(lab_layout.faults([(f"lab/{path}/a.cpp", f"#include <pram/{header}.hpp>")
                                           for path, header in pairs]))

        for pair in [("catalog", "lab/topics/sssp/answers"), ("commands", "lab/registry"),
                     ("catalog", "algorithms/sssp/dijkstra"), ("inputs", "lab/catalog/job")]:
            self.assertTrue(faults(pair), pair)
        one_way = ("topics/apsp", "lab/topics/sssp/answers")
        self.assertFalse(faults(one_way))
        self.assertTrue(faults(one_way, ("topics/sssp", "lab/topics/apsp/answers")))

    def test_a_slow_library_is_caught(self):
        self.assertTrue(list(rules.heavy_includes(ROOT, "lab/topics/sssp/reference.cpp")))


if __name__ == "__main__":
    unittest.main()
