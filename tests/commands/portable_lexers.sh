#!/usr/bin/env bash
# The specifications in tests/portable_lexers have actions that are both ZINC and OCaml. The few
# names that differ are put in front of the generated file.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"
for spec in "$ROOT"/tests/portable_lexers/*.mll; do
  zinc lex "$spec" -o generated.ml
  cat - generated.ml > scan.ml <<'END'
let lexeme = lexing.get_lexeme and lexeme_start = lexing.get_lexeme_start
and lexeme_end = lexing.get_lexeme_end
and stdin_lexbuf () = lexing.create_lexer_channel std_in;;
END
  zinc run scan.ml < "${spec%.mll}.in" | cmp - "${spec%.mll}.out"

  zinclex -q "$spec" -o generated.ml
  cat - generated.ml > scan.ml <<'END'
let lexeme = Lexing.lexeme and lexeme_start = Lexing.lexeme_start
and lexeme_end = Lexing.lexeme_end and stdin_lexbuf () = Lexing.from_channel stdin;;
END
  ocamlc -w -a scan.ml -o scan
  ./scan < "${spec%.mll}.in" | cmp - "${spec%.mll}.out"
done
