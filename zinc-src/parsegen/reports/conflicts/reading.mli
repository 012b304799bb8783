(* A reading tells how a stack, and the terminal that comes next, are part of a sentence if the
   parser takes one action. It is written with a rule in each pair of brackets:

     [e: [e: e PLUS e •] TIMES e]
*)

type t;;

(* [find fuel lalr lengths leading stack action] is the simplest one, unless there is none or the
   fuel runs out. *)
value find :
  int ref -> lalr.t -> shortest.t -> leading.t -> int list -> settlement.action -> t option;;

(* The item in which the action is taken. *)
value item : t -> int;;

(* Whether two readings of one stack go on with the same symbols, so that some input has both. *)
value same_sentence : lr_items.t -> shortest.t -> t -> t -> bool;;

(* Writes readings of one stack, without the outer rules on which they agree. *)
value texts : lr_items.t -> t list -> string list;;

(* Joins the words before and after the parser's place, leaving out those far from it. *)
value around_dot : string list -> string list -> string;;
