#!/usr/bin/env bash
# In both targets, the parsers of random grammars do what ocamlyacc's do: the same reads,
# reductions, values, positions, complaints and recoveries, in the same order. The tokens that they
# expected are those that ocamlyacc's parser takes. Arguments are other first seeds of batches.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
folder=$ROOT/tests/random_parsers
batch=40
firsts=("$@")
[[ $# -gt 0 ]] || mapfile -t firsts < <(seq 0 $batch "$(sized $batch 1000)")

# in_ocaml FIRST GENERATOR EXPECTED
in_ocaml() {
  ./write_grammar "$1" $batch "$3" >ocaml/parser.mly
  quietly "$2" ocaml/parser.mly
  ocamlc -I ocaml ocaml/probe.cmo ocaml/parser.mli ocaml/parser.ml -o ocaml/parser
  ocaml/parser
}

mkdir ocaml zinc
zinc build -I "$ROOT/tests/random_grammars" "$folder/write_grammar.ml" -o write_grammar
cat "$folder/ocaml.prelude" "$folder/probe.common" >ocaml/probe.ml
cat "$folder/zinc.prelude" "$folder/probe.common" >zinc/Probe.ml
ocamlc -c ocaml/probe.ml
for first in "${firsts[@]}"; do
  in_ocaml "$first" ocamlyacc None >expected
  in_ocaml "$first" zincyacc 'Some (Zinc_parsing.expected_tokens ())' | diff expected -
  ./write_grammar "$first" $batch 'Some (expected_tokens ())' >zinc/parser.mly
  quietly zinc run zinc/parser.mly | diff <(sed -E 's/<[0-9]+>/<>/g' expected) -
  cat expected >>all
done
for event in result Parse_error 'raise.* result' 'complain.*complain' waiting 'expected T'; do
  grep -q "$event" all || ! echo "no run has: $event" >&2
done
