(* Internal: the conversions that [printf] and [format] share. *)

(* [letter text percent] is the position of the letter that ends the conversion at [percent]. *)
value letter : string -> int -> int;;

(* [show caller text percent letter x] is [x] as that conversion writes it, for any letter that
   takes a plain value. An error names [caller]. *)
value show : string -> string -> int -> int -> obj.obj -> string;;
