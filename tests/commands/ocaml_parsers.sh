#!/usr/bin/env bash
# An OCaml parser draws no warning from dune, serves the standard Parsing to other modules, and can
# call and be called by ocamlyacc's. In native code and as bytecode.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
cp "$ROOT"/tests/commands/ocaml_parsers/* .

put dune-project '(lang dune 2.0)'
put dune '(executable (name driver) (modes byte exe)) (ocamllex scan) (ocamlyacc classic)
(rule (targets sums.ml sums.mli) (action (run zincyacc %{dep:sums.mly})))'
export DUNE_CACHE=disabled XDG_CACHE_HOME=$PWD/cache
dune build --root . -j 1 ./driver.exe ./driver.bc
_build/default/driver.exe 2>trace | diff driver.out -
sed -E 's/tate [0-9]+/tate/g' trace | diff driver.trace -
ocamlrun _build/default/driver.bc 2>/dev/null | diff driver.out -
_build/default/driver.exe tower >deep 2>/dev/null
holds deep 'tower 5'
diff <(tail -n 8 driver.out) <(tail -n 8 deep)

# A header may open a functor for the trailer to close, and a grammar may have no token.
put open.mly '%{ module Make (X : sig val answer : int end) = struct %}
%start main %type <int> main %% main: { X.answer };
%% end
module P = Make (struct let answer = 42 end)
let () = print_int (P.main (fun _ -> assert false) (Lexing.from_string ""))'
zincyacc open.mly
rm open.mli
ocamlc -w +a-4-40-42-70 -warn-error +a open.ml -o open
prints 42 ./open

# A parser that expects another layout of the record of Parsing stops at start-up.
for change in 's/ rule_length : int;/ skipped : int; mutable&/' 's/"bbbbiii/&i/'; do
  sed "$change" open.ml >other.ml
  ocamlc other.ml -o other
  fails 2 'does not know the module Parsing' ./other
done
