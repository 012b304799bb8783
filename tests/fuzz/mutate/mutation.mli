(* Random damage to files. Every choice comes from [random], so a seed fixes the result. *)

value one_of : 'a vect -> 'a;;

(* [of_bytes samples file] changes, cuts, repeats or borrows from the samples a few bytes. *)
value of_bytes : string vect -> string -> string;;

(* The same, mostly by whole words, so that many results get past the parser. *)
value of_text : string vect -> string -> string;;
