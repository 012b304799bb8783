(* The table in the last field of a record with inclusion, which leads from the number of a label to
   the position of its field. Stored data holds these tables, and comparison sees them, so the same
   labels must give the same table for ever (docs/internals/bytecode.md). *)

type t =
    Narrow of string                    (* a position is [t.[n mod length t]] *)
  | Wide of int vect vect;;             (* the same step twice *)

(* A record with more fields than this has a wide table. *)
value narrow_limit : int;;

(* The labels are sorted, and their numbers differ. *)
value make : string list -> t;;

(* The position of a label, which the record must have. *)
value position : t -> string -> int;;
