(* The two files of a parser in ZINC. The last argument is the name by which a file's line
   directives return to it. *)

value interface : grammar.t -> string -> string
and implementation : grammar.t -> parse_automaton.t -> string -> string;;

(* The phrase that the implementation needs before it, where it is read without its interface. *)
value token_type : grammar.t -> string -> string;;
