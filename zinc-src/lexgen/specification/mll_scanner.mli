(* The tokens of a specification, one at a time. Errors raise [diagnostic.Error]. *)

type token =
  | Name of string
  | Fixed of string  (* a reserved word or a sign *)
  | Byte of int
  | Point of int  (* a character beyond ASCII, or one given by its code point *)
  | Class of string * bool  (* a Unicode class, and whether its complement is meant *)
  | Count of int * int option  (* the least and the most rounds *)
  | Text of string
  | Code of host_code.block
  | End_of_text;;

type t;;

(* A scanner that stands before the first token. *)
value new : mll.dialect -> mll.host -> source.t -> t;;

value advance : t -> unit;;

(* If the host language is foreign, has one of its readers take the text from the current token on,
   and goes past what it took. *)
value foreign_piece :
  t -> (mll.readers -> source.t -> int -> location.t) -> location.t option;;

value dialect : t -> mll.dialect;;

(* The current token, its place, and the place of the one before. *)
value token : t -> token
and here : t -> location.t
and previous : t -> location.t;;

(* Whether a character in backquotes has been read. *)
value saw_backquote : t -> bool;;

(* The text of a block of code that looks like the count of other notations, as in ['a'{2,5}], if
   it is among the last few tokens. *)
value recent_count_in_braces : t -> string option;;

(* The offset of a bracket that has been opened and not yet closed. *)
value open_bracket : t -> int option;;

(* Warnings are kept, since the text may yet be read again in the other dialect. *)
value warn : t -> location.t -> mll_error.concern -> unit
and warnings : t -> diagnostic.t list;;
