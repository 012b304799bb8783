(* The fields between braces, in an expression or a pattern: those of a record, or the labelled
   components of a constructor. *)

(* The labels of the fields, as written. They belong to one type, and none comes twice. *)
value labels : type_scope.t -> (ast.name * 'a) list -> (types.label * 'a) list;;

(* In order of declaration. *)
value sorted : (types.label * 'a) list -> (types.label * 'a) list;;

(* Refuses a record that lacks a field. *)
value require_all : type_scope.t -> location.t -> (types.label * 'a) list -> unit;;

value is_labelled : types.constructor -> bool;;

(* Each component of a constructor in order, with its field if that is given. *)
value components :
  type_scope.t -> types.constructor -> (ast.name * 'a) list -> (types.component * 'a option) list;;

(* The type of a constructor's argument: that of its one component, or their product. *)
value argument_type : types.constructor -> types.t;;
