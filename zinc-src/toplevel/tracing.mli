(* Showing the calls of global functions. Both functions raise [diagnostic.Error] if the name is not
   that of one. *)

type t;;

value new : top_phrase.t -> t;;

value trace : t -> string -> unit
and untrace : t -> string -> unit;;
