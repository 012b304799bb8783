(* What closure conversion must know of a variable before it meets the variable's uses. *)

(* Both are indexed by variable. *)
type t = {
  assigned : bool vect;
  (* For a variable of a [Let_rec]: those free in its definition, its own group included. *)
  free : lambda.variable list vect
};;

value program : lambda.program -> t;;
