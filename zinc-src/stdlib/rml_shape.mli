(* Internal: RML's types at run time, by which values are shown. *)

(* A [Parameter] is a type variable of a relation or a datatype, by position. *)
type t = Unknown | Parameter of int | Type of former * t list
and former =
    Int | Real | Char | String | List | Vector | Lvar | Product | Relation
  | Data of string;;

(* Makes datatypes known: for each, its key in [Data], and its constructors with their fields. *)
value declare : (string * (string * t list) vect) list -> unit;;

(* Replaces each parameter by that item. *)
value substitute : t vect -> t -> t;;

(* [instance count general types actual] finds what the [count] parameters of [general] stand for,
   if it is [actual] with [types] substituted. *)
value instance : int -> t list -> t vect -> t list -> t vect;;

(* What is nested deeper than [levels], or comes after so many [bytes], is shown as dots. *)
type room = {levels : int; bytes : int};;

(* A value in RML's syntax. Where the type is not known, it shows only what the heap tells. *)
value text : room -> t -> obj.obj -> string;;

(* RML 1's [print], for a value that is no string. *)
value print : t -> obj.obj -> unit;;
