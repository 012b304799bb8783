(* Guesses at what a syntax error was meant to be. Most are habits from OCaml. *)

type situation = Wants of token.t | Wants_expression | Wants_pattern | Wants_name | Wants_other;;

(* Advice for an error at the current token, if there is any to give. *)
value guess : cursor.t -> situation -> string option;;

(* The opening quote of a string, earlier in the phrase, that seems to lack its closing one. *)
value runaway_string : cursor.t -> location.t option;;
