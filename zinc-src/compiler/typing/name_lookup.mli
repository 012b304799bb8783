(* From names to what they mean. A name that means nothing is an error. *)

type identifier =
    Local of type_scope.local
  | Global of types.global
  | Constructor of types.constructor;;

value identifier : type_scope.t -> ast.name -> identifier
and constructor : type_scope.t -> ast.name -> types.constructor
and label : type_scope.t -> ast.name -> types.label
and declaration : type_scope.t -> ast.name -> namespace.declaration;;

(* In a pattern: [None] for a variable. *)
value constructor_or_variable : type_scope.t -> ast.name -> types.constructor option;;

(* The dot rule. The parser reads every dot as a field access; this rewrites the outermost one if it
   ends a qualified name ([m.x], [!m.x]) or a qualified label ([r.m.l], [r.m.l <- e]). *)
value read_dots : type_scope.t -> ast.expr -> ast.expr;;
