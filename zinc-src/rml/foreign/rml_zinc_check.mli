(* Whether a ZINC module defines what an RML interface promises. Errors raise [diagnostic.Error]. *)

type promise =
  {dialect : rml_ast.dialect;
   written : rml_ast.interface;
   interface : rml_types.interface;
   signature : signature.t;             (* the same, as ZINC code sees it *)
   file : string;                       (* that is to keep it *)
   (* Whether this is a type of some RML interface that has equality. *)
   has_equality : types.path -> bool};;

(* How a definition meets a specification. A relation has these arguments and results. *)
type form =
    Value
  | Curried of rml_types.t list * rml_types.t list
  | Tupled of rml_types.t list * rml_types.t list;;

type binding =
  {promised : string; form : form; definition : types.global; specified_at : location.t};;

(* One for each global of the interface. The environment is that at the end of the module, and the
   list gives the names of the types that the module defines. *)
value bindings : promise -> type_env.t -> ast.name list -> binding list;;
