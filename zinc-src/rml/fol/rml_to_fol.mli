(* From the typed tree to FOL. *)

value translate : rml_typed.t -> rml_fol.relation rml_fol.program;;
