(* Text that is made only as far as it is shown, so a row of a trace costs the same however large
   the state. A picture gives its pieces, in order, to the function that it receives. *)

type t == (string -> unit) -> unit;;

value text : string -> t
and join : t list -> t;;

(* [series iterate draw items] puts dots between the items; none at all is "-". *)
value series : (('a -> unit) -> 'items -> unit) -> ('a -> t) -> 'items -> t;;

(* A value in ZINC's syntax, given the picture of a closure; and with "<fun>" for that. *)
value datum : ('c -> t) -> 'c heap.datum -> t
and plain : 'c heap.datum -> t;;

(* At most that many characters, the last three of which are "..." if some are missing. *)
value clip : int -> t -> string;;

(* Fills a string with blanks up to a width. *)
value flush_left : int -> string -> string
and flush_right : int -> string -> string;;
