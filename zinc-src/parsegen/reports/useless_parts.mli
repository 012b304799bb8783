(* Warnings about the parts of a grammar that no input uses. Each list is in the order of the
   file. *)

(* Tokens that no rule mentions, line by line. One that serves as the end marker, such as EOF, is
   exempt. *)
value unused_tokens : lalr.t -> diagnostic.t list;;

(* Nonterminals that no entry leads to, and those that derive no input. *)
value unreachable : lalr.t -> diagnostic.t list
and unproductive : lalr.t -> diagnostic.t list;;

(* Rules that precedence keeps the parser from ever reducing. A rule that is lost to a conflict is
   left to the report of that conflict. *)
value never_reduced : lalr.t -> diagnostic.t list;;
