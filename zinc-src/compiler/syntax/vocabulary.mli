(* What each word of one file means: [#infix] and [#uninfix] change that as the file is read. *)

type t;;

value new : unit -> t;;

value token_of_word : t -> string -> token.t;;

(* Whether the word is a keyword, which no directive can change. *)
value is_reserved : string -> bool;;

(* [make_ordinary] undoes [make_infix], or else takes away a built-in operator such as [mod]. *)
value make_infix : t -> string -> unit
and make_ordinary : t -> string -> unit;;
