(* How the edges of a state are laid out as the cases of a match, in ZINC or in OCaml. *)

(* Some bytes of an edge. *)
type case == charset.t * automaton.edge;;

value edge_on : int -> automaton.state -> automaton.edge option;;

(* [cases wanted edges] has a case for each edge that takes some of the bytes wanted. *)
value cases : charset.t -> automaton.edge list -> case list;;

(* If the cases take all the bytes wanted, the one that is best written as [_]. *)
value default_case : charset.t -> case list -> case option;;

(* A state has the edges of state [model], or none if that is -1, apart from its own cases. Those
   take neither NUL nor the end of the input. *)
type likeness = {model : int; own : case list};;

(* For each state, a likeness that is shorter to write than its edges. Thus a state within a keyword
   is like the state within a name, but for the keyword's next letter. *)
value likenesses : automaton.t -> likeness option vect;;
