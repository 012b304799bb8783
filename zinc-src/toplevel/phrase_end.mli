(* Finds the [;;] that ends a phrase, in text that comes a line at a time. It knows only comments,
   strings and characters, so it finds the end of a phrase that the parser will refuse too. *)

type t;;

(* At the start of a phrase. *)
value new : unit -> t;;

(* [find state line offset] is the offset just after the [;;], if that is in the rest of the line.
   If not, the state is ready for the next line. *)
value find : t -> string -> int -> int option;;

(* [pass state line offset] goes through the rest of the line, and any phrases that end in it. *)
value pass : t -> string -> int -> unit;;

(* Whether it has seen anything but blanks and whole comments. *)
value has_begun : t -> bool;;
