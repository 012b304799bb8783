(* The primitives, which all machines share. Each raises [machine_error.Stuck], at the given place,
   for an operand of the wrong kind. *)

(* A comparison or a concatenation is one step, but shared data can make it endless in effect. So a
   run has an allowance of cells to compare, and another as large for fields and characters. *)
type context =
  {memory : heap.t;
   allowance : int;
   mutable compared : int;
   mutable elements : int;
   (* Where each exception was last raised, to blame if no handler takes it. *)
   origins : (string, location.t) table.t};;

value start : int -> context;;

value unary : context -> term.unary -> location.t -> 'c heap.datum -> 'c heap.datum
and binary :
  context -> term.binary -> location.t -> 'c heap.datum -> 'c heap.datum -> 'c heap.datum;;

value truth : location.t -> 'c heap.datum -> bool
and callee : location.t -> 'c heap.datum -> 'c
and no_match : location.t -> 'a;;

(* A value's constructor, which must belong to that family. *)
value label_of : term.family -> location.t -> 'c heap.datum -> term.label;;

(* [select place v cases default] is the case for the value's constructor. *)
value select : location.t -> 'c heap.datum -> (term.label * 'a) list -> 'a -> 'a;;

(* As instructions. *)
value unary_name : term.unary -> string
and binary_name : term.binary -> string
and quote_name : 'c heap.datum -> string
and shape_name : term.shape -> string
and cases_name : string -> (term.label * 'a) list -> string * 'a list;;
