(* Characters. *)

value unchecked_char : int -> char = 1 "%identity";;

let char_of_int n = if n < 0 || n > 255 then invalid_arg "char_of_int" else unchecked_char n;;

let string_of_char c = make_string 1 c;;

let is_printable c = int_of_char c >= 32 && int_of_char c <= 126;;

let char_for_read = function
  | '\096' -> "\\\096"
  | '\\' -> "\\\\"
  | '\n' -> "\\n"
  | '\t' -> "\\t"
  | c -> if is_printable c then string_of_char c else format_int "\\%03d" (int_of_char c);;
