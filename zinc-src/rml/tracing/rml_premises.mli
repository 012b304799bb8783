(* What a plan no longer says of its operations: their types, and the clauses that they are from. *)

(* A clause, in both its forms. *)
type clause = {written : rml_typed.clause; translated : rml_fol.clause};;

type premise =
  {goal : rml_typed.goal;               (* a call or an equation *)
   home : clause;
   (* Whether it is under [not]; or a later clause for the same arguments negates just that. *)
   is_negated : bool};;

type relation =
  {typed : rml_typed.relation;
   is_in_group : rml_types.path -> bool;        (* of the relations that call each other *)
   premise : rml_fol.operation -> premise;
   concluding : rml_fol.datum -> clause};;      (* given what a plan returns *)

(* Finds a relation by its name. *)
value of_module : rml_typed.t -> rml_fol.relation rml_fol.program -> string -> relation;;
