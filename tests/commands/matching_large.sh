#!/usr/bin/env bash
# Large ordinary matches compile and run; one whose automaton is exponential is refused.
set -euo pipefail

{
  echo 'type t ='; seq 0 999 | sed 's/.*/| C&/'; echo ';;'
  echo 'let number = function'; seq 0 4999 | sed 's/.*/| & -> 2 * &/'; echo '| _ -> -1;;'
  echo 'let word = function'; seq 0 4999 | sed 's/.*/| "w&" -> &/'; echo '| _ -> -1;;'
  echo 'let guarded x = match x with'; seq 0 4999 | sed 's/.*/| n when n = & -> n + 1/'
  echo '| _ -> -1;;'
  echo 'let same = fun'; seq 0 999 | sed 's/.*/| C& C& -> &/'; echo '| _ _ -> -1;;'
  echo 'let even = function'; seq 0 2 9998 | sed 's/.*/| &/'; echo '-> 1 | _ -> 0;;'
  echo "let wide = function (0 | 1)$(seq 59 | sed 's/.*/, (0 | 1)/' | tr -d '\n') -> 1 | _ -> 0;;"
  echo 'do_list (fun n -> printf.printf " %d" n) [number 4999; number 5000; word "w4321";'
  echo '  word "w5000"; guarded 4999; same C999 C999; same C3 C4; even 9998; even 4001;'
  echo "  wide (1$(seq 59 | sed 's/.*/, 0/' | tr -d '\n'))];;"
} >large.ml
[[ $(zinc run large.ml 2>&1) == ' 9998 -1 4321 -1 5000 999 -1 1 0 1' ]]

# Once the first 40 components are tested, each subset of the cases needs a state of its own.
awk 'BEGIN {
  print "let f = function"
  for (i = 0; i < 40; i++) printf "%s", (i ? ", " : "| ") "(true | false)"
  for (i = 0; i < 40; i++) printf "%s", ", " (i ? "_" : "0")
  print " -> 0"
  for (row = 0; row < 40; row++) {
    for (i = 0; i < 80; i++)
      printf "%s", (i ? ", " : "| ") (i == row ? "true" : i == row + 40 ? "1" : "_")
    print " -> " row
  }
  print "| _ -> -1;;"
}' >exponential.ml
status=0
zinc check exponential.ml 2>refusal || status=$?
[[ $status == 1 ]]
grep -q '^exponential.ml:1:9: error: this match is too complex' refusal
grep -q 'limit of [0-9]* steps' refusal
