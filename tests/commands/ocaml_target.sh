#!/usr/bin/env bash
# The ocaml target: each specification in ocaml_lexers/ prints the same as it does with ocamllex,
# and compiles with every warning as an error.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
strict=(-w +a-70 -warn-error +a -strict-sequence)

for spec in "$ROOT"/tests/commands/ocaml_lexers/*.mll; do
  ocamllex -q "$spec" -o peer.ml
  ocamlc -w -a peer.ml -o peer
  ./peer > expected
  [[ -s expected ]]
  # A long clause makes the first rule a table.
  sed "s/(\* long \*)/| \"$(printf 'Z%.0s' {1..900})\" { assert false }/" "$spec" > long.mll
  for form in "$spec" long.mll; do
    zinclex -q "$form" -o ours.ml
    ocamlopt "${strict[@]}" ours.ml -o ours
    ./ours | cmp - expected
  done
  grep -q unpack ours.ml
done

# The module exports the rules alone, and rules that call no rule draw no warning.
put plain.mll 'rule token unused = parse _ as c { c }'
zinclex -q plain.mll
prints "val token : 'a -> Lexing.lexbuf -> char" ocamlc "${strict[@]}" -i plain.ml

# Flags that open another library first, and a header that takes the generator's own names.
put other.ml 'module Bytes = struct end module Lexing = struct end let ( + ) = ( ^ ) let ( < ) = ()'
put taken.mll "{ module Lx' = struct end module Stdlib = struct end module Array = struct end }
rule token = parse 'a'+ ('b' _+ as rest) { rest + rest }"
zinclex -q taken.mll
ocamlc -c other.ml
ocamlc -open Other -c taken.ml

# OCaml's messages point into the specification, by bytes.
blames() {
  put "$1" "$2"
  zinclex -q "$1" -o wrong.ml
  fails 2 "$3" ocamlc -c wrong.ml
}
blames a.mll $'rule t = parse\n  "é" { succ unknown }' 'File "a.mll", line 2, characters 14-21'
blames a.mll $'\n  { let x = unknown }\nrule t = parse _ { () }' '"a.mll", line 2, characters 12-19'
blames a.mll $'rule t = parse _ { () }\n{\n let x = unknown }' '"a.mll", line 3, characters 9-16'
blames a.mll $'rule t = parse\n# 70 "first.mll"\n_ { unknown }' '"first.mll", line 70, characters 4-'
blames 'a\b.mll' 'rule t = parse _ { unknown }' 'File "a\b.mll", line 1'
blames $'"a\n.mll' 'rule t = parse _ { unknown }' 'File "\034a\010.mll", line 1'
awk '/^# [0-9]+ "wrong.ml"$/ { seen = 1; if ($2 != NR + 1) bad = 1 } END { exit bad || !seen }' wrong.ml
