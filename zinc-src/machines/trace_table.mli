(* The rows of a trace, on standard output: aligned, and of bounded width. *)

type t;;

(* Takes the headings of the machine's registers and stacks, and the most rows there can be. *)
value start : string list -> int -> t;;

(* [row table step address instruction state] *)
value row : t -> int -> int -> string -> picture.t list -> unit;;

value finish : t -> unit;;
