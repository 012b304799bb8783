(* Bytes, written for people in the notation of specifications. *)

(* Between double quotes, and without the middle of a long text. Printable characters in UTF-8 stay
   as they are. *)
value abridged : string -> string;;

(* A set of symbols, such as ['a'], [['0'-'9' '_']], [[^ '\n'] | eof] or [_]. *)
value of_set : charset.t -> string;;

(* The text of a place, on one line, in UTF-8, and cut after so many characters. *)
value excerpt : int -> location.t -> string;;

(* The most legible byte of a set, if it has any. *)
value sample : charset.t -> char option;;
