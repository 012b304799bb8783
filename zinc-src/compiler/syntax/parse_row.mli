(* What the values, patterns and types of records with inclusion have in common. *)

value label : cursor.t -> ast.name;;

(* [fields cursor sign contents ending] reads [{| label sign contents; ... |}]. In the place of each
   field [ending] may read what ends an open record, and then gives [Some]. *)
value fields :
  cursor.t -> token.t -> (cursor.t -> 'a) -> (cursor.t -> 'b option) ->
    (ast.name * 'a) list * 'b option;;

(* Whether the current [#], which follows an expression, reads a field. If it begins a line and
   looks like a directive or a prompt, it is a [;;] that is missing. *)
value at_access : cursor.t -> bool;;
