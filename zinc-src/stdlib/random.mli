(* Pseudo-random numbers, not fit for secrets. The seed fixes the sequence, and a program that sets
   none gets the same one at every run. The sequence is not Caml Light's, and will stay as it is. *)

(* They set the seed. *)
value init : int -> unit
and full_init : int vect -> unit;;

(* From 0 to the bound less 1. The bound is at most 2^30, and 0 raises [Division_by_zero]. *)
value int : int -> int;;

(* From 0 to the bound. *)
value float : float -> float;;
