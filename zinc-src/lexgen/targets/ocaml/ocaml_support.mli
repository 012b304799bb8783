(* OCaml text that the generated automata rely on. *)

(* Positions, captures, falling back to a match, and tests on eight bytes at once. *)
value common : string;;

(* Each defines [refill]. The second is for lexers with [^], and defines [at_line_start] too. *)
value plain_refill : string
and line_starts : string;;

(* Defines [finish_by], which leaves the positions after a match to a given [Lexing.engine]. *)
value own_engines : string;;

(* Unpacks and runs the tables of large automata. *)
value table_engine : string;;
