(* Trees shown as nested lists, in which nothing is left to precedence. *)

type t = Leaf of string | Node of string * t list;;

(* A node that does not fit on a line has a line for each child. *)
value to_string : t -> string;;
