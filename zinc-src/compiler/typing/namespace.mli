(* The names that one module defines, in their four name spaces. Plain data. *)

type definition =
    Abstract
  | Abbreviation of types.t
  | Variant of types.constructor list
  | Extensible of types.constructor list        (* those that it was declared with *)
  | Record of types.label list;;

(* The parameters are generic variables, which the definition shares. *)
type declaration = {path : types.path; parameters : types.t list; mutable definition : definition};;

type item =
    Value of types.global
  | Types of declaration list
  | Extension of types.constructor list;;       (* of one open sum, such as [exn] *)

(* Each table holds the latest definition of a name; [declarations] holds hidden types too. *)
type t =
  {mutable values : (string, types.global) table.t;
   mutable constructors : (string, types.constructor) table.t;
   mutable labels : (string, types.label) table.t;
   mutable type_names : (string, declaration) table.t;
   mutable declarations : (types.path, declaration) table.t;
   mutable items : item list};;                 (* the latest first *)

value of_items : item list -> t;;

value add : t -> item -> unit;;

(* Makes the name of a type known ahead of its definition, which may be recursive. *)
value announce : t -> declaration -> unit;;

(* Goes back to an earlier value of [items]. *)
value restore : t -> item list -> unit;;

(* The items in order of definition, without the values that a later one hides. *)
value visible_items : t -> item list;;
