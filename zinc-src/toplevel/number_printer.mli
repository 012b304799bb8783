(* The library's numbers as text. The toplevel does not hold that library: it loads the user's copy
   when a number is first shown, and so follows the user's flags. *)

type t;;

value new : live_code.t -> t;;

(* The way to write the values of this type, if it is the library's [num], [big_int], [ratio] or
   [nat]. It must be called as the user's code is, and may raise. *)
value find : t -> types.path -> (obj.obj -> string) option;;
