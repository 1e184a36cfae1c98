"""Finds the relative links of the manual that lead to no file or no heading.

usage: links.py FOLDER, the one that holds README.md and docs/
"""

import collections
import pathlib
import re
import sys
import urllib.parse


def without_blocks(page):
    return re.sub(r"^ *```.*?^ *```", "", page.read_text(encoding="utf-8"), flags=re.M | re.S)


def anchors_of(page):
    """As GitHub makes them from the headings."""
    seen = collections.Counter()
    for heading in re.findall(r"^#+ +(.*?) *$", without_blocks(page), re.M):
        words = re.sub(r"\]\([^)]*\)", "", heading).lower()
        anchor = re.sub(r"[^\w\- ]", "", words).replace(" ", "-")
        yield f"{anchor}-{seen[anchor]}" if seen[anchor] else anchor
        seen[anchor] += 1


def links_of(page):
    prose = re.sub(r"`[^`]*`", "", without_blocks(page))
    return [link for link in re.findall(r"\]\(([^)\s]+)\)", prose) if not re.match(r"\w+:", link)]


def broken_links(root):
    pages = [root / name for name in ("README.md", "ARCHITECTURE.md", "CONTRIBUTING.md")]
    for page in pages + sorted(root.glob("docs/**/*.md")) + sorted(root.glob("lab/exercises/*/*.md")):
        for link in links_of(page):
            path, _, anchor = urllib.parse.unquote(link).partition("#")
            target = page.parent / path if path else page
            if not target.exists() or (anchor and target.suffix == ".md"
                                       and anchor not in anchors_of(target)):
                yield f"{page.relative_to(root)}: {link}"


if __name__ == "__main__":
    sys.exit("\n".join(broken_links(pathlib.Path(sys.argv[1]))) or None)
