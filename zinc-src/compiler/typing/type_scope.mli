(* What is in scope at a place within a phrase. *)

type local =
  {variable : typed.variable;
   local_type : types.t;
   bound_at : location.t;
   assignable : bool;                   (* it stands for a mutable field or component *)
   mutable polymorphic : bool;
   mutable used : bool};;

(* A definition that the value restriction kept from being polymorphic. *)
type restricted =
    Local_definition of typed.pattern
  | Weak_global of types.global;;

(* A second check of a refused phrase, as if the value restriction did not apply the first
   [allowed] times that it does: see [value_restriction]. *)
type trial = {allowed : int; mutable lifted : int; mutable latest : restricted option};;

(* What the whole phrase shares. *)
type shared =
  {written_variables : (string, types.t) table.t;       (* the variables of constraints *)
   (* The pattern variables that look like constructors, the latest first. The flag tells one in a
      case from one in a parameter or a [let]. *)
   mutable capitalised : (local * bool) list;
   trial : trial option};;

type t =
  {env : type_env.t;
   unification : unifier.t;
   depth : int;                         (* the level of new type variables *)
   locals : (string, local) map.t;
   whole_phrase : shared;
   (* The enclosing definitions that lack [rec], for a hint. *)
   not_recursive : local list list};;

(* The scope around a phrase: its level is that of weak variables. *)
value outermost : type_env.t -> trial option -> t;;

(* The scope of the right sides of a [let]. *)
value deeper : t -> t;;

value add_local : t -> local -> t
and add_locals : t -> local list -> t;;

value find_local : t -> string -> local option;;

(* Records that these are being defined without [rec]. *)
value defining : t -> local list -> t;;

(* A new variable that is not yet in scope, and not assignable unless the flag says so. *)
value new_local : t -> string -> location.t -> bool -> types.t -> local;;

value fresh : t -> types.t;;

value written_variable : t -> string -> types.t;;

(* Makes the type of a constructor or label agree with an expected one. Given the declared result
   or record, it returns the function that instantiates the types of the same declaration. *)
value instance_for : t -> types.t -> types.t -> (types.t -> types.t) option;;

(* The same with new variables. *)
value fresh_instance : t -> types.t -> types.t -> types.t;;

(* The parts of an expected type as an arrow or as a product of so many, if it can be one. *)
value as_arrow : t -> types.t -> (types.t * types.t) option
and as_product : t -> int -> types.t -> types.t list option;;
