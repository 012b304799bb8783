(* The parser generator, as other programs call it. A function as the first argument receives
   warnings. *)

(* Raises [diagnostic.Error]. *)
value read : (diagnostic.t -> unit) -> parser_targets.t -> source.t -> grammar.t;;

(* Builds the automaton, and warns of conflicts and of what is useless. *)
value analyse : (diagnostic.t -> unit) -> grammar.t -> lalr.t;;

(* The text of each file of the module. The string is the path of both, less the suffix, as line
   directives are to give it. *)
value interface : parser_targets.t -> grammar.t -> string -> string
and implementation : parser_targets.t -> grammar.t -> lalr.t -> string -> string;;
