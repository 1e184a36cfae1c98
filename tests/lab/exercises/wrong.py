"""Typical wrong submissions: for each lab and mistake, changes to the reference solution.

A change is (function, new body) or [old text, new text]. The first three mistakes are made in each
function of a lab; the other two are faults of the whole file.
"""

SEQUENTIAL_MAXIMUM = """
  Int best = a[0];
  for (Index i = 1; i < a.size(); ++i) best = std::max(best, a[i].read());
  return best;"""

CAPTURED_MAXIMUM = """
  Int best = a[0];
  m.foreach(a.size(), [&](Index i) { if (a[i] > best) best = a[i]; });
  return best;"""

DOUBLING_SCAN = """
  m.foreach({a}.size(), [&](Index i) {{ {out}[i] = {a}[i]; }});
  for (Index gap = 1; gap < {a}.size(); gap *= 2) {{
    m.{loop}({a}.size() - gap, [&](Index i) {{ {out}[i + gap] = {out}[i] + {out}[i + gap]; }});
  }}"""

PACK_SCAN = "scan(m, keep, 0, plus, place.slice());"
BRENT_SCAN = "const Array<M, Int> start = offsets_of(m, steps);"
BRENT_START = 'Array<M, Int> start(m, "start", depth + 1, 0);'


def include(header):
    return ["#pragma once", f"#pragma once\n#include <pram/algorithms/{header}.hpp>"]


