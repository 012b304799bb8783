(* The tokens of a specification, one at a time. Errors raise [diagnostic.Error]. *)

type token =
  | Name of string
  | Fixed of string  (* a reserved word or a sign *)
  | Byte of int
  | Text of string
  | Code of mll.code
  | End_of_text;;

type t;;

(* A scanner that stands before the first token. *)
value new : mll.dialect -> host_code.language -> source.t -> t;;

value advance : t -> unit;;

value dialect : t -> mll.dialect;;

(* The current token, its place, and the place of the one before. *)
value token : t -> token
and here : t -> location.t
and previous : t -> location.t;;

(* Whether a character in backquotes has been read. *)
value saw_backquote : t -> bool;;

(* Warnings are kept, since the text may yet be read again in the other dialect. *)
value warn : t -> location.t -> mll_error.concern -> unit
and warnings : t -> diagnostic.t list;;
