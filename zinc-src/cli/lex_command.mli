(* The commands of the lexer generator. Each takes the name by which messages call it and the
   arguments, and gives the exit status. *)

(* [zinc lex] *)
value command : string -> string list -> int;;

(* zinclex. It is ocamllex, unless a flag has two dashes: then it is [zinc lex], except that it
   writes OCaml by default. *)
value as_ocamllex : string -> string list -> int;;
