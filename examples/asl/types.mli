(* Types, their unification, and polymorphism.

   A level is the number of definitions, one inside another, that are being typed at some point.
   Each variable has the level of the outermost one that can see it. So when a definition is done,
   the variables of a deeper level are its own, and may stand for another type at each use. *)

type t =
    Number
  | Arrow of t * t
  | Variable of variable

and variable;;

(* A type whose own variables are renewed at each use. *)
type scheme;;

(* A new variable of that level. *)
value fresh : int -> t;;

(* Looks through the variables that unification has solved. Call it before matching on a type. *)
value resolve : t -> t;;

(* Solves variables so that two types become the same. It raises [Clash] if they have different
   shapes, and [Cycle] if a variable would have to hold itself. *)
exception Clash and Cycle;;
value unify : t -> t -> unit;;

(* [generalise level t] owns the variables of [t] that are deeper than [level]. [monomorphic t] owns
   none. *)
value generalise : int -> t -> scheme
and monomorphic : t -> scheme;;

(* The type of one use, at that level. *)
value instantiate : int -> scheme -> t;;

(* A printer names variables 'a, 'b and so on as it meets them, and remembers the names. *)
value printer : unit -> t -> string;;
