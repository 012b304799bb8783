(* What a target needs of the LALR(1) automaton: its conflicts are settled, and its rules and
   symbols are numbered as in the grammar. *)

type move =
  Shift of int
| Reduce of int
| Accept;;  (* by the hidden rule of an entry: the value on top is the result *)

type state = {
  (* A move that is made without reading a token. It is never a shift, and [moves] is then empty. *)
  without_reading : move option;
  (* By increasing terminal; any other is a syntax error. Terminal 0 is [error]. Where the end
     marker has a move and a token named EOF has none of its own, that token has it here. *)
  moves : (int * move) list;
  gotos : (int * int) list  (* by increasing nonterminal *)
};;

type t = {
  states : state vect;
  starts : int list  (* the first state of each entry, in the grammar's order *)
};;
