(* Keeps track of tags while the automaton is made deterministic (after Laurikari).

   A state stands for several threads through the expressions, which may disagree on where a tag
   was set. Each distinct value of a tag is a version, with its own register. Versions are numbered
   in the order of the threads, so that two states are the same whenever their threads share values
   in the same way; the moves on an edge put the values where its target expects them. *)

(* [versions] has an item for each tag of the node's clause. *)
type thread = {node : positions.node; versions : int vect};;

type t;;

(* Takes the number of tags of each clause. *)
value new : int vect -> t;;

(* A thread that has met no tag. *)
value start : t -> positions.node -> thread;;

value has_met : int -> thread -> bool;;

(* The versions after a tag is set at the current position, or unset. *)
value note : int -> int vect -> int vect
and forget : int -> int vect -> int vect;;

(* Numbers the versions of threads, which must be grouped by clause, and gives the moves for it. *)
value renumber : t -> thread list -> thread list * automaton.move list;;

(* The moves that deliver the tags of a thread that has reached its end. *)
value deliver : t -> thread -> automaton.move list;;

(* How many registers all those moves use. *)
value count : t -> int;;
