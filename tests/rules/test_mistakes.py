"""Mistakes in the DSL that would give a wrong count or answer do not compile.

usage: test_mistakes.py COMPILER INCLUDE_FOLDER
"""

import re
import subprocess
import sys

RIGHT = "Int x = a[0]; a[1] = x; m.foreach(2, [&](Index i) { a[i] = fixed[i]; });"
MISTAKES = [
    "auto cell = a[0]; a[1] = cell + 1;",
    "fixed[0] = 1;",
    "m.foreach(2, [sum = 0](Index) mutable { ++sum; });",
    "Array<Simulator, Int> copy = a;",
    "Array<Simulator, std::vector<Int>> nested(m, \"nested\", 1);",
    "Array<Simulator, double> real(m, \"real\", 1); real[0].write_add(0.1);",
]
HEAD = "#include <pram/sim/engines.hpp>\nusing namespace pram;\n"

compiler, include_folder = sys.argv[1:]
program = HEAD + "".join(
    f"void f{i}(Simulator& m, Array<Simulator, Int>& a, const Array<Simulator, Int>& fixed) "
    f"{{ {body} }}\n" for i, body in enumerate([RIGHT] + MISTAKES))
errors = subprocess.run(
    [compiler, "-std=gnu++20", "-fsyntax-only", "-I", include_folder, "-x", "c++", "-"],
    input=program, capture_output=True, text=True).stderr
refused = {int(line) - 3 for line in re.findall(r"^<stdin>:(\d+):\d+: error", errors, re.M)}
if refused != set(range(1, len(MISTAKES) + 1)):
    sys.exit(f"the compiler refused the programs {sorted(refused)}:\n{errors}")
print(f"{len(MISTAKES)} mistakes refused")
