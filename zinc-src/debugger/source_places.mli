(* The places that [break] and [list] take: FILE:LINE, LINE, or the name of a function. Errors
   raise [diagnostic.Error]. *)

type t =
    Line of string list * int           (* in each of these files *)
  | Function of string list;;           (* the full names *)

(* The string is the file that a number alone is in. *)
value read : debug_info.t -> string -> command_text.word -> t;;

(* The sites where the program stops for that place: those of the first line from there on that has
   any, or those where a function begins. *)
value stops : debug_info.t -> t -> int list;;

(* The names of all the files and functions. *)
value names : debug_info.t -> string list;;

(* Prints these lines of a file, as far as it has them, and gives the number of the next. *)
value print_lines : debug_info.t -> string -> int -> int -> int;;
