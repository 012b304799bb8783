(* The phrases typed in earlier runs. A history that cannot be read or written stops nothing. *)

type t;;

(* Where the environment says, now: the working folder may change later. *)
value locate : unit -> t;;

(* The latest entries, oldest first. An entry may have several lines, and has no final line end. *)
value load : t -> string list;;

value append : t -> string -> unit;;
