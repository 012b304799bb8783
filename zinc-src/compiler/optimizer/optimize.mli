(* The optimiser: passes from the lambda language to itself. docs/internals/optimiser.md describes
   them. *)

(* The names of the passes, in order. *)
value names : string list;;

(* [program globals watch p] runs them all, and shows [watch] each name and result. *)
value program :
  summary.scope -> (string -> lambda.program -> unit) -> lambda.program -> lambda.program;;
