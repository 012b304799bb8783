(* The warnings of one command. *)

type t;;

(* The argument says whether they count as errors. *)
value new : bool -> t;;

(* Reports a warning at once. *)
value add : t -> diagnostic.t -> unit;;

(* Drops the warnings of an action, for a source whose warnings are shown at another time. *)
value muting : t -> (unit -> 'a) -> 'a;;

(* Raises [diagnostic.Error] if there were any that count as errors. *)
value close : t -> unit;;
