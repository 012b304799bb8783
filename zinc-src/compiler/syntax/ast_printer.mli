(* The syntax tree as text, for [zinc dump]. *)

(* One node to a pair of parentheses, indented where it does not fit a line. There is no final line
   end. *)
value phrase : ast.phrase -> string;;
