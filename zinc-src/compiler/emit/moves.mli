(* Plans how the arguments of a jump get into their slots, which may hold variables that other
   arguments still need. *)

type move =
    Store of int * flat.t               (* computes it straight into this slot *)
  | Hold of int * flat.t                (* computes it on top of the stack, meant for this slot *)
  | Release of int * int;;              (* pops so many held values into the slots from this one *)

(* [through_stack base arguments] fills the slots from [base] up, last argument first. It changes
   none of them until all are computed. *)
value through_stack : int -> flat.t list -> move list;;

(* The same effect with fewer moves, provided that nothing looks at those slots after an argument
   raises. The function gives the slot of a variable. *)
value in_place : (flat.variable -> int) -> int -> flat.t list -> move list;;
