(* The code for data. *)

(* What is in variables at some point of a relation. *)
type scope;;

(* What a module shares. *)
type t;;

value new : lower_context.t -> rml_ast.dialect -> t;;

value global : t -> rml_types.path -> lambda.global;;

(* At the start of a relation or of a block, with these arguments. *)
value start : lambda.variable list -> scope;;

value bind : scope -> rml_plan.name -> lambda.variable -> scope
and variable_of : scope -> rml_plan.name -> lambda.variable
and find : scope -> rml_plan.name -> lambda.t;;

(* Records that a variable holds a part. *)
value holding : scope -> rml_fol.datum * lambda.variable -> scope;;

(* After an undo, the parts of what was an unknown may be others. *)
value undone : t -> scope -> scope;;

(* [read data scope datums use] gives [use] terms for them, and wraps its answer in the [Let]s that
   those need. [hold] does the same with variables. *)
value read : t -> scope -> rml_fol.datum list -> (scope -> lambda.t list -> lambda.t) -> lambda.t
and hold :
  t -> scope -> rml_fol.datum list -> (scope -> lambda.variable list -> lambda.t) -> lambda.t;;
