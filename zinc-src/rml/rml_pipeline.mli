(* RML's passes, in order. Errors raise [diagnostic.Error]. The job's observer sees each form. *)

(* The names of the forms between "typed" and "lambda", for [zinc dump --ir]. *)
value own_forms : string list;;

(* Reads and checks an interface, and nothing after it. *)
value interface : rml_infer.context -> source.t -> rml_ast.interface * rml_types.interface;;

value parse : pipeline.job -> rml_infer.context -> source.t -> rml_ast.file;;

(* Checks a body against its interface. *)
value check :
  pipeline.job -> rml_infer.context -> rml_types.interface -> rml_ast.file -> rml_typed.t;;

(* From there to the lambda language, where [pipeline.back_end] takes over. *)
value translate : pipeline.job -> rml_tracing.context -> rml_typed.t -> lambda.program;;
