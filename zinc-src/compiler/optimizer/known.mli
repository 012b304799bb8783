(* The state of [simplify]: what it knows of each variable, and how often the new code uses it. *)

(* How often the current term is likely to run, for each time that its item does. *)
type heat = Once | In_recursion | In_loop;;

type t =
  {globals : summary.scope;
   unit_name : string;
   counts : census.t;                   (* of the old code *)
   facts : summary.fact by_number.t;
   mentions : int by_number.t;          (* of variables and labels, in the new code *)
   on_first_exit : (unit -> unit) by_number.t;
   mutable ids : int;
   mutable allowance : int;             (* how much more may be copied into the current item *)
   mutable heat : heat};;

value start : summary.scope -> lambda.program -> t;;

value fresh_id : t -> int
and fresh : t -> string -> lambda.variable;;

(* The number of mentions may be too high, never too low. [forget] takes back those of new code that
   is thrown away. *)
value mention : t -> int -> unit
and mentions : t -> int -> int
and forget : t -> lambda.t -> unit;;

value learn : t -> lambda.variable -> summary.fact -> unit
and recall : t -> lambda.variable -> summary.fact;;

(* Of an old term or a new one. It never says that a variable is the same as another. *)
value about : t -> lambda.t -> summary.fact;;

value is_atom : t -> lambda.t -> bool
and is_integer : t -> lambda.t -> bool;;

(* The number of the term's constructor, or its value as an integer. *)
value constructor : t -> lambda.t -> int option;;

(* The atom in that immutable field of a variable, global or constant. *)
value field : t -> int -> lambda.t -> lambda.t option;;

(* [assuming s subject fact make] calls [make] for a branch where the fact holds of the subject. *)
value assuming : t -> lambda.t -> summary.fact -> (unit -> lambda.t) -> lambda.t;;
