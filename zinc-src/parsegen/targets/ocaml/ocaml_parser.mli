(* The two files of a parser in OCaml. The last argument is the name by which a file's line
   directives return to it. *)

value interface : grammar.t -> string -> string
and implementation : grammar.t -> parse_automaton.t -> string -> string;;
