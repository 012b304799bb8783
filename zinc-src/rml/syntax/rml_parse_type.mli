(* Types, and their declarations. *)

value ty : rml_cursor.t -> rml_ast.ty;;

(* A type's parameters and name. *)
value head : rml_cursor.t -> rml_ast.head;;

(* What follows [type], given the first head; and what follows [datatype]. *)
value aliases : rml_cursor.t -> rml_ast.head -> rml_ast.alias list
and datatypes : rml_cursor.t -> rml_ast.declaration;;
