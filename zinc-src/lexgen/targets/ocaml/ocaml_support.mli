(* OCaml text that the generated automata rely on. *)

(* Positions, captures, falling back to a match, and tests on eight bytes at once. *)
value common : string;;

(* Unpacks and runs the tables of large automata. *)
value table_engine : string;;
