#!/usr/bin/env bash
# On random rules, zinclex splits an ambiguous lexeme as ocamllex does, and `zinc lex` warns about
# each clause that it splits in another way. Other seeds may be given as arguments.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
folder=$ROOT/tests/lexers/property
seeds=("$@")
[[ $# -gt 0 ]] || mapfile -t seeds < <(seq 2 2 "$(sized 2 10)")
rules=$(sized 60 150)
export OCAMLLEX_NOTATION=1

# answers NAME GENERATOR...
answers() {
  "${@:2}" rules.mll -o lexer.ml > /dev/null 2> "$1.messages"
  cat "$folder/ocaml.driver" >> lexer.ml
  ocamlc -w -a lexer.ml -o lexer
  ./lexer < texts > "$1"
}

zinc build "$folder/referee.ml" -o referee
differences=0
for seed in "${seeds[@]}"; do
  ./referee "$seed" "$rules" inputs > texts
  ./referee "$seed" "$rules" spec ocaml > rules.mll
  answers peer ocamllex
  answers stand-in zinclex
  answers own zinc lex --target ocaml -w -all,+ambiguous-capture
  prints '' ./referee "$seed" "$rules" compare peer < stand-in

  ./referee "$seed" "$rules" compare stand-in < own | sed 's/ # <*[0-9].*//' | sort -u > clauses
  sed -n 's/^rules.mll:\([0-9]*\):.*/\1p/p' own.messages | sed -n -f - rules.mll > warned
  while read -r clause; do
    holds warned "| $clause {"
    differences=$((differences + 1))
  done < clauses
done
echo "$differences clauses are split in another way, and draw a warning"
((differences > 0))
