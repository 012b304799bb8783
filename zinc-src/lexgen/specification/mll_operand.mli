(* What the operators of a specification work on. A set stays a set for as long as it can, since
   [#] may want it. Each place is that of the operand, for a [diagnostic.Error]. *)

type t =
  | Byte_set of charset.t
  | Point_set of charset.t  (* of Unicode scalar values *)
  | Compound of regexp.t;;

value expression : t -> regexp.t;;

value of_string : string -> t;;

value choice : t -> t -> t;;

(* As [choice] and [#], but both sides must be sets, and must be able to be of one kind. *)
value union : location.t * t -> location.t * t -> t
and difference : location.t * t -> location.t * t -> t;;

(* Among the bytes, or among the scalar values. *)
value complement : t -> t;;

(* A set, or a string, in which letters may be of either case. *)
value caseless_set : location.t -> t -> t
and caseless_string : location.t -> string -> t;;
