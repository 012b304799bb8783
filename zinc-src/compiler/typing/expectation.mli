(* Why a type is expected. It goes down the tree with that type, for the sake of messages. *)

type reason =
    Unexplained
  | Argument of typed.expr * int * int  (* the function, the position from 1, how many are given *)
  | Component of types.constructor
  | Field of string                     (* the value of the field with this label *)
  | Accessed of types.label             (* the record before this label *)
  | Annotation of location.t
  | Pattern of location.t               (* the left side of a [let] *)
  | Constant_pattern of location.t      (* the same, where it is a constant constructor *)
  | Matched of location.t               (* the subject of a [match] *)
  | Handler
  | Earlier_branch of location.t
  | Same_container                      (* the other items of a list, vector or stream *)
  | Spliced
  | Subparser
  | Condition
  | Missing_else
  | Loop_bound;;
