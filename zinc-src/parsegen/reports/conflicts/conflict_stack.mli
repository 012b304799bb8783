(* [find lalr lengths leading state rules] is the cheapest stack that ends in the state, and on
   which the terminal of [leading] may really follow each of the rules. The stack starts at an
   entry.

   A lookahead set only says that there is such a stack for each rule alone. [Impossible] therefore
   shows that a canonical LR(1) parser would not have the conflict between two rules. *)
value find : lalr.t -> shortest.t -> leading.t -> int -> int list -> int list cheapest.outcome;;

(* [users lalr state rule], where the rule may begin in the state: the items that result when the
   state passes the rule's left side. *)
value users : lalr.t -> int -> int -> int list;;

(* The symbols on a stack. *)
value symbols : lalr.t -> int list -> grammar.symbol list;;
