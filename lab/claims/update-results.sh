#!/bin/sh
# Runs every claim at full size and rewrites docs/results.md and work-and-depth.svg. The cells and
# the report stay in DIR, by default build/results; the same command resumes, so remove DIR to
# start afresh.
# Usage: lab/claims/update-results.sh [DIR]
set -eu
root=$(cd "$(dirname "$0")/../.." && pwd)
pram=${PRAM:-$root/build/pram}
out=${1:-$root/build/results}

# A contradiction belongs in the table too.
status=0
"$pram" verify --out "$out" || status=$?
[ "$status" -le 1 ] || exit "$status"
"$pram" report "$out"

{
  cat <<TEXT
# Results

The verdicts of \`pram verify\` at full size, by $("$pram" --version). \`lab/claims/update-results.sh\`
writes this page. The counts are the same on every machine. [claims.md](claims.md) explains the
test and the formulas; brackets hold 95% intervals over the seeds.

TEXT
  cat "$out/table.md"
  echo
  "$pram" verify --out "$out" 2>/dev/null |
    sed -n 's/^\([^ ]*\) *\([a-z]*\).*\. Because \(.*\)/- `\1` is \2: `\3`/p'
} >"$out/results.md"
cp "$out/results.md" "$root/docs/results.md"
cp "$out/figures/tradeoff-sparse-by-t-1-tradeoff-t.svg" "$root/docs/work-and-depth.svg"
exit "$status"
