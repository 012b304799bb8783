(* From a type as it is written to a type, with its aliases expanded. *)

(* The generic variables of a declaration, and the meaning of a type that may use only those. *)
value parameters : rml_ast.head -> rml_types.t list
and over_parameters : rml_env.t -> rml_ast.head -> rml_types.t list -> rml_ast.ty -> rml_types.t;;

(* A specification, whose variables are generic. *)
value scheme : rml_env.t -> rml_ast.ty -> rml_types.t;;

(* The annotation of the relation with this name. Its variables are rigid. *)
value annotation : rml_env.t -> string -> rml_ast.ty -> rml_types.t;;