WRONG = {
    "sum": {
        "sequential": [("sum", """
  Int total = 0;
  for (Index i = 0; i < a.size(); ++i) total += a[i];
  return total;""")],
        "racy": [("sum", """
  Array<M, Int> total(m, "total", 1, 0);
  m.foreach(a.size(), [&](Index i) { total[0] += a[i]; });
  return total[0];""")],
        "wasteful": [["m.foreach(ceil_div(n - gap, 2 * gap), [&](Index pair) {"
                      " const Index i = 2 * gap * pair;",
                      "m.foreach(n - gap, [&](Index i) { if (i % (2 * gap) != 0) return;"]],
        "outside": [("sum", """
  Int total = 0;
  m.foreach(a.size(), [&](Index i) { total += a[i]; });
  return total;""")],
        "ready-made": [include("primitives/reduce"), ("sum", "return reduce(m, a, 0, plus);")],
    },
    "scan": {
        "sequential": [("prefix_sums", """
  Int total = 0;
  for (Index i = 0; i < a.size(); ++i) sums[i] = total += a[i];""")],
        "racy": [("prefix_sums", DOUBLING_SCAN.format(a="a", out="sums", loop="foreach"))],
        "wasteful": [("prefix_sums", """
  Array<M, Int> left(m, "left", a.size());
  m.foreach(a.size(), [&](Index i) { sums[i] = a[i]; });
  for (Index gap = 1; gap < a.size(); gap *= 2) {
    m.foreach(a.size() - gap, [&](Index i) { left[i] = sums[i]; });
    m.foreach(a.size() - gap, [&](Index i) { sums[i + gap] += left[i]; });
  }""")],
        "outside": [("prefix_sums", """
  Int total = 0;
  m.foreach(a.size(), [&](Index i) { sums[i] = total += a[i]; });""")],
        "ready-made": [include("primitives/scan"),
                       ("prefix_sums", "scan(m, a, 0, plus, sums.slice());")],
    },
    "race": {
        "sequential": [["m.foreach(n, [&](Index i) { guests[day[i]].write_add(1); });",
                        "for (Index i = 0; i < n; ++i) guests[day[i]] += 1;"]],
        "racy": [["m.step(", "m.foreach("]],
        "wasteful": [["m.foreach(n, [&](Index i) { guests[day[i]].write_add(1); });", """
  m.foreach(n, [&](Index d) {
    m.foreach(n, [&](Index i) { if (day[i] == d) guests[d].write_add(1); });
  });"""]],
        "outside": [['Array<M, Int> empty(m, "empty", 1, 0);', "Int empty = 0;"],
                    ["empty[0].write_add(1);", "++empty;"], ["return empty[0];", "return empty;"]],
        "ready-made": [include("primitives/reduce"),
                       ["return empty[0];",
                        "return count_of(m, n, [&](Index d) { return guests[d] == 0; });"]],
    },
    "maximum": {
        "sequential": [("maximum_crcw", SEQUENTIAL_MAXIMUM), ("maximum_crew", SEQUENTIAL_MAXIMUM)],
        "racy": [["beaten[i].write_common(1);", "beaten[i] = 1;"],
                 ("maximum_crew", """
  Array<M, Int> best(m, "best", 1, a[0]);
  m.foreach(a.size(), [&](Index i) { best[0].write_max(a[i]); });
  return best[0];""")],
        "wasteful": [["m.foreach(n * n, [&](Index pair) {",
                      "m.foreach(n * n * n, [&](Index triple) { const Index pair = triple / n;"],
                     ("maximum_crew", """
  const Index n = a.size();
  Array<M, Int> best(m, "best", n);
  m.foreach(n, [&](Index i) { best[i] = a[i]; });
  for (Index gap = 1; gap < n; gap *= 2) {
    m.step(n - gap, [&](Index i) { best[i] = std::max<Int>(best[i], best[i + gap]); });
  }
  return best[0];""")],
        "outside": [("maximum_crcw", CAPTURED_MAXIMUM), ("maximum_crew", CAPTURED_MAXIMUM)],
        "ready-made": [include("primitives/reduce"),
                       ("maximum_crew", "return reduce(m, a, a[0], greater);")],
    },
    "pack": {
        "sequential": [[PACK_SCAN, "for (Index i = 0, k = 0; i < n; ++i) place[i] = k += keep[i];"]],
        "racy": [[PACK_SCAN, """
  Array<M, Int> next(m, "next", 1, 0);
  m.foreach(n, [&](Index i) { next[0] += keep[i]; place[i] = next[0]; });"""]],
        "wasteful": [[PACK_SCAN, DOUBLING_SCAN.format(a="keep", out="place", loop="step")]],
        "outside": [[PACK_SCAN, "Int k = 0; m.foreach(n, [&](Index i) { place[i] = k += keep[i]; });"]],
        "ready-made": [include("primitives/pack"), (
            "keep_flagged", "return pack(m, values, [&](Index i) { return keep[i] == 1; });")],
    },
    "pointer-jumping": {
        "sequential": [["m.step(n, [&](Index v) {", "for (Index v = 0; v < n; ++v) {"],
                       ["up[v] = up[above]; });", "up[v] = up[above]; }"]],
        "racy": [["m.step(", "m.foreach("]],
        "wasteful": [("find_depths", """
  m.foreach(parent.size(), [&](Index v) {
    Int edges = 0;
    for (Int u = v; parent[u] != u; u = parent[u]) ++edges;
    depth[v] = edges;
  });""")],
        "outside": [["for (Index reach = 1; reach < n; reach *= 2) {",
                     "for (bool moved = true; moved;) { moved = false;"],
                    ["up[v] = up[above];", "up[v] = up[above]; if (up[above] != above) moved = true;"]],
        "ready-made": [include("primitives/pointer_jumping"),
                       ["for (Index reach = 1; reach < n; reach *= 2) {",
                        "jump_to_roots(m, up.slice(), depth.slice(), plus); if (false) {"]],
    },
    "merge-sort": {
        "sequential": [["ceil_log2(n) + 1;", "n + 1;"]],
        "racy": [["k < lesser(n, begin + block);", "k < lesser(n, begin + block + 1);"]],
        "wasteful": [["ceil_log2(n) + 1;", "1;"],
                     ("merge_sort", """
  const Index n = a.size();
  for (Index round = 0; round < n; ++round) {
    m.foreach((n - round % 2) / 2, [&](Index pair) {
      const Index i = 2 * pair + round % 2;
      const Int x = a[i], y = a[i + 1];
      a[i] = std::min(x, y);
      a[i + 1] = std::max(x, y);
    });
  }""")],
        "outside": [("merge_sorted", """
  Index i = 0, j = 0;
  m.foreach(out.size(), [&](Index k) {
    const Index x = i, y = j;
    if (x >= a.size() && y >= b.size()) return;
    if (y >= b.size() || (x < a.size() && a[x] <= b[y])) { out[k] = a[x]; i = x + 1; }
    else { out[k] = b[y]; j = y + 1; }
  });""")],
        "ready-made": [include("primitives/sort"), ("merge_sort", "sort(m, a, ascending);")],
    },
    "brent": {
        "sequential": [[BRENT_SCAN, BRENT_START +
                        "for (Index l = 0; l < depth; ++l) start[l + 1] = start[l] + steps[l];"]],
        "racy": [[BRENT_SCAN, BRENT_START +
                  "m.foreach(depth, [&](Index l) { start[l + 1] = start[l] + steps[l]; });"]],
        "wasteful": [[BRENT_SCAN, BRENT_START + """
  m.foreach(depth + 1, [&](Index l) { start[l] = reduce(m, steps.slice(0, l), 0, plus); });"""]],
        "outside": [[BRENT_SCAN, BRENT_START + """
  Int now = 0;
  m.foreach(depth, [&](Index l) { start[l + 1] = now += steps[l]; });"""]],
        "ready-made": [["#pragma once", "#pragma once\n#include <pram/traces/schedule.hpp>"]],
    },
    "bfs": {
        "sequential": [("bfs", """
  Array<M, Int> queue(m, "queue", distance.size(), 0);
  m.foreach(distance.size(), [&](Index v) { distance[v] = v == 0 ? 0 : infinity; });
  for (Index at = 0, size = 1; at < size; ++at) {
    const Int u = queue[at];
    for (Index arc = offsets[u]; arc < offsets[u + 1]; ++arc) {
      const Int v = heads[arc];
      if (distance[v] == infinity) { distance[v] = distance[u] + 1; queue[size++] = v; }
    }
  }"""), ["m.foreach(offsets[u + 1] - first, [&](Index j) {"
          " offer[heads[first + j]].write_min(here + weights[first + j]); });",
          "for (Index j = first; j < offsets[u + 1]; ++j) offer[heads[j]].write_min(here + weights[j]);"]],
        "racy": [["owner[v].write_arbitrary(slot + j);", "owner[v] = slot + j;"],
                 ["changed[0].write_common(1);", "changed[0] = 1;"]],
        "wasteful": [("bfs", """
  const Index n = distance.size();
  m.foreach(n, [&](Index v) { distance[v] = v == 0 ? 0 : infinity; });
  Array<M, Int> seen(m, "seen", n, 0), last(m, "last", 1, 0);
  for (Int level = 0; last[0] == level; ++level) {
    m.foreach(n, [&](Index u) {
      if (distance[u] != level) return;
      const Int first = offsets[u];
      m.foreach(offsets[u + 1] - first, [&](Index j) { seen[heads[first + j]].write_common(1); });
    });
    m.foreach(n, [&](Index v) {
      if (seen[v] == 1 && distance[v] == infinity) {
        distance[v] = level + 1;
        last[0].write_common(level + 1);
      }
    });
  }"""), ["do {", "Index rounds = 0; do {"], ["while (changed[0] == 1);", "while (++rounds < n);"]],
        "outside": [['Array<M, Int> changed(m, "changed", 1);', "bool changed = false;"],
                    ["changed[0] = 0;", "changed = false;"],
                    ["changed[0].write_common(1);", "changed = true;"],
                    ["changed[0] == 1", "changed"]],
        "ready-made": [include("sssp/bellman_ford")],
    },
    "nearest": {
        "sequential": [["m.foreach(n, [&](Index u) {", "for (Index u = 0; u < n; ++u) {"],
                       ["ours / n; }); });", "ours / n; }); }"],
                       ["m.foreach(found.size(), [&](Index i) {",
                        "for (Index i = 0; i < found.size(); ++i) {"],
                       ["weights[first + j]); }); });", "weights[first + j]); }); }"]],
        "racy": [["rank[c].write_add(1);", "rank[c] += 1;"],
                 ["arc[heads[first + j]].write_min(next.distance + weights[first + j]);",
                  "const Int v = heads[first + j];"
                  "arc[v] = std::min<Int>(arc[v], next.distance + weights[first + j]);"]],
        "wasteful": [['Array<M, Int> beaten(m, "beaten", count, 0);', """
    Array<M, Int> beaten(m, "beaten", count, 0), best(m, "best", n, infinity);
    m.foreach(n * count, [&](Index pair) {
      const Int ours = key[pair % count];
      if (ours % n == pair / count) best[ours % n].write_min(ours);
    });"""],
                     ["const Int first = offsets[next.vertex];"
                      " m.foreach(offsets[next.vertex + 1] - first, [&](Index j) {"
                      " arc[heads[first + j]].write_min(next.distance + weights[first + j]); });", """
    });
    m.foreach(n, [&](Index u) {
      const Int here = distance[u], first = offsets[u];
      if (here == infinity) return;
      m.foreach(offsets[u + 1] - first,
                [&](Index j) { arc[heads[first + j]].write_min(here + weights[first + j]); });"""]],
        "outside": [["while (true) {", "for (Index discovered = 0; discovered < n;) {"],
                    ["distance[next.vertex] = next.distance;",
                     "distance[next.vertex] = next.distance; ++discovered;"]],
        "ready-made": [include("sssp/tradeoff_basic")],
    },
}
