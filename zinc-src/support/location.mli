(* A range of a source's text; [stop] is exclusive. *)

type t = {source : source_map.t; start : int; stop : int};;

(* From the start of the first to the end of the second. *)
value span : t -> t -> t;;
