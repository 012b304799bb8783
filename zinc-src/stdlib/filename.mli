(* File names, as text: nothing here looks at the disk. *)

value current_dir_name : string;;

(* Puts a "/" between them, unless the first is empty or ends with one. *)
value concat : string -> string -> string;;

(* Whether the name starts with "/", "./" or "../". *)
value is_absolute : string -> bool;;

(* [check_suffix name suffix]. *)
value check_suffix : string -> string -> bool;;

(* [chop_suffix name suffix] drops as many bytes as the suffix has, without comparing them. Raises
   [Invalid_argument] if the name is too short. *)
value chop_suffix : string -> string -> string;;

(* What follows the last "/", which may be nothing; the whole name if there is none. *)
value basename : string -> string;;

(* What precedes the last "/": "/" if that is the first byte, and "." if there is none. *)
value dirname : string -> string;;
