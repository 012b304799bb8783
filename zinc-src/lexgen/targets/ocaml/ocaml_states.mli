(* Writes an automaton as OCaml functions, one for each state. *)

(* Whether the automaton is small enough for OCaml to compile it quickly in this form. *)
value suits : automaton.t -> bool;;

(* [write out suspends machine] defines [start b s i n], which matches a lexeme and gives the number
   of its clause. If [suspends], it gives [lnot state] when it lacks input, and [enter b state] goes
   on from there. *)
value write : output_text.t -> bool -> automaton.t -> unit;;
