(* Clauses and their premises. *)

(* What the clauses of a relation must conclude. Each number of types comes with the place that set
   it, and the words for that place. *)
type heading =
  {definition : rml_ast.relation;
   input_types : rml_types.t list;
   output_types : rml_types.t list;
   inputs_from : location.t * string;
   outputs_from : location.t * string};;

value clause : rml_scope.t -> heading -> rml_ast.clause -> rml_typed.clause;;
