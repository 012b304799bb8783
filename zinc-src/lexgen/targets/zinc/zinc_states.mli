(* Writes an automaton as ZINC functions, one for each state. *)

(* [write out stem name machine] defines [name : lexing.lexbuf -> int], which matches a lexeme and
   gives the number of its clause. If [suspends], it gives -1 when it lacks input, to be taken up
   by [lexing.lex_resume]. Every other name defined begins with [name], and every local one with
   [stem]. *)
value write : output_text.t -> string -> string -> bool -> automaton.t -> unit;;

(* Declares what those functions need, once for a file. Takes the stem. *)
value prelude : output_text.t -> string -> unit;;
