(* Booleans as text. *)

let string_of_bool b = if b then "true" else "false";;

let bool_of_string = function
  | "true" -> true
  | "false" -> false
  | _ -> invalid_arg "bool_of_string";;
