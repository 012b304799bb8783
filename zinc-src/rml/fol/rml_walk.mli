(* Walking over programs and plans. *)

(* Whether an operation calls a relation, standard or not. *)
value is_call : rml_fol.operation -> bool;;

(* Changes each relation, in order. The function also receives its name. *)
value relations : (string -> 'a -> 'b) -> 'a rml_fol.program -> 'b rml_fol.program;;

(* These visit the direct subterms. [rebuild] always does so in the same order. *)
value iter : (rml_plan.term -> unit) -> rml_plan.term -> unit
and rebuild : (rml_plan.term -> rml_plan.term) -> rml_plan.term -> rml_plan.term;;

(* Changes the start, and the body of each block. *)
value terms : (rml_plan.term -> rml_plan.term) -> rml_plan.relation -> rml_plan.relation;;

(* By label, the bodies of the blocks and of the [Where]s. *)
value bodies : rml_plan.relation -> rml_plan.term vect;;
