(* Where a program starts. *)

(* Adds the call of [main] to the code of a module, which must be a [Main] that declares one of a
   fitting type. *)
value add_to :
  rml_tracing.mode -> rml_ast.interface -> rml_types.interface -> lambda.program -> lambda.program;;
