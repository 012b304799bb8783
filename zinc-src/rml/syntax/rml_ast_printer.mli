(* The tree as text, for [zinc dump --ir syntax]. *)

(* The text ends with a line end. *)
value file : rml_ast.file -> string;;

value literal : rml_ast.literal -> string;;
