(* The wording of names that are not defined, with what may have been meant. *)

type sort = Value | Constructor | Label | Type;;

value unbound : type_scope.t -> sort -> ast.name -> 'a;;

(* The module that an [#open] names. *)
value unknown_module : type_env.t -> string -> location.t -> 'a;;
