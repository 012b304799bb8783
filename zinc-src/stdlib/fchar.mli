(* The values of [char], less [string_of_char], with no check on [char_of_int]. *)

value int_of_char : char -> int = 1 "%identity"
and char_of_int : int -> char = 1 "%identity"
and char_for_read : char -> string
and is_printable : char -> bool;;
