(* Choosing one action where a state has several for a terminal. *)

(* A terminal on which a state could do more than one thing. *)
type choice = {
  in_state : int;
  on_terminal : int;
  can_shift : bool;
  can_reduce : int list  (* in increasing order *)
};;

type action = Shifting | Reducing of int | Refusing;;

(* What became of one reduction when it met the action held so far. *)
type ruling =
  By_precedence of action
| Shift_reduce  (* a conflict: the shift stays *)
| Reduce_reduce of int;;  (* a conflict: this earlier rule stays *)

(* The levels of terminals and of rules. Reports try others than the grammar's own. *)
type levels = {
  of_terminal : int -> grammar.level option;
  of_rule : int -> grammar.level option
};;

value declared_levels : grammar.t -> levels;;

(* The action that stands, and the ruling on each rule that had a rival. *)
value settle : levels -> choice -> action * (int * ruling) list;;

(* The terminal from which a rule takes its level: that of its [%prec], or else its last. *)
value level_giver : grammar.rule -> int option;;
