(* The primitives, which all machines share. Each raises [machine_error.Stuck], at the given place,
   for an operand of the wrong kind. *)

(* A comparison is one step, but lists that share cells can make it endless in effect. So a run has
   an allowance of cells to compare, beside its heap. *)
type context = {memory : heap.t; allowance : int; mutable compared : int};;

value unary : term.unary -> location.t -> 'c heap.datum -> 'c heap.datum
and binary :
  context -> term.binary -> location.t -> 'c heap.datum -> 'c heap.datum -> 'c heap.datum;;

value truth : location.t -> 'c heap.datum -> bool
and callee : location.t -> 'c heap.datum -> 'c
and no_match : location.t -> 'a;;

(* As instructions. *)
value unary_name : term.unary -> string
and binary_name : term.binary -> string
and quote_name : 'c heap.datum -> string;;
