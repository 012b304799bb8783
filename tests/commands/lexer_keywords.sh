#!/usr/bin/env bash
# 5,000 keywords, about 25,000 states, give ZINC and OCaml lexers of modest size that compile and
# tell every keyword from the names that are close to it.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

awk 'BEGIN {
  for (k = 1; k <= 5000; k++) {
    word = ""
    for (n = k * 48271 * 16807 % 2147483647; n > 0; n = int(n / 26)) word = word sprintf("%c", 97 + n % 26)
    print "  | \"" word "\" { " k " }" > "clauses"
    print word, word "_", substr(word, 1, 3), word "0" > "input"
    print k "\n0\n0\n0" > "expected"
  }
}'
spec() {
  echo 'rule token = parse'
  cat clauses
  echo "  | ['a'-'z' '_'] ['a'-'z' '0'-'9' '_']* { 0 } | _ { token lexbuf } | eof { exit 0 }"
  echo "{ let b = $1 in while true do print_int (token b); print_newline () done }"
}

spec 'create_lexer_channel std_in' > in_zinc.mll
zinc lex in_zinc.mll -o lexer.ml
(($(wc -c < lexer.ml) < 4000000))
zinc run lexer.ml < input | cmp - expected

spec 'Lexing.from_channel stdin' > in_ocaml.mll
zinclex -q in_ocaml.mll
(($(wc -c < in_ocaml.ml) < 1500000))
for compiler in $(sized ocamlc 'ocamlc ocamlopt'); do
  "$compiler" in_ocaml.ml -o lexer
  ./lexer < input | cmp - expected
done
