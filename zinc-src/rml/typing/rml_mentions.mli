(* The unqualified names that a piece of source uses or binds, in the order of their scopes. *)

value of_type : rml_ast.ty -> string list
and of_expr : rml_ast.expr -> string list;;

(* The datatypes and aliases. *)
value types_defined : rml_ast.declaration -> rml_ast.name list;;

(* If the use is a call, [results] is how many it lists. *)
type use = {used : string; results : int option};;

(* The uses of those names that pass the test, where no local hides them. *)
value of_relation : (string -> bool) -> rml_ast.relation -> use list;;

(* What the premises may bind, and whether that is under a [not]. *)
value binders : rml_ast.goal list -> (rml_ast.name * bool) list;;
