(* From text to a tree. Errors raise [diagnostic.Error]; the function receives warnings. *)

value file : rml_ast.dialect -> (diagnostic.t -> unit) -> source.t -> rml_ast.file;;

(* Reads no further than the interface's [end]. *)
value interface : rml_ast.dialect -> (diagnostic.t -> unit) -> source.t -> rml_ast.interface;;
