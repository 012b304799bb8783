#!/usr/bin/env bash
# Lexers for random rules agree with a naive matcher on clauses, lexemes, captures and their types.
# Other seeds may be given as arguments.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
folder=$ROOT/tests/lexers/property
seeds=("$@")
[[ $# -gt 0 ]] || seeds=(1 2)
for seed in "${seeds[@]}"; do
  zinc run "$folder/generate.ml" "$seed" 200 > random_rules.mll
  zinc lex random_rules.mll -o random_lexer.ml
  zinc build -I "$folder" random_lexer.ml -o random_lexer
  ./random_lexer
done
