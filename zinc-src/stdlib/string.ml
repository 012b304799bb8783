(* The operations on strings that are not bound directly to a primitive. *)

(* They search up and down from a position, and give -1 if the byte is not there. *)
value find_byte : string -> int -> char -> int = 3 "find_byte"
and find_byte_backward : string -> int -> char -> int = 3 "find_byte_backward";;

let replace_string target source position =
  let length = string_length source in
  if position < 0 || position > string_length target - length then invalid_arg "replace_string"
  else blit_string source 0 target position length;;

let found position = if position < 0 then raise Not_found else position;;

let index_char s c = found (find_byte s 0 c);;

let rindex_char s c = found (find_byte_backward s (string_length s - 1) c);;

let index_char_from s start c =
  if start < 0 || start >= string_length s then invalid_arg "index_char_from"
  else found (find_byte s start c);;

let rindex_char_from s start c =
  if start < 0 || start >= string_length s then invalid_arg "rindex_char_from"
  else found (find_byte_backward s start c);;
