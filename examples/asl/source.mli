(* The input. It is read a line at a time, and kept, so that a message can quote it. *)

type t;;

(* The name is the one that messages give. *)
value of_channel : string -> in_channel -> t;;

(* A buffer for the lexer. Make only one for each source. *)
value lexbuf : t -> lexing.lexbuf;;

(* [message source place words] is "NAME:LINE:COLUMN: error: WORDS", then the line where the place
   begins, with carets under the place. *)
value message : t -> syntax.place -> string -> string;;
