"""Every relative link and anchor of the manual resolves in the checkout."""

import pathlib
import tempfile
import unittest

from links import broken_links


class Links(unittest.TestCase):
    def test_the_manual(self):
        self.assertEqual([], list(broken_links(pathlib.Path(__file__).resolve().parents[2])))

    def test_a_missing_file_or_heading_is_found(self):
        with tempfile.TemporaryDirectory() as folder:
            root = pathlib.Path(folder)
            (root / "ARCHITECTURE.md").write_text("## `pram run`, twice\n```sh\n# comment\n```\n")
            (root / "CONTRIBUTING.md").write_text("`[&](Index)` [web](https://example.org)\n")
            (root / "README.md").write_text(
                "[a](ARCHITECTURE.md#pram-run-twice) [`b`](ARCHITECTURE.md#comment) ![c](c.svg) [d](#d)")
            self.assertEqual(["README.md: ARCHITECTURE.md#comment", "README.md: c.svg", "README.md: #d"],
                             list(broken_links(root)))


unittest.main()
