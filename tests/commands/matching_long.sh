#!/usr/bin/env bash
# A match that is compiled in pieces draws the same warnings as a short one. SEED and COUNT choose
# other matches.
set -euo pipefail

# matches PADDING: random cases on a third component. A line of cases on the other two, which hide
# none of them, comes first.
matches() {
  awk -v seed="${SEED:-1}" -v count="${COUNT:-12}" -v padding="$1" '
  function pick(choices, all) { return all[1 + int(rand() * split(choices, all, "@"))] }
  function pattern() {
    return pick("_@_@true@false") ", " pick("_@_@A@B _@B true@(A | B false)@C {m = true}@C _") \
      ", " pick("_@_@_@0@1@(0 | 2)") ", " pick("_@_@_@`a`..`m`@`\\000`..`f`@`g`..`\\255`") \
      ", " pick("_@_@_@[]@_ :: _@[\"a\"]")
  }
  BEGIN {
    srand(seed)
    print "type r = {mutable m : bool} and t = A | B of bool | C of r;;"
    for (m = 0; m < count; m++) {
      print "let f (x : int * int * (bool * t * int * char * string list)) = match x with"
      for (i = 0; i < padding; i++) printf "| (%d, _, _) -> 0 | (_, %d, _) -> 0 ", i, i
      print ""
      for (i = 5 + 4 * (m % 12); i > 0; i--)
        print "| (_, _, (" pattern() "))" pick("@@@ when read_int () = 0") " -> 1"
      print ";;"
    }
  }'
}

warnings() {
  zinc check "$1" 2>&1 >/dev/null |
    sed -n -e 's/^[a-z]*\.ml:\([0-9]*\):[0-9]*: /\1 /p' -e '/= note/s/.*= //p'
}

matches 0 >short.ml
matches 500 >long.ml
warnings short.ml >expected
grep -q 'never used' expected
grep -q 'does not cover' expected
warnings long.ml | diff expected -

# Each kind of long match, with one unused case and one missing value.
# long TYPES CASES UNUSED EXAMPLE: the & of CASES goes from 0 to 2499.
long() {
  { echo "$1 let f = function"; seq 0 2499 | sed "s/.*/$2/"; echo "| $3 -> 0;;"; } >kind.ml
  zinc check kind.ml >/dev/null 2>kind.err
  [[ $(grep -c warning: kind.err) == 2 ]]
  grep -q '^kind.ml:2502:4: warning: this case is never used' kind.err
  grep -qF "\`$4\` is not matched" kind.err
}

long '' '| (&, _) -> 1 | (_, &) -> 2' '(0, 5)' '2500, 2500'
long '' '| ("&", _) -> 1 | (_, Some &) -> 2' '(_, Some 7)' '"", None'
long '' '| (&, true) -> 1 | (x, false) when x = & -> 2' '(9, true) when true' '2500, true'
long "type t = $(seq -f 'C%g' -s ' | ' 0 2500);;" '| (C&, _) -> 1 | (_, C&) -> 2' '(C2500, C7)' \
  'C2500, C2500'
