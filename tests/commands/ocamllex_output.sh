#!/usr/bin/env bash
# What an OCaml project relies on in a generated lexer: the modules that it names, the engine of its
# header, its documentation and its captures.
# shellcheck source=tests/commands/common.bash
source "$ROOT/tests/commands/common.bash"

# Captures, loops on words, tables, refilling and every addition to the notation.
put all.mll "refill { fun k b -> k b }
rule small = parse ^ ('a'* as x) ('b'+ as y)? 'c'* / 'd'+ { ignore (x, y) } | @other
and other = parse '\"' [^ '\"']* '\"' | ['a'-'z' '0'-'9']+ { () }
and large = parse '0'<900> | (_ as _c) { () }"
zinclex -q all.mll
prints 'all.ml: Stdlib' ocamldep -modules all.ml
put all.mli 'val small : Lexing.lexbuf -> unit val large : Lexing.lexbuf -> unit'
put odd.ml 'let (+), (=), (<), (>=), (&&), (==), not, raise, lnot = (), (), (), (), (), (), (), (), ()'
ocamlc -c odd.ml
ocamlc -c -w +a-70 -warn-error +a -open Odd all.mli all.ml

# as_with_ocamllex NAME: the program of NAME.mll prints the same, and draws no warning.
as_with_ocamllex() {
  local tool
  put "$1.mli" ''
  for tool in ocamllex zinclex; do
    "$tool" -q "$1.mll"
    ocamlc -w +32 -warn-error +a "$1.mli" "$1.ml" -o "$1"
    "./$1" >"$tool.out"
  done
  [[ -s zinclex.out ]]
  cmp ocamllex.out zinclex.out
}

put counting.mll '{ let calls = ref 0
  module Lexing = struct
    include Lexing
    external raw : lex_tables -> int -> lexbuf -> int = "caml_lex_engine"
    let engine tables state lexbuf = incr calls; raw tables state lexbuf
  end }
rule plain = parse "ab" { plain lexbuf } | "-" { tagged lexbuf }
and tagged = parse ("a"+ as x) "b"+ { x }
{ let b = Lexing.from_string "abab-aab"
  let x = plain b
  let () = Printf.printf "%s %d %d %d" x !calls (Lexing.lexeme_start b) (Lexing.lexeme_end b) }'
as_with_ocamllex counting

put alias.mll '{ module Quiet = struct
    include Lexing
    external engine : lex_tables -> int -> lexbuf -> int = "caml_lex_engine"
  end
  module Lexing = Quiet }
rule t = parse "ab" { Lexing.lexeme_end lexbuf }
{ let () = print_int (t (Lexing.from_string "ab")) }'
as_with_ocamllex alias

# A module of that name with no engine leaves the positions as they should be.
put bare.mll '{ module Lexing = struct end }
rule t = parse "ab" { print_int (Stdlib.Lexing.lexeme_end lexbuf) }
{ let () = t (Stdlib.Lexing.from_string "ab") }'
zinclex -q bare.mll
prints 2 ocaml bare.ml

# Errors in the header keep their place after the documentation has been moved up.
put text.mll '{ (* A notice. *)
(** The synopsis. *)

(** {1 A title} *)

(** About [x]. *) let x = y }
rule t = parse _ { () }'
zinclex -q text.mll
fails 2 'File "text.mll", line 6, characters 26-27' ocamlc -c -w +50 -warn-error +a text.ml
sed '/^open struct/q' text.ml >opening
holds opening 'A title'
if grep -q About opening; then false; fi

# An option would sooner be absent than empty, but a choice takes its left side.
put empty.mll 'rule t = parse (("a"* as x)? "b") (("a"* as y) | "") { x = None && y = Some "" }
{ let () = print_string (string_of_bool (t (Lexing.from_string "b"))) }'
as_with_ocamllex empty
