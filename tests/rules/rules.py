"""The layout of includes, and "no free work" inside algorithms/."""

import re

# A folder may include itself and these.
MAY_INCLUDE = {
    "sim": [],
    "algorithms": ["sim/"],
    "traces": ["sim/"],
    "viz": ["sim/", "traces/", "algorithms/graph/"],
    "lab": ["sim/", "algorithms/", "traces/", "viz/"],
}

# Lists of what is allowed, so that no container or algorithm can slip in under a new name.
CONSTANT_TIME_HEADERS = {"bit", "compare", "concepts", "cstdint", "limits", "optional",
                         "type_traits", "utility"}
CONSTANT_TIME_NAMES = re.compile(
    r"(u?int\d+_t|size_t|numeric_limits|bit_width|countr_zero|move|swap|exchange|as_const"
    r"|optional|nullopt|(weak|strong)_ordering|is_\w+|invoke_result_t|type_identity_t|remove_\w+_t"
    r"|same_as|convertible_to|invocable|predicate|(signed_)?integral|default_initializable)$")
DSL_HEADERS = {"sim/dsl.hpp", "sim/types.hpp", "sim/bag.hpp", "sim/relaxed_min.hpp"}
BACK_DOORS = re.compile(
    r"\b(using\s+namespace(?!\s+elements;)|new|(?<!= )delete|malloc|calloc|alloca|qsort|mem(cpy|move|set)|thread_local"
    r"|reinterpret_cast|Backstage|strand|(un)?load|on_[a-z_]+(?=\s*[(<]))\b|::counts\b")
HEAVY_LIBRARIES = re.compile(r"boost/|nlohmann/|CLI/|oneapi/|tbb/")


def code_lines(text):
    """The lines with their numbers, without comments, and without strings except in includes."""
    text = re.sub(r'^#\s*include.*|"(?:\\.|[^"\\\n])*"|//.*|/\*[\s\S]*?\*/',
                  lambda m: m[0] if m[0].startswith("#") else "\n" * m[0].count("\n"),
                  text, flags=re.M)
    return enumerate(text.splitlines(), 1)


def included(line):
    match = re.match(r'\s*#\s*include\s*[<"]([^>"]+)', line)
    return match and match[1]


def layout_faults(path, text):
    folder = path.split("/")[0]
    for number, line in code_lines(text):
        header = included(line)
        if not header:
            continue
        if ".." in header:
            yield f"{path}:{number}: include <pram/...>, not {header}"
        elif header.startswith("pram/") and not header[5:].startswith(
                (folder + "/", *MAY_INCLUDE[folder])):
            yield f"{path}:{number}: {folder}/ may not include {header}"


def free_work_faults(path, text):
    for number, line in code_lines(text):
        if header := included(line):
            if not (header in CONSTANT_TIME_HEADERS or header.startswith("pram/algorithms/")
                    or header.removeprefix("pram/") in DSL_HEADERS):
                yield f"{path}:{number}: an algorithm may not include {header}"
            continue
        for name in re.findall(r"\bstd\s*::\s*(\w+)", line):
            if not CONSTANT_TIME_NAMES.match(name):
                yield f"{path}:{number}: std::{name} could do work that the engine does not count"
        if door := BACK_DOORS.search(line):
            yield f"{path}:{number}: '{door[0]}' goes around the DSL"


def heavy_includes(root, path, seen=None):
    """The slow libraries that a file includes, directly or through our headers."""
    seen = set() if seen is None else seen
    for _, line in code_lines((root / path).read_text()):
        header = included(line)
        if header and header not in seen:
            seen.add(header)
            if header.startswith("pram/"):
                yield from heavy_includes(root, header[5:], seen)
            elif HEAVY_LIBRARIES.match(header):
                yield f"{path} includes {header}"
