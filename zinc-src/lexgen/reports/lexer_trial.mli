(* Runs a rule's automaton on a sample. *)

type piece = {
  by_clause : int;
  upto : int;  (* the end of the lexeme *)
  takes_end : bool;  (* it matches [eof] *)
  captures : string  (* their names and texts, each after two spaces *)
};;

(* What the rule takes at an offset. *)
value piece_at : lexer_plan.t -> string -> int -> piece option;;

(* [run print plan sample] applies one rule again and again to the bytes of [sample], and gives
   [print] a line for each piece: its line and column, its clause, its text and its captures. No
   action is run. Where the rule takes nothing, the trial goes on after one character. *)
value run : (string -> unit) -> lexer_plan.t -> string -> unit;;
