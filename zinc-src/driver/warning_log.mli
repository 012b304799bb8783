(* The warnings of one command. *)

type t;;

(* The argument says whether they count as errors. *)
value new : bool -> t;;

(* Reports a warning at once. *)
value add : t -> diagnostic.t -> unit;;

(* How many there have been. *)
value count : t -> int;;

(* The first so many will count, but not be reported: the user has seen them. *)
value skip : t -> int -> unit;;

(* Drops the warnings of an action, for a source whose warnings are shown at another time. *)
value muting : t -> (unit -> 'a) -> 'a;;

(* Raises [diagnostic.Error] if there were any that count as errors. *)
value close : t -> unit;;
