(* Types that must agree, and the message when they do not. *)

(* Why a type is expected. *)
type reason =
    Unexplained
  | Argument of typed.expr * int * int  (* the function, the position from 1, how many are given *)
  | Component of types.constructor
  | Field of string                     (* the value of the field with this label *)
  | Accessed of types.label             (* the record before this label *)
  | Annotation of location.t
  | Pattern of location.t               (* the left side of a [let] *)
  | Matched of location.t               (* the subject of a [match] *)
  | Handler
  | Earlier_branch of location.t
  | Same_container                      (* the other items of a list, vector or stream *)
  | Spliced
  | Subparser
  | Condition
  | Missing_else
  | Loop_bound;;

(* [expression env reason e expected] unifies the type of [e] with the expected one. *)
value expression : type_env.t -> reason -> typed.expr -> types.t -> unit
and pattern : type_env.t -> reason -> typed.pattern -> types.t -> unit;;
