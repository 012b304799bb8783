(* The phrases that declare types, constructors and values. Each adds to the environment. *)

value type_group : type_scope.t -> ast.type_declaration list -> unit
and exceptions : type_scope.t -> ast.constructor list -> unit
and extension : type_scope.t -> ast.name list -> ast.name -> ast.constructor list -> unit
and declared_value : type_scope.t -> ast.value_declaration -> unit;;

(* The limit for a type that is not extensible. *)
value most_constructors : int;;
