(* Relations, their clauses and their premises. *)

(* From a relation's name to its [end]. *)
value relation : rml_cursor.t -> rml_ast.relation;;
