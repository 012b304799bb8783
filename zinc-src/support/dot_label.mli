(* The [label] attribute of Graphviz, from lines of any text. *)

value centred : string list -> string
and flush_left : string list -> string;;
