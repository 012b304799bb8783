(* A decoded source, with the tables that lead from an offset in its text back to a line, a column
   and a byte of the file. It lies below [diagnostic], which shows its lines; the passes use it
   through [source]. *)

type t;;

(* How the text was stored: its offset in the file, past any byte-order mark; whether as UTF-16; and
   the offsets in the text, ascending, of the line ends that were CR LF. *)
type storage = {first_byte : int; utf16 : bool; crlf_ends : int vect};;

(* [make name text encoding storage read], where [read] gives a file that a directive names. *)
value make : string -> string -> encoding.t -> storage -> (string -> t option) -> t;;

value name : t -> string
and text : t -> string
and text_encoding : t -> encoding.t;;

(* The lines of the text itself, whatever directives say, are indexed from 0. A line's bounds leave
   out its line end. *)
value line_index : t -> int -> int
and line_bounds : t -> int -> int * int;;

(* See [source]. *)
value set_line : t -> int -> int -> string option -> unit
and file_offset : t -> int -> int;;

(* Where an offset is said to be, once directives are obeyed. *)
value file_and_line : t -> int -> string * int
and has_directives : t -> bool
and column : t -> int -> int;;

(* Under a directive that names another file: that file and the offset of the same line and column
   in it, if it can be read and has such a place. *)
value original : t -> int -> (t * int) option;;
