(* An example for a cause of conflicts: an input that leads to one of them, and its readings. *)

type input =
  Shortest of int list  (* terminals that take the parser there; no fewer do *)
| Longer of int list  (* they take it there, but fewer might *)
| Diverted of int list  (* they would, if the parser's earlier choices were settled otherwise *)
| Symbols of grammar.symbol list;;  (* the stack, whose input is too long or does not exist *)

type case = {
  entry : int;  (* a nonterminal *)
  input : input;
  readings : (settlement.action * reading.t) list
};;

type evidence =
  Ambiguous of case  (* the two readings are of one sentence *)
| Undecided of case  (* they differ after the terminal *)
| Merged of case list  (* no stack has both: a case for each *)
| Separate of case list;;  (* the search for a stack with both gave up: what cases were found *)

type t = {shown : conflict_causes.conflict; evidence : evidence};;

(* What the examples of one grammar share, among it a limit on their work. *)
type finder;;

value finder : lalr.t -> finder;;

value find : finder -> conflict_causes.conflict list -> t;;
