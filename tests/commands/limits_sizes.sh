#!/usr/bin/env bash
# Large programs compile and run. `ninja bench-limits` tries ten times these sizes.
# shellcheck source=tests/commands/limits/capped.bash
source "$ROOT/tests/commands/limits/capped.bash"

try_large large main.ml 100

# A match with many guards is built in pieces. It keeps its order, and its warnings.
{
  echo 'type t = A | B | N of int;; let tried = ref 0;; let fail () = incr tried; false;;'
  echo 'let f = function A -> 0'
  seq 1000 | sed 's/.*/| N & -> & | _ when fail () -> -1/'
  echo '| N 7 -> -1'
  echo '| B -> 0 | N _ -> 0'
  echo '| _ when true -> -1;;'
  echo 'let g = function A -> 0'
  seq 1000 | sed 's/.*/| N & -> & | _ when fail () -> -1/'
  echo '| N _ -> 0;;'
  echo 'let show x = tried := 0; let n = f x in printf.printf "%d/%d " n !tried;;'
  echo 'do_list show [A; N 7; N 1000; N 0; B];;'
  echo 'try print_int (g B) with Match_failure _ -> print_string "none";;'
} >pieces.ml
prints '0/0 7/6 1000/999 0/1000 0/1000 none' zinc run pieces.ml 2>warnings
prints $'pieces.ml:1003:3\npieces.ml:1005:3\npieces.ml:1006:9' \
  grep -o '^pieces.ml:[0-9]*:[0-9]*' warnings
holds warnings "\`B\` is not matched"
holds warnings 'a case with a guard does not count'

# The limits of the bytecode are reported with a place.
{ echo 'let n = 0;;'; echo "let f $(repeat 65536 '_ ')= n;;"; } >parameters.ml
fails 1 'parameters.ml:2:' zinc check parameters.ml
{ echo 'let n = 0;;'; echo "let f g = g $(repeat 65536 'n ');;"; } >arguments.ml
fails 1 'arguments.ml:2:11: error: this is over the limit of 65535 arguments' \
  zinc check arguments.ml
put most.ml "let f x $(repeat 65534 '_ ')= x;; print_int (f 7 $(repeat 65534 '0 '));;"
for dispatch in "${engines[@]}"; do ZINC_DISPATCH=$dispatch prints 7 zinc run most.ml; done
{ echo 'type t ='; seq 65521 | sed 's/.*/| C& of int/'; } >tags.ml
fails 1 'tags.ml:1:6: error: this type is over the limit of 65' zinc check tags.ml
