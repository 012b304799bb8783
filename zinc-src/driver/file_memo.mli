(* What one command has learnt about files. Every module asks after the same few names in the same
   folders, and most of the answers are no. *)

type t;;

value new : unit -> t;;

(* [is_file memo folder name] is [host.is_file] of that name in that folder. *)
value is_file : t -> string -> string -> bool;;

(* As [host.canonical]. *)
value canonical : t -> string -> string;;
