#!/usr/bin/env bash
# A large executable reads its image through the index, and behaves as it does when read whole.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

{
  echo 'let table = ['
  for i in {1..1500}; do echo "(\"entry $i\", [$i.5], fun n -> n + $i);"; done
  echo '];;'
  echo "let long = [$(seq -s ';' 100000)];;"
  echo 'let rec pick n = function ("entry 1234", _, f) :: _ -> f n | _ :: l -> pick n l | [] -> 0;;'
  echo 'let rec deep n = if n = 0 then int_of_string "x" else 1 + deep (n - 1);;'
  echo 'print_int (pick (list_length long) table);;'
  echo 'print_int (deep (vect_length sys.command_line));;'
} >big.ml

# agree EXE: it fails as its image does under zincrun, which decodes all of it.
agree() {
  grep -qaF $'\xffINDEX\xff\xff' "$1"
  fails 2 'Failure "int_of_string"' "./$1"
  "./$1" >own 2>&1 || true
  zincrun "$1" >whole 2>&1 || true
  cmp own whole
  ZINC_DISPATCH=threaded "./$1" >own 2>&1 || true
  cmp own whole
  grep -qF 101234 own
}

export LC_ALL=C
zinc build big.ml -o named
agree named
grep -q 'big\.deep' own
zinc build --strip big.ml -o stripped
agree stripped
