#!/usr/bin/env bash
# Parsers work with more than 2^16 states, rules of more than 2^8 symbols, and a deep stack.
# The long run tries the target ocaml too, under a small call stack.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

# Each nonterminal takes 330 tokens and the next nonterminal; the last one nests.
awk -v count=200 'BEGIN {
  print "%token <int> N\n%token A B\n%start n0\n%type <int> n0\n%%"
  for (i = 0; i < 330; i++) many = many " N"
  for (i = 0; i < count; i++) print "n" i ":" many " n" i + 1 " { $300 + $331 };"
  print "n" count ": A n" count " { $2 + 1 } | B { 0 };\n%%"
  print "let read = ref 0;;"
  print "let lexer _ = incr read;"
  print "  if !read <= 66000 then N !read else if !read <= 566000 then A else B;;"
}' >rules
answer=$((200 * 300 + 330 * 199 * 100 + 500000))

echo 'print_int (n0 lexer (lexing.create_lexer_string ""));;' | cat rules - >large.mly
zinc build large.mly -o in_zinc
prints $answer ./in_zinc

is_long || exit 0
echo 'print_int (n0 lexer (Lexing.from_string ""));;' | cat rules - >large.mly
zincyacc large.mly
ocamlc large.mli large.ml -o in_ocaml
OCAMLRUNPARAM=l=10k prints $answer ./in_ocaml
