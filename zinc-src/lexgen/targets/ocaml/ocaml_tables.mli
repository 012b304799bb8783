(* Writes an automaton as tables for [ocaml_support.table_engine]. OCaml compiles those at once,
   however large they are. *)

(* Defines [start] and [enter], as [ocaml_states.write] does. *)
value write : output_text.t -> bool -> automaton.t -> unit;;
