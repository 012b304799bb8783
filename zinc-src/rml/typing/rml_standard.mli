(* The standard module, which is [RML] in RML 2 and [rml] in RML 1. *)

value owner : string;;

value interface : rml_ast.dialect -> rml_types.interface;;

(* The types are the same in both dialects. *)
value type_of_literal : rml_ast.literal -> rml_types.t;;

(* Whether a path is that of the standard type or relation with this name. *)
value is : string -> rml_types.path -> bool;;

(* [variant result cases] makes the constructors of a datatype from their names and fields. *)
value variant : rml_types.t -> (string * rml_types.t list) list -> rml_types.constructor list;;
