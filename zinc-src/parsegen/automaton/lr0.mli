(* The LR(0) automaton. A state is known by its kernel: the items whose dot has just passed a
   symbol, or the first item of a hidden rule. State n, for each n below their number, starts entry
   n. *)

(* All four lists are in increasing order. *)
type state = {
  kernel : int list;
  shifts : (int * int) list;  (* a terminal, and the next state *)
  transitions : (int * int) list;  (* a nonterminal, and the next state *)
  complete : int list  (* the rules that could be reduced here *)
};;

value build : lr_items.t -> state vect;;

(* The first state of each entry, in the grammar's order. *)
value starts : lr_items.t -> int list;;

(* The symbol that every edge into the state bears. *)
value last_symbol : lr_items.t -> state -> grammar.symbol option;;
