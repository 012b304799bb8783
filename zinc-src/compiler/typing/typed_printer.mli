(* The typed tree as indented text, for [zinc dump]: a line for each node, with its type. *)

value implementation : typed.implementation -> string;;
