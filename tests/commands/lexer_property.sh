#!/usr/bin/env bash
# In every target, lexers for random rules agree with a naive matcher on clauses, lexemes, captures
# and their types, with `^`, `/` and `@` too. Other seeds may be given as arguments, and other
# targets in TARGETS.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
folder=$ROOT/tests/lexers/property
seeds=("$@")
[[ $# -gt 0 ]] || mapfile -t seeds < <(seq "$(sized 1 2)")
rules=$(sized 20 80)

# Random rules draw warnings.
generate() {
  ./referee "$1" "$rules" spec "$2" > rules.mll
  quietly zinc lex rules.mll --target "$2" -o "$3"
}

build() {
  case $2 in
    zinc)
      generate "$1" zinc lexer.ml
      cat "$folder/zinc.driver" >> lexer.ml
      zinc build --werror lexer.ml -o lexer
      ;;
    ocaml)
      generate "$1" ocaml lexer.ml
      cat "$folder/ocaml.driver" >> lexer.ml
      ocamlopt -w +a-70 -warn-error +a lexer.ml -o lexer
      ;;
    c++)
      generate "$1" c++ lexer.hpp
      ${CXX:-g++} -std=c++17 -Wall -Wextra -Werror -fsanitize=address -I . \
        -x c++ "$folder/c++.driver" -o lexer
      ;;
  esac
}

zinc build "$folder/referee.ml" -o referee
for seed in "${seeds[@]}"; do
  ./referee "$seed" "$rules" inputs > texts
  for target in ${TARGETS:-zinc ocaml c++}; do
    build "$seed" "$target"
    echo -n "$target: "
    ./lexer < texts | ./referee "$seed" "$rules" judge
  done
done
