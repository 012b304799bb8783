(* What is in scope throughout a module: its own names, the standard ones, and its imports. *)

type binding =
  {bound_path : rml_types.path;
   is_relation : bool;                  (* declared as one, in this module *)
   mutable bound_type : rml_types.t;
   mutable generality : generality}
and generality =
    Being_defined                       (* so it has one type *)
  | Scheme
  | Scheme_over of rml_types.variable vect;;    (* once its variables have been looked for *)

type meaning =
    Constructor of rml_types.constructor * rml_types.variable vect    (* its type's parameters *)
  | Value of binding;;

(* The names that one module defines. *)
type space =
  {type_names : (string, rml_types.declaration) table.t; value_names : (string, meaning) table.t};;

type t =
  {dialect : rml_ast.dialect;
   unit_name : string;
   source : rml_ast.interface;
   mutable body : rml_ast.declaration list option;      (* once the check has come to it *)
   unifier : rml_unifier.t;
   own : space;
   standard : space;
   imports : (string, space * location.t) table.t;
   type_places : (string, location.t) table.t;          (* of its own names *)
   value_places : (string, location.t) table.t;
   mentioned : (rml_types.path, unit) table.t;          (* the types that its declarations hold *)
   foreign_without_equality : (rml_types.path, unit) table.t};;

value new : rml_ast.dialect -> string -> rml_ast.interface -> t;;

value space_of : rml_types.interface -> space;;

value own_path : t -> string -> rml_types.path;;

(* The name of the standard module. *)
value standard_name : t -> string;;

(* Makes an interface available, for the [with] at this place. *)
value import : t -> location.t -> rml_types.interface -> unit;;

(* These refuse a name that the module has defined already. *)
value add_type : t -> rml_ast.name -> rml_types.declaration -> unit
and add_value : t -> rml_ast.name -> meaning -> unit;;

value remove_value : t -> string -> unit;;

(* The meaning of one of a declaration's constructors. *)
value constructor_of : rml_types.declaration -> rml_types.constructor -> meaning;;

(* An unqualified name: the module's own, or else the standard one. *)
value find_type : t -> string -> rml_types.declaration option
and find_value : t -> string -> meaning option;;

value has_equality : t -> rml_types.path -> bool;;

(* The type of one use of a value. *)
value instance : t -> binding -> rml_types.t;;

(* A printer for messages, which writes types as this module would. *)
value printer : t -> rml_type_printer.t;;

value quote_type : t -> rml_types.t -> string;;
