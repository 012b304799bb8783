(* The figures that ocamlyacc gives for the same grammar. *)

type t = {shift_reduce : int; reduce_reduce : int; never_reduced : int};;

value count : lalr.t -> t;;

value has_conflicts : lalr.t -> bool;;

(* By rule, hidden ones included: whether some state reduces it. *)
value reduced_rules : lalr.t -> bool vect;;

(* The lines for standard error, without line ends and without what is zero: "2 rules never
   reduced", then "1 shift/reduce conflict, 3 reduce/reduce conflicts." *)
value summary : lalr.t -> string list;;
