(* Declarations of types. *)

(* Checks and adds the types and constructors among these declarations. In RML 2 they may use each
   other freely. RML 1 gives one declaration at a time, and an alias sees only earlier aliases. *)
value declare : rml_env.t -> rml_ast.declaration list -> unit;;
