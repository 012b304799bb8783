(* All that a target needs to write a rule. *)

type t = {
  rule : mll.rule;
  machine : automaton.t;  (* minimal *)
  captured : captures.capture list vect  (* for each clause *)
};;

(* [of_rule warn max_states rule] raises [diagnostic.Error] if the rule is beyond the limits. *)
value of_rule : (diagnostic.t -> unit) -> int -> mll.rule -> t;;

value default_max_states : int;;
