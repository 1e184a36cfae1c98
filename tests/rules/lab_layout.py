"""The direction of includes inside lab/."""

import graphlib

from rules import code_lines, included

# A part of lab/ may include itself and these.
MAY_INCLUDE = {
    "support": [],
    "inputs": ["support"],
    "catalog": ["support", "inputs"],
    "topics": ["support", "inputs", "catalog"],
    "guards": ["support", "inputs", "catalog"],
    "experiments": ["support", "inputs", "catalog", "guards"],
    "hunt": ["support", "inputs", "catalog", "guards", "experiments"],
    "grader": ["support", "inputs", "guards"],
    "commands": ["support", "inputs", "catalog", "guards", "experiments", "hunt", "grader"],
    "manual": ["support", "inputs", "catalog", "guards", "experiments", "grader", "commands"],
}
# All that the parts which know no topic may take from algorithms/.
COMMON_ALGORITHMS = ("graph", "primitives")


def includes(sources):
    """Each include of one of our headers: the file, and the header's path in parts."""
    for path, text in sources:
        for _, line in code_lines(text):
            if (header := included(line)) and header.startswith("pram/"):
                yield path, header.split("/")[1:]


def faults(sources):
    topics = graphlib.TopologicalSorter()
    for path, header in includes(sources):
        part, below = (path.split("/") + [""])[1:3]
        if part not in MAY_INCLUDE:
            continue
        if header[0] == "lab":
            allowed = header[1] in [part, *MAY_INCLUDE[part]]
        else:
            allowed = (header[0] != "algorithms" or part == "topics"
                       or header[1] in COMMON_ALGORITHMS)
        if not allowed:
            yield f"{path}: lab/{part}/ may not include {'/'.join(header)}"
        elif header[:2] == ["lab", "topics"] and header[2] != below:
            topics.add(below, header[2])
    try:
        topics.prepare()
    except graphlib.CycleError as cycle:
        yield "topics include each other: " + ", ".join(cycle.args[1])
