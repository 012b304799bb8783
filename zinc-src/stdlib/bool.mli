(* Booleans. *)

(* Given both operands at once, these evaluate the second only if the first does not decide. *)
value prefix & : bool -> bool -> bool = 2 "%and"
and prefix && : bool -> bool -> bool = 2 "%and"
and prefix or : bool -> bool -> bool = 2 "%or"
and prefix || : bool -> bool -> bool = 2 "%or";;

value prefix not : bool -> bool = 1 "%Not";;

value string_of_bool : bool -> string;;

(* Raises [Invalid_argument] unless given exactly "true" or "false". *)
value bool_of_string : string -> bool;;
