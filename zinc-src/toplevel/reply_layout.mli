(* Replies are laid out by the copy of [format] that the user's phrases call, so the two share its
   margin, its output and what it holds back. *)

type piece =
    Text of string
  | Type_text of string                 (* broken at its outermost places if it is too wide *)
  | Space                               (* or a line break *)
  | Box of int * piece list             (* with this indentation *)
  (* The user's code, which writes through [format], and then gives what is to follow. *)
  | Custom of (unit -> piece);;

type t;;

value new : live_code.t -> t;;

(* Both may run the user's code. [line] ends the line; [flush] writes out all that is held. *)
value line : t -> piece list -> unit
and flush : t -> unit;;
