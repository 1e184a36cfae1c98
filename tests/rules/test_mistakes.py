"""Common mistakes in the DSL do not compile, and the error is short and names the cause.

usage: test_mistakes.py COMPILER INCLUDE_FOLDER
"""

import subprocess
import sys

RIGHT = "Int x = a[0]; a[1] = x; m.foreach(2, [&](Index i) { a[i] = fixed[i]; });"
MISTAKES = {
    "auto cell = a[0]; a[1] = cell + 1;": "a shared cell, not a value",
    "a[0] = std::max(a[0], a[1]);": "a shared cell, not a value",
    'tabulate(m, "b", 2, [&](Index i) { return a[i]; });': "return a value, not a cell",
    "fixed[0] = 1;": "this array is const here",
    "m.foreach(2, [sum = 0](Index) mutable { ++sum; });": "is not mutable",
    "m.step(2, [&] { a[0] = 1; });": "takes the index",
    "std::sort(a.begin(), a.end());": "no iterators",
    "std::fill(a.begin(), a.end(), 0);": "no iterators",
    "auto s = a.slice(); std::reverse(s.begin(), s.end());": "no iterators",
    "for (Int& x : a) x = 0;": "cannot bind",
    'struct P { Int x; }; Array<M, P> p(m, "p", 1); p[0]->x = 1;': "read-only",
    'struct P { Int x; }; Array<M, P> p(m, "p", 1); auto c = p[0]; a[0] = c->x;':
        "a shared cell, not a value",
    'mapped(copy_of(m, "b", a), [](Int x) { return x; });': "use of deleted function",
    "Array<M, Int> b(m, 5);": "an array has a name",
    "Array<M, Int> copy = a;": "use of deleted function",
    'Array<M, std::vector<Int>> nested(m, "nested", 1);': "CellValue",
    'Array<M, double> real(m, "real", 1); real[0].write_add(0.1);': "write_add",
}
MOST_LINES = 24
PROGRAM = """#include <algorithm>
#include <pram/algorithms/primitives/sequence.hpp>
#include <pram/sim/engines.hpp>
using namespace pram;
template <Machine M>
void f(M& m, Array<M, Int>& a, const Array<M, Int>& fixed) { %s }
void g(Simulator& m, Array<Simulator, Int>& a) { f(m, a, a); }
"""

compiler, include_folder = sys.argv[1:]


def errors_of(body):
    """With the flag that pram_add_program gives."""
    return subprocess.run(
        [compiler, "-std=gnu++20", "-fsyntax-only", "-Wfatal-errors", "-I", include_folder,
         "-x", "c++", "-"], input=PROGRAM % body, capture_output=True, text=True).stderr


if errors := errors_of(RIGHT):
    sys.exit(f"the compiler refused a right program:\n{errors}")
for mistake, cause in MISTAKES.items():
    errors = errors_of(mistake)
    lines = errors.splitlines()
    if not any("error" in line and cause in line for line in lines) or len(lines) > MOST_LINES:
        sys.exit(f"{mistake} should give a short error that says '{cause}', not:\n{errors}")
print(f"{len(MISTAKES)} mistakes refused")
