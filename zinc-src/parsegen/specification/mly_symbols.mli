(* The names of a grammar: which are terminals, their numbers, and what is declared of them. *)

type t;;

(* Checks the declarations and every name. The function receives warnings. Raises
   [diagnostic.Error]. *)
value collect : (diagnostic.t -> unit) -> mly.host -> mly.t -> t;;

(* Both kinds are numbered in the order of their first mention. *)
value terminals : t -> grammar.terminal vect
and nonterminals : t -> grammar.nonterminal vect
and entries : t -> int list;;

(* For any name in the file. *)
value resolve : t -> mly.name -> grammar.symbol;;
