#!/usr/bin/env bash
# Random matches choose the case, bind the values, run the guards and draw the warnings that a naive
# matcher says they should. SEED and COUNT choose other matches.
set -euo pipefail

warnings() {
  sed -n -e 's/^[a-z]*\.ml:\([0-9]*\):.*warning: .*never used.*/\1 unused/p' \
    -e 's/^[a-z]*\.ml:\([0-9]*\):.*warning: .*does not.*/\1 missing/p' "$1"
}

zinc run "$ROOT/tests/commands/matching/generate.ml" "${SEED:-1}" "${COUNT:-150}"
zinc run cases.ml >actual.out 2>actual.err
diff cases.out actual.out
warnings actual.err | diff cases.warnings -
grep -q missing cases.warnings
grep -q unused cases.warnings

# Each example of a missing case, added as a last case, is well typed and is not unused.
awk 'FNR == NR {
       if (/warning: /) { split($0, place, ":"); line = place[2] }
       if (match($0, /`.*` is not matched/)) example[line] = substr($0, RSTART + 1, RLENGTH - 17)
       next
     }
     FNR in example { pending = "| " example[FNR] " -> \"\" " }
     /^\(\* end/ { $0 = pending $0; pending = "" }
     { print }' actual.err cases.ml >completed.ml
[[ $(grep -c '^| .*(\* end' completed.ml) == "$(grep -c missing cases.warnings)" ]]
zinc check completed.ml >/dev/null 2>completed.err
diff <(grep unused cases.warnings) <(warnings completed.err | grep unused)
